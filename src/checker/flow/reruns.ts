import { ts } from "../compiler.js";
import { isCall, isImplementation, outermost } from "../source/syntax.js";
import type { Analysis } from "./analysis.js";
import { callsBackOnce, repeatsCallback } from "./callbacks.js";
import type { Scope } from "./knowledge.js";

/** The function, or else the file, that runs `node`. A field and its initializer have neither. */
export function scopeOf(node: ts.Node): Scope | undefined {
  if (ts.isPropertyDeclaration(node)) return undefined;
  const scope = ts.findAncestor(
    node.parent,
    (outer) => isImplementation(outer) || ts.isPropertyDeclaration(outer),
  );
  if (!scope) return node.getSourceFile();
  return isImplementation(scope) ? scope : undefined;
}

/**
 * Whether `node` may run many times for one run of `origin`, because it is in a function that is
 * handed out, or that is called from such a one. Loops and repeated callbacks are left to traces.
 */
export function mayRerun(node: ts.Node, origin: Scope | undefined, analysis: Analysis): boolean {
  const { references, resolver } = analysis;
  const visited = new Set<ts.Node>();

  const codeReruns = (code: ts.Node): boolean => {
    const scope = scopeOf(code);
    if (!scope || scope === origin || ts.isSourceFile(scope) || visited.has(scope)) return false;
    if (ts.isConstructorDeclaration(scope) && (!origin || scope.parent === origin.parent))
      return false;
    visited.add(scope);

    const isInline = ts.isArrowFunction(scope) || ts.isFunctionExpression(scope);
    const declaration = isInline ? outermost(scope).parent : scope;
    const isNamed = ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
    if (isInline && !isNamed) return useReruns(scope);

    const uses = references.to(declaration);
    const elsewhere = uses.filter((use) => scopeOf(use) !== origin);
    if (uses.length === 0 || elsewhere.length > 1) return true;
    // A method that is only called where the value is made is a step of that work.
    const isStep = elsewhere.length === 0 && origin !== undefined && !ts.isSourceFile(origin);
    return (references.isVisibleElsewhere(declaration) && !isStep) || uses.some(useReruns);
  };

  const useReruns = (use: ts.Expression): boolean => {
    const value = outermost(use);
    const call = value.parent;
    if (!isCall(call)) return true;
    const index = call.arguments?.indexOf(value) ?? -1;
    if (index < 0 || callsBackOnce(call) || repeatsCallback(call, index, analysis))
      return codeReruns(call);
    // What a module hands to a library as it loads, such as a route's handler, can be called again.
    const isHandedOut =
      origin && ts.isSourceFile(origin) && !resolver.implementationOf(call.expression);
    return isHandedOut || codeReruns(call);
  };

  return codeReruns(node);
}

import { ts } from "../compiler.js";
import type { Assignment } from "../source/assignments.js";
import { isRequest } from "../source/streams.js";
import {
  alternatives,
  descendants,
  type Implementation,
  isPrivate,
  resultsOf,
  uncast,
} from "../source/syntax.js";
import type { Analysis } from "./analysis.js";

/** Finds out where a value typed `Iterable` comes from, since it may always be a collection. */
export class Origins {
  private readonly answers = new Map<ts.Node, boolean>();

  constructor(private readonly analysis: Analysis) {}

  /** Whether the value of an expression may be one-shot. */
  mayGiveOneShot(expression: ts.Expression): boolean {
    const { places, resolver, shapes } = this.analysis;
    return alternatives(expression).some((alternative) => {
      const node = uncast(alternative);
      const type = resolver.checker.getTypeAtLocation(node);
      if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
      if (!shapes.mayBeOneShot(type)) return false;
      if (shapes.mayBeIterator(type)) return true;
      // A new `Request` gets a body only from its options, or from the request that it copies.
      if (ts.isNewExpression(node) && isRequest(type))
        return node.arguments?.some((argument) => shapes.hasBody(resolver.typeOf(argument)));
      if (!ts.isCallExpression(node)) return this.mayHoldOneShot(places.of(node)?.declaration);
      // A method could be overridden, so only the code of a plain function can be trusted.
      const callee = ts.isIdentifier(node.expression) && resolver.implementationOf(node.expression);
      return !callee || this.mayReturnOneShot(callee);
    });
  }

  /** Whether a variable or a property may hold a one-shot value, at a time that is not known. */
  mayHoldOneShot(declaration: ts.Node | undefined): boolean {
    if (!declaration) return true;
    return this.remembered(declaration, () => {
      const assignments = this.analysis.assignments.to(declaration);
      const values = assignments.map(({ value }) => value);
      const mayGive = (value: ts.Expression | undefined) => !value || this.mayGiveOneShot(value);
      // `xs = [...xs]` is assumed to come before the closures that read `xs`.
      if (assignments.some(refersToItself)) return values.some(mayGive);
      if (!isClosed(declaration)) return true;
      if (declaration.initializer) values.push(declaration.initializer);
      return values.length === 0 || values.some(mayGive);
    });
  }

  private mayReturnOneShot(callee: Implementation): boolean {
    const mayGive = () => resultsOf(callee).some((result) => this.mayGiveOneShot(result));
    return !!callee.asteriskToken || this.remembered(callee, mayGive);
  }

  private remembered(node: ts.Node, decide: () => boolean): boolean {
    if (!this.answers.has(node)) {
      // A value that leads back to itself keeps what its type says.
      this.answers.set(node, true);
      this.answers.set(node, decide());
    }
    return this.answers.get(node) === true;
  }
}

/** Whether only the file that declares a variable or a property can assign to it. */
function isClosed(node: ts.Node): node is ts.VariableDeclaration | ts.PropertyDeclaration {
  if (!ts.isPropertyDeclaration(node)) return ts.isVariableDeclaration(node);
  return isPrivate(node) || (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly) !== 0;
}

function refersToItself({ target, value }: Assignment): boolean {
  if (!value || !ts.isIdentifier(target)) return false;
  return descendants(value).some((node) => ts.isIdentifier(node) && node.text === target.text);
}

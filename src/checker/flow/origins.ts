import { ts } from "../compiler.js";
import type { Assignment } from "../source/assignments.js";
import {
  alternatives,
  descendants,
  type Implementation,
  isPrivate,
  resultsOf,
  uncast,
} from "../source/syntax.js";
import type { Analysis } from "./analysis.js";

/** Looks behind the type `Iterable`, for values that are collections wherever they come from. */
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
      if (!ts.isCallExpression(node)) return this.mayHoldOneShot(places.of(node)?.declaration);
      // A method could be overridden, so only a plain function's code is the last word.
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
      // `xs = [...xs]` is taken to come before the closures that read `xs`.
      if (assignments.some(refersToItself)) return values.some(mayGive);
      if (!isClosed(declaration)) return true;
      if (declaration.initializer) values.push(declaration.initializer);
      return values.length === 0 || values.some(mayGive);
    });
  }

  private mayReturnOneShot(callee: Implementation): boolean {
    return this.remembered(callee, () => {
      if (callee.asteriskToken) return true;
      return resultsOf(callee).some((result) => this.mayGiveOneShot(result));
    });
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

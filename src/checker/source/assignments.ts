import { ts } from "../compiler.js";
import { memoize } from "../memoize.js";
import { append } from "../multimap.js";
import type { Resolver } from "./resolver.js";
import { descendants, isAssignment, uncast } from "./syntax.js";

/** The variables and properties that the left side of an assignment writes to. */
export function assignedTargets(left: ts.Expression): ts.Expression[] {
  const node = uncast(left);
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(assignedTargets);
  if (ts.isSpreadElement(node)) return assignedTargets(node.expression);
  if (isAssignment(node)) return assignedTargets(node.left);
  if (!ts.isObjectLiteralExpression(node)) return [node];
  return node.properties.flatMap((property) => {
    if (ts.isPropertyAssignment(property)) return assignedTargets(property.initializer);
    return ts.isShorthandPropertyAssignment(property) ? [property.name] : [];
  });
}

/** A write to a variable or a property. */
export interface Assignment {
  readonly target: ts.Expression;
  /** Unknown if it comes out of a pattern, or from an operator such as `+=` or `++`. */
  readonly value: ts.Expression | undefined;
}

/** Finds the assignments to a variable or a property in one file: by default, the one that declares it. */
export class Assignments {
  private readonly indexOf = memoize((file: ts.SourceFile) => {
    const index = new Map<ts.Node | undefined, Assignment[]>();
    for (const assignment of descendants(file).flatMap(assignmentsBy)) {
      append(index, this.resolver.symbolOf(assignment.target)?.valueDeclaration, assignment);
    }
    return index;
  });

  constructor(private readonly resolver: Resolver) {}

  /** The assignments to what `declaration` declares, apart from its initializer. */
  to(declaration: ts.Node, file = declaration.getSourceFile()): readonly Assignment[] {
    return this.indexOf(file).get(declaration) ?? [];
  }
}

function assignmentsBy(node: ts.Node): Assignment[] {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const counts = node.operator === PlusPlusToken || node.operator === MinusMinusToken;
    return counts ? [{ target: node.operand, value: undefined }] : [];
  }
  if (!ts.isBinaryExpression(node)) return [];
  const { left, operatorToken, right } = node;
  if (operatorToken.kind < FirstAssignment || operatorToken.kind > LastAssignment) return [];
  const targets = assignedTargets(left);
  const value = isAssignment(node) && targets[0] === uncast(left) ? right : undefined;
  return targets.map((target) => ({ target, value }));
}

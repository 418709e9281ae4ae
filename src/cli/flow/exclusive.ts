import { ts } from "ts-morph";
import { unwrap } from "../source/syntax.js";
import type { Analysis } from "./analysis.js";
import type { Place } from "./places.js";

const { SyntaxKind } = ts;

/** That a place is, or is not, equal to a literal. With no literal, that it is or is not truthy. */
interface Fact {
  readonly place: Place;
  readonly literal: string | undefined;
  readonly holds: boolean;
}

/** Whether separate conditions keep two nodes apart, as `if (dry) …` and `if (!dry) …` do. */
export function areExclusive(a: ts.Node, b: ts.Node, analysis: Analysis): boolean {
  const others = factsAt(b, analysis);
  return factsAt(a, analysis).some(
    (fact) => others.some((other) => contradict(fact, other)) && isSteady(fact.place, analysis),
  );
}

function contradict(a: Fact, b: Fact): boolean {
  if (a.place !== b.place) return false;
  if (a.literal === b.literal) return a.holds !== b.holds;
  return a.holds && b.holds && a.literal !== undefined && b.literal !== undefined;
}

function isSteady({ declaration }: Place, { assignments }: Analysis): boolean {
  if (!declaration) return false;
  // A `let` could be changed by `++` or `+=`, which are not assignments of a whole value.
  const isLet = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Let) !== 0;
  return !isLet && assignments.to(declaration).length === 0;
}

/** What the `if` statements around `node` have established. */
function factsAt(node: ts.Node, analysis: Analysis): Fact[] {
  const facts: Fact[] = [];
  for (let child = node; !ts.isSourceFile(child); child = child.parent) {
    const { parent } = child;
    if (!ts.isIfStatement(parent) || child === parent.expression) continue;
    const fact = factOf(parent.expression, child === parent.thenStatement, analysis);
    if (fact) facts.push(fact);
    // To climb a whole `else if` chain from each of its arms would be quadratic.
    if (ts.isIfStatement(parent.parent) && parent.parent.elseStatement === parent) break;
  }
  return facts;
}

function factOf(condition: ts.Expression, holds: boolean, analysis: Analysis): Fact | undefined {
  const node = unwrap(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) {
    return factOf(node.operand, !holds, analysis);
  }
  if (!ts.isBinaryExpression(node)) {
    const place = analysis.places.of(node);
    return place && { place, literal: undefined, holds };
  }

  const { kind } = node.operatorToken;
  const isEqual = kind === SyntaxKind.EqualsEqualsEqualsToken;
  if (!isEqual && kind !== SyntaxKind.ExclamationEqualsEqualsToken) return undefined;
  const place = analysis.places.of(node.left);
  if (!place || !ts.isLiteralExpression(node.right)) return undefined;
  return { place, literal: node.right.text, holds: holds === isEqual };
}

import { ts } from "../compiler.js";
import type { Assignment } from "../source/assignments.js";
import { isAssignment, unwrap } from "../source/syntax.js";
import type { Analysis } from "./analysis.js";
import type { Place } from "./places.js";

/** That a place is, or is not, equal to a literal. With no literal, that it is or is not truthy. */
interface Test {
  readonly place: Place;
  readonly literal: string | undefined;
  readonly holds: boolean;
}

/** The outcome of a test, and the code that runs only upon it. */
interface Fact extends Test {
  readonly region: ts.Node;
}

/** Whether separate conditions keep two nodes apart, as `if (dry) …` and `if (!dry) …` do. */
export function areExclusive(a: ts.Node, b: ts.Node, analysis: Analysis): boolean {
  const others = factsAt(b, analysis);
  return factsAt(a, analysis).some(
    (fact) => others.some((other) => contradict(fact, other)) && isSteady(fact.place, analysis),
  );
}

/**
 * Whether a read of `place` switches itself off, and so happens once although it is in a loop, as
 * in `seen ??= new Set(xs)` and `if (!seen) seen = new Set(xs)`.
 */
export function runsOnce(node: ts.Node, place: Place, analysis: Analysis): boolean {
  return factsAt(node, analysis).some(({ place: flag, literal, region }) => {
    if (literal !== undefined || !flag.declaration) return false;
    const round = ts.findAncestor(flag.root.declaration, isRound);
    const outlastsValue = round === undefined || !place.isOutside(round);
    const isSetHere = ({ target }: Assignment) =>
      region.pos <= target.pos && target.end <= region.end;
    return outlastsValue && analysis.assignments.to(flag.declaration).some(isSetHere);
  });
}

/** Whether the variables of `node` are new each time that it runs. */
function isRound(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false) || ts.isFunctionLike(node);
}

function contradict(a: Fact, b: Fact): boolean {
  if (a.place !== b.place) return false;
  if (a.literal === b.literal) return a.holds !== b.holds;
  return a.holds && b.holds && a.literal !== undefined && b.literal !== undefined;
}

function isSteady({ declaration }: Place, { assignments }: Analysis): boolean {
  return declaration !== undefined && assignments.to(declaration).length === 0;
}

/** What the `if` statements and the lazy assignments around `node` have established. */
function factsAt(node: ts.Node, analysis: Analysis): Fact[] {
  const facts: Fact[] = [];
  for (let region = node; !ts.isSourceFile(region); region = region.parent) {
    const { parent } = region;
    if (ts.isIfStatement(parent) && region !== parent.expression) {
      // To climb a whole `else if` chain from each of its arms would be quadratic.
      if (ts.isIfStatement(region) && region === parent.elseStatement) break;
      const test = testOf(parent.expression, region === parent.thenStatement, analysis);
      if (test) facts.push({ ...test, region });
    } else if (isAssignment(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken) {
      const holds = parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandEqualsToken;
      const test = testOf(parent.left, holds, analysis);
      if (test) facts.push({ ...test, region: parent });
    }
  }
  return facts;
}

function testOf(condition: ts.Expression, holds: boolean, analysis: Analysis): Test | undefined {
  const node = unwrap(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return testOf(node.operand, !holds, analysis);
  }
  if (!ts.isBinaryExpression(node)) {
    const place = analysis.places.of(node);
    return place && { place, literal: undefined, holds };
  }

  const { kind } = node.operatorToken;
  const isEqual = kind === ts.SyntaxKind.EqualsEqualsEqualsToken;
  if (!isEqual && kind !== ts.SyntaxKind.ExclamationEqualsEqualsToken) return undefined;
  if (node.right.kind === ts.SyntaxKind.NullKeyword || node.right.getText() === "undefined") {
    return testOf(node.left, holds !== isEqual, analysis);
  }
  const place = analysis.places.of(node.left);
  if (!place || !ts.isLiteralExpression(node.right)) return undefined;
  return { place, literal: node.right.text, holds: holds === isEqual };
}

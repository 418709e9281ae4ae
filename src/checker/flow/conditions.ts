import { ts } from "../compiler.js";
import type { Assignment } from "../source/assignments.js";
import { isAssignment, isLoopOrFunction, operatorOf, unwrap } from "../source/syntax.js";
import type { Knowledge } from "./knowledge.js";
import type { Place } from "./places.js";

// How many statements at the top of a block are searched for an early exit.
const GUARDS = 16;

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
export function areExclusive(a: ts.Node, b: ts.Node, known: Knowledge): boolean {
  const others = factsAt(b, known);
  return factsAt(a, known).some(
    (fact) => others.some((other) => contradict(fact, other)) && isNeverAssigned(fact.place, known),
  );
}

/**
 * Whether a read of what `holder` declares switches itself off, and so happens once however often
 * it is reached: `seen ??= new Set(xs)`, `if (!seen) seen = …`, or `if (done) return; done = true`.
 */
export function runsOnce(node: ts.Node, holder: ts.Node | undefined, known: Knowledge): boolean {
  const facts = [...factsAt(node, known), ...exitsBefore(node, known)];
  return facts.some(({ place: flag, literal, holds, region }) => {
    if (literal !== undefined || !flag.declaration) return false;
    const loop = ts.findAncestor(flag.root.declaration, isLoopOrFunction);
    if (loop && !ts.findAncestor(holder, (outer) => outer === loop)) return false;

    const writes = known.assignments
      .to(flag.declaration)
      .filter(({ target }) => region.pos <= target.pos && target.end <= region.end);
    // A lock that is released again stops only a second read at the same time.
    if (writes.some(({ value }) => value?.getText() === String(holds))) return false;
    // If the read throws, a retry never gets to the `done = true` that follows it.
    const mayBeSkipped = ({ target }: Assignment) => {
      const attempt = ts.findAncestor(target, ts.isTryStatement);
      return target.pos > node.pos && attempt?.catchClause && attempt.pos >= region.pos;
    };
    return !writes.every(mayBeSkipped);
  });
}

/** Whether `call` passes a literal that keeps its callee from `node`, as `load(false)` may. */
export function isSwitchedOffBy(call: ts.Node, node: ts.Node, known: Knowledge): boolean {
  if (!ts.isCallExpression(call)) return false;
  const facts = [...factsAt(node, known), ...exitsBefore(node, known)];
  const parameters = known.resolver.implementationOf(call.expression)?.parameters ?? [];
  return call.arguments.some((argument, index) => {
    const fact = facts.find(({ place }) => place.declaration === parameters[index]);
    if (!fact || !isNeverAssigned(fact.place, known)) return false;
    if (fact.literal === undefined) return argument.getText() === String(!fact.holds);
    return ts.isLiteralExpression(argument) && (argument.text === fact.literal) !== fact.holds;
  });
}

/** Whether the function around `node` can return without running it. */
export function isConditional(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isFunctionLike(parent) || ts.isSourceFile(parent)) return false;
  const isBranch =
    (ts.isIfStatement(parent) && node !== parent.expression) ||
    (ts.isConditionalExpression(parent) && node !== parent.condition);
  if (isBranch || ts.isCaseClause(parent) || ts.isCatchClause(parent)) return true;
  const returns = ({ thenStatement }: ts.IfStatement) =>
    leaves(thenStatement, ts.isReturnStatement);
  return earlierSiblings(node).filter(ts.isIfStatement).some(returns) || isConditional(parent);
}

/** What the statements such as `if (done) return` on the way to `node` have established. */
function exitsBefore(node: ts.Node, known: Knowledge): Fact[] {
  const isJump = (last: ts.Node) =>
    ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last);
  const facts: Fact[] = [];
  for (let inner = node; !ts.isSourceFile(inner); inner = inner.parent) {
    for (const other of earlierSiblings(inner).filter(ts.isIfStatement)) {
      const test = leaves(other.thenStatement, isJump) && testOf(other.expression, false, known);
      if (test) facts.push({ ...test, region: inner.parent });
    }
  }
  return facts;
}

/** Guards stand at the top of a block, and to search all of a long one would be quadratic. */
function earlierSiblings({ parent, pos }: ts.Node): ts.Statement[] {
  return ts.isBlock(parent)
    ? parent.statements.slice(0, GUARDS).filter(({ end }) => end <= pos)
    : [];
}

function leaves(statement: ts.Statement, isExit: (last: ts.Node) => boolean): boolean {
  const last = ts.isBlock(statement) ? statement.statements.at(-1) : statement;
  return last !== undefined && isExit(last);
}

function contradict(a: Fact, b: Fact): boolean {
  if (a.place !== b.place) return false;
  if (a.literal === b.literal) return a.holds !== b.holds;
  return a.holds && b.holds && a.literal !== undefined && b.literal !== undefined;
}

function isNeverAssigned({ declaration }: Place, { assignments }: Knowledge): boolean {
  return declaration !== undefined && assignments.to(declaration).length === 0;
}

/** What the `if` statements and the lazy assignments around `node` have established. */
function factsAt(node: ts.Node, known: Knowledge): Fact[] {
  const facts: Fact[] = [];
  for (let region = node; !ts.isSourceFile(region); region = region.parent) {
    const { parent } = region;
    if (ts.isIfStatement(parent) && region !== parent.expression) {
      // To climb a whole `else if` chain from each of its arms would be quadratic.
      if (ts.isIfStatement(region) && region === parent.elseStatement) break;
      const test = testOf(parent.expression, region === parent.thenStatement, known);
      if (test) facts.push({ ...test, region });
    } else if (isAssignment(parent) && region === parent.right && operatorOf(parent) !== "=") {
      const test = testOf(parent.left, operatorOf(parent) === "&&=", known);
      if (test) facts.push({ ...test, region: parent });
    }
  }
  return facts;
}

function testOf(condition: ts.Expression, holds: boolean, known: Knowledge): Test | undefined {
  const node = unwrap(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return testOf(node.operand, !holds, known);
  }
  if (!ts.isBinaryExpression(node)) {
    const place = known.places.of(node);
    return place && { place, literal: undefined, holds };
  }

  const isEqual = operatorOf(node) === "===";
  if (!isEqual && operatorOf(node) !== "!==") return undefined;
  if (node.right.kind === ts.SyntaxKind.NullKeyword || node.right.getText() === "undefined") {
    return testOf(node.left, holds !== isEqual, known);
  }
  const place = known.places.of(node.left);
  if (!place || !ts.isLiteralExpression(node.right)) return undefined;
  return { place, literal: node.right.text, holds: holds === isEqual };
}

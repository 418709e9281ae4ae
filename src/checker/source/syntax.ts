import { ts } from "../compiler.js";

/** A function, method, accessor or constructor whose code is in sight. */
export type Implementation = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** An expression that passes arguments. */
export type Call = ts.CallExpression | ts.NewExpression;

/** Whether `node` is a function of any kind, with its body. */
export function isImplementation(node: ts.Node): node is Implementation {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** Whether `node` is a call, with or without `new`. */
export function isCall(node: ts.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

/** Whether `node` is `a = b`, `a ??= b`, `a ||= b` or `a &&= b`. */
export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return (
    kind === ts.SyntaxKind.EqualsToken ||
    kind === ts.SyntaxKind.QuestionQuestionEqualsToken ||
    kind === ts.SyntaxKind.BarBarEqualsToken ||
    kind === ts.SyntaxKind.AmpersandAmpersandEqualsToken
  );
}

/** Whether `node` declares a `const` variable. */
export function isConstant(node: ts.Node): node is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(node) && (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0
  );
}

/** Looks through parentheses, `!` and `satisfies`, which say nothing new about a value. */
export function unwrap(node: ts.Expression): ts.Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node);
  return wraps ? unwrap(node.expression) : node;
}

/** Looks through type assertions too, to the value that exists at run time. */
export function uncast(node: ts.Expression): ts.Expression {
  const inner = unwrap(node);
  return ts.isAssertionExpression(inner) ? uncast(inner.expression) : inner;
}

/** The expressions whose value `node` may have: `a`, `b` and `c` in `test ? a : (b ?? c)`. */
export function alternatives(node: ts.Expression): ts.Expression[] {
  const found: ts.Expression[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const value = unwrap(next);
    const choices = choicesOf(value);
    if (choices) pending.push(...choices.reverse());
    else found.push(value);
  }
  return found;
}

function choicesOf(node: ts.Expression): ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return undefined;
  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.QuestionQuestionToken:
      return [node.left, node.right];
    case ts.SyntaxKind.AmpersandAmpersandToken:
    case ts.SyntaxKind.CommaToken:
      return [node.right];
    default:
      return undefined;
  }
}

/** `root` and every node in it, parents first and in source order, however deep they nest. */
export function descendants(root: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
  return found;
}

/** The last name before a call's parentheses: `map` in `rows.map(…)`. */
export function calleeName({ expression }: Call): string {
  const callee = uncast(expression);
  if (ts.isPropertyAccessExpression(callee)) return callee.name.text;
  return ts.isIdentifier(callee) ? callee.text : "";
}

/** The object whose method a call runs: `rows` in `rows.map(…)`. */
export function receiverOf({ expression }: Call): ts.Expression | undefined {
  const callee = uncast(expression);
  return ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
}

/** The code of `node` for use in a message, or `fallback` if it is too long for one. */
export function shortText(node: ts.Node, fallback: string): string {
  const text = node.getText();
  return text.length > 40 || /[\r\n]/.test(text) ? fallback : text;
}

import { ts } from "../compiler.js";

/** A function, method, accessor or constructor that has a body. */
export type Implementation = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** An expression that passes arguments. */
export type Call = ts.CallExpression | ts.NewExpression;

/** An expression that gives another a type. */
export type Cast =
  ts.AssertionExpression | (ts.ParenthesizedExpression & { readonly jsDoc: unknown });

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
  return ["=", "??=", "||=", "&&="].includes(operatorOf(node));
}

/** The operator of `a op b` as it is written, or else the empty string. */
export function operatorOf(node: ts.Node): string {
  return (ts.isBinaryExpression(node) && ts.tokenToString(node.operatorToken.kind)) || "";
}

/** Whether `node` declares a `const` variable. */
export function isConstant(node: ts.Node): node is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(node) && (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0
  );
}

/** Whether `node` declares a member that only its own class can use. */
export function isPrivate(node: ts.Node): boolean {
  if (!ts.isClassElement(node) && !ts.isParameter(node)) return false;
  if (node.name && ts.isPrivateIdentifier(node.name)) return true;
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
}

/** Whether `node` can run many times, with new variables each time. */
export function isLoopOrFunction(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false) || ts.isFunctionLike(node);
}

/** Whether `node` is a name or a chain of them, such as `this.job.rows`. */
export function isReference(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isReference(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether `node` asserts a type: by `as`, by angle brackets, or in JavaScript by a JSDoc tag. */
export function isCast(node: ts.Node): node is Cast {
  if (!ts.isParenthesizedExpression(node)) return ts.isAssertionExpression(node);
  const isJavaScript = (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  // The compiler also gives the tag of a declaration around `node`, which casts nothing.
  return isJavaScript && ts.getJSDocTypeTag(node)?.parent.parent === node;
}

/** Looks through parentheses, `!` and `satisfies`, which say nothing new about a value. */
export function unwrap(node: ts.Expression): ts.Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node);
  return wraps && !isCast(node) ? unwrap(node.expression) : node;
}

/** Looks through type assertions too, to the value that exists at run time. */
export function uncast(node: ts.Expression): ts.Expression {
  const inner = unwrap(node);
  return isCast(inner) ? uncast(inner.expression) : inner;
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
  if (["||", "??"].includes(operatorOf(node))) return [node.left, node.right];
  return ["&&", ","].includes(operatorOf(node)) ? [node.right] : undefined;
}

/** The widest expression that may have the value of `node`: the way back from `alternatives`. */
export function outermost(node: ts.Expression): ts.Expression {
  const { parent } = node;
  if (!ts.isExpression(parent)) return node;
  const passesOn = uncast(parent) !== parent || choicesOf(parent)?.includes(node);
  return passesOn ? outermost(parent) : node;
}

/** The value that the syntax of `node` iterates: by a loop, a spread, a pattern or `yield*`. */
export function iteratedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isForOfStatement(node) || ts.isSpreadElement(node)) return node.expression;
  if (ts.isYieldExpression(node)) return node.asteriskToken && node.expression;
  if (isAssignment(node)) return ts.isArrayLiteralExpression(node.left) ? node.right : undefined;
  const unpacks = ts.isVariableDeclaration(node) && ts.isArrayBindingPattern(node.name);
  return unpacks ? node.initializer : undefined;
}

/** The name and value of a plain member of an object literal: `name: value`, or `name` alone. */
export function propertyOf(member: ts.Node): { name: string; value: ts.Expression } | undefined {
  if (ts.isShorthandPropertyAssignment(member))
    return { name: member.name.text, value: member.name };
  if (!ts.isPropertyAssignment(member) || ts.isComputedPropertyName(member.name)) return undefined;
  return { name: member.name.text, value: member.initializer };
}

/** The expressions that a function returns. */
export function resultsOf(code: Implementation): ts.Expression[] {
  if (!ts.isBlock(code.body)) return [code.body];
  return descendants(code.body)
    .filter(ts.isReturnStatement)
    .filter((statement) => ts.findAncestor(statement, ts.isFunctionLike) === code)
    .flatMap(({ expression }) => expression ?? []);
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

/** The text of a call's first argument, if it is a literal: `data` in `stream.on("data", …)`. */
export function eventOf(call: Call): string {
  const [event] = call.arguments ?? [];
  return event && ts.isStringLiteralLike(event) ? event.text : "";
}

/** The object whose method a call runs: `rows` in `rows.map(…)`. */
export function receiverOf({ expression }: Call): ts.Expression | undefined {
  const callee = uncast(expression);
  return ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
}

/** The call, if any, of a method of `receiver`: of the one with this name, or else of any. */
export function methodCallOn(
  receiver: ts.Expression,
  name?: string,
): ts.CallExpression | undefined {
  const value = outermost(receiver);
  const call = value.parent.parent;
  const isOnIt = call && ts.isCallExpression(call) && receiverOf(call) === value;
  return isOnIt && (name === undefined || calleeName(call) === name) ? call : undefined;
}

/** Whether a new set is at once copied or counted, so that it can have no other purpose. */
export function onlyDropsRepeats(set: ts.Expression): boolean {
  const { parent } = outermost(set);
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === "size";
  return ts.isSpreadElement(parent) || (isCall(parent) && calleeName(parent) === "from");
}

/** The code of `node` for use in a message, or `fallback` if it is too long for one. */
export function shortText(node: ts.Node, fallback: string): string {
  const text = node.getText();
  return text.length > 40 || /[\r\n]/.test(text) ? fallback : text;
}

/** How a sentence about `node` starts: with its code, if that is short. */
export function subjectFor(node: ts.Node): string {
  const code = shortText(node, "");
  return code ? `\`${code}\`` : "This value";
}

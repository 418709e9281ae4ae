import { ts } from "../compiler.js";
import { asksForStream, isRequest, streamKindOf } from "../source/streams.js";
import {
  alternatives,
  type Call,
  calleeName,
  descendants,
  eventOf,
  outermost,
  receiverOf,
  uncast,
} from "../source/syntax.js";
import { isConditional } from "./conditions.js";
import type { Knowledge } from "./knowledge.js";
import type { Part } from "./parts.js";
import type { Answer, Manner } from "./trace.js";

/** The methods by which an iterator, or a Node stream, reads itself. */
export const ITERATOR_HELPERS = new Set(
  "chunks drop every filter find flatMap forEach map reduce some take toArray windows".split(" "),
);

const READING_METHODS = {
  node: ITERATOR_HELPERS,
  web: new Set(["getReader", "pipeThrough", "pipeTo", "tee"]),
  body: new Set(["arrayBuffer", "blob", "bytes", "clone", "formData", "json", "text"]),
};

// These only watch or stop a stream.
const LEAVES_UNREAD =
  /^(finished|eos|addAbortSignal|emitKeypressEvents|(is|destroy|close|cancel)([A-Z].*)?)$/;

// A function that asks whether a request has a body is trusted to repeat only one that has none.
const TESTS_FOR_NO_BODY = /["'](get|head)["']|(has|includes)\([\w.]*method|\.body [!=]==? null/i;

const NAMES_CONTENT = /^(body|data)$/i;

/** An argument, or a part of one. */
type Passed = Pick<Part, "path" | "type" | "value">;

/** The value that a call reads by a method of its own: `xs.map(…)`, `file.pipe(…)`. */
export function receiverRead(
  call: Call,
  known: Knowledge,
): { value: ts.Expression; manner: Manner } | undefined {
  const { resolver, shapes } = known;
  const isIterator = (value: ts.Expression) => shapes.mayBeIterator(resolver.typeOf(value));
  const source = askedForIterator(call);
  if (source) {
    // An iterator returns itself, so that code can resume it with `next()`.
    const starts = !isIterator(source) && !hasFallback(call, source);
    return starts ? { value: source, manner: "takes" } : undefined;
  }

  const value = receiverOf(call);
  if (!value) return undefined;
  const manner = streamRead(call, value, known);
  if (manner) return { value, manner };
  if (!ITERATOR_HELPERS.has(calleeName(call)) || !isIterator(value)) return undefined;
  // A field that holds a function called `filter` is no helper.
  const method = resolver.symbolOf(uncast(call.expression));
  const isField = method?.declarations?.every((d) => !ts.isFunctionLike(d));
  return isField ? undefined : { value, manner: "takes" };
}

/** `xs` in `xs[Symbol.iterator]()` or `xs[Symbol.asyncIterator]()`. */
function askedForIterator(node: ts.Expression): ts.Expression | undefined {
  const callee = ts.isCallExpression(node) && uncast(node.expression);
  if (!callee || !ts.isElementAccessExpression(callee)) return undefined;
  const key = callee.argumentExpression.getText();
  return /^Symbol\.(iterator|asyncIterator)$/.test(key) ? callee.expression : undefined;
}

/** `xs[Symbol.asyncIterator]?.() ?? xs[Symbol.iterator]()` is one iteration, counted at the last call. */
function hasFallback(call: Call, source: ts.Expression): boolean {
  if (!ts.isOptionalChain(call)) return false;
  return alternatives(outermost(call)).some(
    (other) => other.pos >= call.end && askedForIterator(other)?.getText() === source.getText(),
  );
}

function streamRead(call: Call, receiver: ts.Expression, known: Knowledge): Manner | undefined {
  const name = calleeName(call);
  const listens = name === "pipe" || (name === "on" && eventOf(call) === "data");
  if (!listens && !Object.values(READING_METHODS).some((names) => names.has(name)))
    return undefined;

  const kind = known.shapes.streamKindIn(known.resolver.typeOf(receiver));
  if (listens) return kind === "node" ? "listens" : undefined;
  if (!kind || !READING_METHODS[kind].has(name)) return undefined;
  if (name === "clone") return "clones";
  // These two are the ways to leave the rest of a web stream for a later reader.
  const code = (ts.findAncestor(call, ts.isFunctionLike) ?? call.getSourceFile()).getText();
  return kind === "web" && /releaseLock|preventCancel/.test(code) ? undefined : "takes";
}

/** How a call reads its argument at `index`, if at all. Its source decides, or else its types. */
export function argumentRead(
  call: Call,
  index: number,
  passed: Passed,
  known: Knowledge,
): Manner | undefined {
  const { resolver, shapes } = known;
  // Our `borrow` is there to let one iterator be read in several parts.
  if (calleeName(call) === "borrow") return undefined;

  const answer = followArgument(call, index, passed.path, known);
  if (answer?.first) {
    // A handler that may decline a request, or that reads only an error's text, leaves it to others.
    const isMessage = (type: ts.Type) => streamKindOf(type) && type.getProperty("headers");
    const mayDecline = shapes.cases(passed.type).some(isMessage);
    return mayDecline && isConditional(answer.first.node) ? undefined : answer.first.manner;
  }
  // An iterable that is built around another, as in `new Filtered(xs)`, reads it later.
  const wraps = () => ts.isNewExpression(call) && shapes.mayBeIterable(resolver.typeOf(call));
  if (answer && !wraps()) return undefined;

  const mayBeStream = shapes.streamKindIn(passed.type) ?? !shapes.mayBeOneShot(passed.type);
  if (mayBeStream && LEAVES_UNREAD.test(calleeName(call))) return undefined;
  // With an `output`, it prompts on a terminal, whose input is there again for the next prompt.
  if (calleeName(call) === "createInterface" && /\boutput\b/.test(call.getText())) return undefined;
  // If an object is passed whole, a field that might not be a stream counts only if it is `body`.
  const isBody = passed.path.at(-1)?.toLowerCase() === "body";
  if (!passed.value && !isBody && !shapes.isSurelyOneShot(passed.type)) return undefined;
  if (passed.path.length === 0 && index === 0 && sendsRequest(call, passed, known)) return "takes";
  if (!isDeclaredToRead(call, index, passed, known)) return undefined;
  return calleeName(call) === "pipeline" ? "listens" : "takes";
}

/** Whether a call uses up the body of a `Request`: it is `fetch`, or has the same two parameters. */
function sendsRequest(call: Call, { type }: Passed, { resolver, shapes }: Knowledge): boolean {
  if (!shapes.cases(type).some(isRequest)) return false;
  const [input, init] = call.arguments ?? [];
  const options = init && ts.isObjectLiteralExpression(init) ? init.properties : [];
  // In `fetch(request, { body })`, the new body is sent instead.
  if (options.some(({ name }) => name?.getText() === "body")) return false;
  // As in `isLast ? request : request.clone()`.
  if (input?.getText().includes(".clone()")) return false;
  const isOutermost = (node: ts.Node) =>
    ts.isFunctionLike(node) && !ts.findAncestor(node.parent, ts.isFunctionLike);
  if (TESTS_FOR_NO_BODY.test(ts.findAncestor(call, isOutermost)?.getText() ?? "")) return false;

  const isLikeFetch = (signature: ts.Signature) => {
    const [first, second] = [0, 1].map((index) => resolver.parameterOf(signature, index)?.type);
    const takesOptions = second && shapes.hasBody(second) && !shapes.streamKindIn(second);
    return takesOptions && first && shapes.hasBody(first) && shapes.mayBeString(first);
  };
  return calleeName(call) === "fetch" || resolver.signaturesOf(call).some(isLikeFetch);
}

function isDeclaredToRead(call: Call, index: number, passed: Passed, known: Knowledge): boolean {
  // To pick an overload is costly, and needless when all that could take the value agree.
  const verdictOf = (signature: ts.Signature) => declaresIteration(signature, index, passed, known);
  const verdicts = new Set(known.resolver.signaturesOf(call).map(verdictOf));
  if (!verdicts.has(true) || !verdicts.has(false)) return verdicts.has(true);
  const signature = known.resolver.signatureOf(call);
  return signature !== undefined && verdictOf(signature) === true;
}

/** Whether a parameter's type says it is iterated; `undefined` if it takes nothing one-shot. */
function declaresIteration(
  signature: ts.Signature,
  index: number,
  passed: Passed,
  { resolver, shapes }: Knowledge,
): boolean | undefined {
  const { checker } = resolver;
  if (checker.getTypePredicateOfSignature(signature)) return false;
  // The declared type tells `add(value: T)` from `addAll(values: Iterable<T>)`, whatever `T` is.
  const declared = ts.isFunctionLike(signature.declaration)
    ? checker.getSignatureFromDeclaration(signature.declaration)
    : signature;
  const parameter = resolver.parameterOf(declared, index);
  if (!parameter) return undefined;
  const cases = shapes.casesAt(parameter.type, passed.path);

  // A parameter that also takes numbers takes any value, such as a node of a tree. Only its name
  // can show that it is content to send, as in `post(url, data: any)`.
  const { NumberLike, Any, Unknown, TypeParameter } = ts.TypeFlags;
  if (cases.some(({ flags }) => flags & (NumberLike | Any | Unknown | TypeParameter))) {
    const { name, dotDotDotToken } = parameter.declaration ?? {};
    const isContent =
      !dotDotDotToken && NAMES_CONTENT.test(passed.path.at(-1) ?? name?.getText() ?? "");
    return isContent && shapes.cases(passed.type).some(asksForStream);
  }
  if (cases.some(asksForStream)) return true;
  const oneShots = cases.filter(shapes.mayBeOneShot);
  // A function that asks for an iterator calls `next()`, and may leave items for later.
  const takesAll = (type: ts.Type) => !shapes.mayBeIterator(type) && !streamKindOf(type);
  return oneShots.length > 0 ? oneShots.some(takesAll) : undefined;
}

/** Whether the code after a call cannot run: `fail()`, or `await fail()` of an async function. */
export function neverReturns(call: ts.CallExpression, { resolver }: Knowledge): boolean {
  const isAwaited = ts.isAwaitExpression(call.parent);
  const value = isAwaited ? call.parent : call;
  // To infer a result's type is costly, so only a statement or a branch of a choice is asked about.
  const standsAlone = ts.isExpressionStatement(value.parent) || outermost(value) !== value;
  if (!standsAlone || ts.isOptionalChain(call)) return false;
  const results = resolver.signaturesOf(call).map((signature) => signature.getReturnType());
  const isNever = (type: ts.Type) =>
    (isAwaited ? resolver.checker.getAwaitedType(type) : type)?.flags === ts.TypeFlags.Never;
  if (results.length > 0 && results.every(isNever)) return true;

  // The compiler infers `void` for a function declaration that always throws.
  const code = ts.isIdentifier(call.expression) && resolver.implementationOf(call.expression);
  if (!code || !ts.isBlock(code.body) || code.asteriskToken) return false;
  const endsInThrow = code.body.statements.at(-1)?.kind === ts.SyntaxKind.ThrowStatement;
  const throwsHere = isAwaited || !results[0]?.getProperty("then");
  return endsInThrow && throwsHere && !descendants(code).some(ts.isReturnStatement);
}

/** How the called code reads the argument at `index`, or the part of it at `path`. */
export function followArgument(
  call: Call,
  index: number,
  path: readonly string[],
  known: Knowledge,
): Answer | undefined {
  const parameter = receivingParameter(call, index, known);
  return parameter && known.followParameter(parameter, path);
}

/** The parameter of the called code that holds the argument at `index`, and nothing else. */
export function receivingParameter(
  call: Call,
  index: number,
  { resolver }: Knowledge,
): ts.ParameterDeclaration | undefined {
  const parameters = resolver.implementationOf(call.expression)?.parameters ?? [];
  const parameter = parameters.filter(({ name }) => name.getText() !== "this")[index];
  return parameter?.dotDotDotToken ? undefined : parameter;
}

import { ts } from "../compiler.js";
import { asksForStream, isMessage, type StreamKind, streamKindOf } from "../source/streams.js";
import {
  alternatives,
  type Call,
  calleeName,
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

const READING_METHODS: Record<StreamKind, ReadonlySet<string>> = {
  node: ITERATOR_HELPERS,
  web: new Set(["getReader", "pipeThrough", "pipeTo", "tee"]),
  body: new Set(["arrayBuffer", "blob", "bytes", "formData", "json", "text"]),
};

// These only watch or stop a stream.
const LEAVES_UNREAD = /^(finished|eos|addAbortSignal|(is|destroy|close|cancel)([A-Z].*)?)$/;

const NAMES_CONTENT = /^(body|data)$/i;

/** An argument, or a part of one. */
export type Passed = Pick<Part, "path" | "type" | "value">;

/** The value that a call reads by a method of its own: `xs.map(…)`, `file.pipe(…)`. */
export function receiverRead(
  call: Call,
  known: Knowledge,
): { value: ts.Expression; manner: Manner } | undefined {
  const { resolver, shapes } = known;
  const isIterator = (value: ts.Expression) => shapes.mayBeIterator(resolver.typeOf(value));
  const source = askedForIterator(call);
  if (source) {
    // An iterator only gives itself, which is the way to go on by `next()`.
    const startsPass = !isIterator(source) && !hasFallback(call, source);
    return startsPass ? { value: source, manner: "takes" } : undefined;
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

/** `xs[Symbol.asyncIterator]?.() ?? xs[Symbol.iterator]()` is one pass, counted at the last call. */
function hasFallback(call: Call, source: ts.Expression): boolean {
  if (!ts.isOptionalChain(call)) return false;
  return alternatives(outermost(call)).some(
    (other) => other.pos >= call.end && askedForIterator(other)?.getText() === source.getText(),
  );
}

function streamRead(call: Call, receiver: ts.Expression, known: Knowledge): Manner | undefined {
  const name = calleeName(call);
  const [event] = call.arguments ?? [];
  const hearsData =
    name === "on" && event && ts.isStringLiteralLike(event) && event.text === "data";
  const listens = hearsData || name === "pipe";
  if (!listens && !Object.values(READING_METHODS).some((names) => names.has(name)))
    return undefined;

  const kind = known.shapes.streamKindIn(known.resolver.typeOf(receiver));
  if (listens) return kind === "node" ? "listens" : undefined;
  if (!kind || !READING_METHODS[kind].has(name)) return undefined;
  // These two are the ways to leave the rest of a web stream for a later reader.
  const code = (ts.findAncestor(call, ts.isFunctionLike) ?? call.getSourceFile()).getText();
  return kind === "web" && /releaseLock|preventCancel/.test(code) ? undefined : "takes";
}

/** How a call reads what it is passed at `index`, if at all: by its code if in sight, else by type. */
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
    const mayDecline =
      shapes.cases(passed.type).some(isMessage) && isConditional(answer.first.node);
    return mayDecline ? undefined : answer.first.manner;
  }
  // An iterable that is built around another, as in `new Filtered(xs)`, reads it later.
  const wraps = () => ts.isNewExpression(call) && shapes.mayBeIterable(resolver.typeOf(call));
  if (answer && !wraps()) return undefined;

  const mayBeStream = shapes.streamKindIn(passed.type) ?? !shapes.mayBeOneShot(passed.type);
  if (mayBeStream && LEAVES_UNREAD.test(calleeName(call))) return undefined;
  // Of an object that is passed whole, a field that only may be a stream has to be its body.
  const isBody = passed.path.at(-1)?.toLowerCase() === "body";
  if (!passed.value && !isBody && !shapes.isSurelyOneShot(passed.type)) return undefined;
  if (!isDeclaredToRead(call, index, passed, known)) return undefined;
  return calleeName(call) === "pipeline" ? "listens" : "takes";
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

  // One that takes numbers too is a value of any sort, such as a node of a tree. Only its name can
  // say that it is content to send, as in `post(url, data: any)`.
  const { NumberLike, Any, Unknown, TypeParameter } = ts.TypeFlags;
  if (cases.some(({ flags }) => flags & (NumberLike | Any | Unknown | TypeParameter))) {
    const { name, dotDotDotToken } = parameter.declaration ?? {};
    const isContent =
      !dotDotDotToken && NAMES_CONTENT.test(passed.path.at(-1) ?? name?.getText() ?? "");
    return isContent && shapes.cases(passed.type).some(asksForStream);
  }
  if (cases.some(asksForStream)) return true;
  const oneShots = cases.filter(shapes.mayBeOneShot);
  // One that asks for an iterator means to step through it, and may well leave it open.
  const takesAll = (type: ts.Type) => !shapes.mayBeIterator(type) && !streamKindOf(type);
  return oneShots.length > 0 ? oneShots.some(takesAll) : undefined;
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

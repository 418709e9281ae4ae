import { ts } from "../compiler.js";
import { type Call, calleeName, receiverOf, uncast } from "../source/syntax.js";
import type { Knowledge } from "./knowledge.js";
import type { Answer } from "./trace.js";

const ITERATOR_HELPERS = new Set(
  "drop every filter find flatMap forEach map reduce some take toArray".split(" "),
);

// These call back once for each element, when what they are given is a collection.
const PER_ELEMENT = new Set([
  ...ITERATOR_HELPERS,
  ..."findIndex findLast findLastIndex reduceRight sort toSorted from fromAsync".split(" "),
  ..."groupBy replace replaceAll each sortBy partition takeWhile dropWhile".split(" "),
]);

const PER_EVENT = new Set(["setInterval", "addEventListener", "addListener", "on", "subscribe"]);

/** The value that a call reads by a method of its own: `xs.map(…)`, `xs[Symbol.iterator]()`. */
export function receiverRead(
  call: Call,
  { resolver, shapes }: Knowledge,
): ts.Expression | undefined {
  const isIterator = (value: ts.Expression) => shapes.mayBeIterator(resolver.typeOf(value));
  const callee = uncast(call.expression);
  if (ts.isElementAccessExpression(callee)) {
    const startsPass = /^Symbol\.(iterator|asyncIterator)$/.test(
      callee.argumentExpression.getText(),
    );
    // An iterator only gives itself, which is the way to go on by `next()`.
    return startsPass && !isIterator(callee.expression) ? callee.expression : undefined;
  }
  const receiver = receiverOf(call);
  if (!receiver || !ITERATOR_HELPERS.has(calleeName(call)) || !isIterator(receiver))
    return undefined;
  // A field that holds a function called `filter` is no helper.
  const isField = resolver.symbolOf(callee)?.declarations?.every((d) => !ts.isFunctionLike(d));
  return isField ? undefined : receiver;
}

/** Whether a call iterates its argument at `index`: by its code if in sight, else by its type. */
export function iteratesArgument(call: Call, index: number, known: Knowledge): boolean {
  const { resolver, shapes } = known;
  // Our `borrow` is there to let one iterator be read in several parts.
  if (calleeName(call) === "borrow") return false;

  const answer = followArgument(call, index, known);
  if (answer?.first) return true;
  // An iterable that is built around another, as in `new Filtered(xs)`, reads it later.
  const wraps = () => ts.isNewExpression(call) && shapes.mayBeIterable(resolver.typeOf(call));
  if (answer && !wraps()) return false;

  // To pick an overload is costly, and needless when all that could take the value agree.
  const verdictOf = (signature: ts.Signature) => declaresIteration(signature, index, known);
  const verdicts = new Set(resolver.signaturesOf(call).map(verdictOf));
  if (!verdicts.has(true) || !verdicts.has(false)) return verdicts.has(true);
  const signature = resolver.signatureOf(call);
  return signature !== undefined && verdictOf(signature) === true;
}

/** Whether a parameter's type says it is iterated; `undefined` if it takes nothing one-shot. */
function declaresIteration(
  signature: ts.Signature,
  index: number,
  { resolver, shapes }: Knowledge,
): boolean | undefined {
  if (resolver.checker.getTypePredicateOfSignature(signature)) return false;
  // The declared type tells `add(value: T)` from `addAll(values: Iterable<T>)`, whatever `T` is.
  const declared = ts.isFunctionLike(signature.declaration)
    ? resolver.checker.getSignatureFromDeclaration(signature.declaration)
    : signature;
  const type = resolver.parameterOf(declared, index)?.type;
  const cases = type ? shapes.cases(type) : [];
  // One that takes numbers too is a value of any sort, such as a node of a tree.
  const { NumberLike, Any, Unknown, TypeParameter } = ts.TypeFlags;
  if (cases.some(({ flags }) => flags & (NumberLike | Any | Unknown | TypeParameter))) return false;
  const oneShots = cases.filter(shapes.mayBeOneShot);
  // One that asks for an iterator means to step through it, and may well leave it open.
  return oneShots.length > 0 ? oneShots.some((t) => !shapes.mayBeIterator(t)) : undefined;
}

/** Whether a call may run the callback at `index` more than once. */
export function repeatsCallback(call: Call, index: number, known: Knowledge): boolean {
  const { resolver, shapes } = known;
  const name = calleeName(call);
  if (PER_EVENT.has(name)) return true;

  const isCollection = (node: ts.Expression | undefined) => {
    const type = node && resolver.typeOf(node);
    if (!type || type.getCallSignatures().length > 0) return false;
    return shapes.mayBeSized(type) || shapes.mayBeOneShot(type);
  };
  if (PER_ELEMENT.has(name)) {
    const isBuiltIn = resolver.isBuiltIn(resolver.signaturesOf(call)[0]?.declaration);
    if (isBuiltIn || [receiverOf(call), call.arguments?.[0]].some(isCollection)) return true;
  }
  return (followArgument(call, index, known)?.repeats.size ?? 0) > 0;
}

function followArgument(call: Call, index: number, known: Knowledge): Answer | undefined {
  const parameter = receivingParameter(call, index, known);
  return parameter && known.followParameter(parameter);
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

import { ts } from "../compiler.js";
import { type Call, calleeName, eventOf, receiverOf } from "../source/syntax.js";
import { followArgument, ITERATOR_HELPERS } from "./calls.js";
import type { Knowledge } from "./knowledge.js";

// These call back once for each element, when what they are given is a collection.
const PER_ELEMENT = new Set([
  ...ITERATOR_HELPERS,
  ..."findIndex findLast findLastIndex reduceRight sort toSorted from fromAsync".split(" "),
  ..."groupBy grouped replace replaceAll each sortBy partition takeWhile dropWhile".split(" "),
]);

const PER_EVENT = new Set(["setInterval", "addEventListener", "addListener", "on", "subscribe"]);
const SINGLE_EVENTS = new Set("open response end finish close exit DOMContentLoaded".split(" "));

const CALLS_BACK_ONCE = new Set([
  ..."setTimeout setImmediate queueMicrotask nextTick requestAnimationFrame".split(" "),
  ..."Promise then catch finally once listen describe it test".split(" "),
]);

/** Whether a call may run the callback at `index` more than once. */
export function repeatsCallback(call: Call, index: number, known: Knowledge): boolean {
  const { resolver, shapes } = known;
  const name = calleeName(call);
  if (PER_EVENT.has(name)) return !SINGLE_EVENTS.has(eventOf(call));

  const isCollection = (node: ts.Expression | undefined) => {
    const type = node && resolver.typeOf(node);
    if (!type || type.getCallSignatures().length > 0) return false;
    return shapes.mayBeSized(type) || shapes.mayBeOneShot(type);
  };
  if (PER_ELEMENT.has(name)) {
    const isBuiltIn = resolver.isBuiltIn(resolver.signaturesOf(call)[0]?.declaration);
    if (isBuiltIn || [receiverOf(call), call.arguments?.[0]].some(isCollection)) return true;
  }
  return retries(call) || (followArgument(call, index, [], known)?.repeats.size ?? 0) > 0;
}

/** Whether a call is known by its name to run its callbacks once at most. */
export function callsBackOnce(call: Call): boolean {
  return CALLS_BACK_ONCE.has(calleeName(call)) || SINGLE_EVENTS.has(eventOf(call));
}

/** Whether a call says by its name that it tries again: `pRetry`, `backOff`, `retrier.run`. */
export function retries(call: Call): boolean {
  const receiver = receiverOf(call);
  const owner = receiver && ts.isIdentifier(receiver) ? receiver.text : "";
  return /retr(y|ies|ier)|backoff/i.test(`${owner}.${calleeName(call)}`);
}

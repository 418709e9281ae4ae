import { wrongKind } from "../protocols/describe.js";
import { members } from "../protocols/members.js";

/** The one option that `operation` takes. Anything else, such as a misspelt name, is a `TypeError`. */
export function readOption(
  operation: string,
  options: unknown = {},
  name: string,
  fallback?: unknown,
): unknown {
  if (typeof options !== "object" || options === null) {
    throw wrongKind(operation, `{ ${name} } as its options`, options);
  }
  for (const key of Object.keys(options)) {
    if (key !== name) throw wrongKind(operation, `no option but ${name}`, key);
  }
  const { [name]: value = fallback } = members(options);
  return value;
}

/** Whether `options` choose the last end of a collection, as they do by default. */
export function choosesLast(operation: string, options: { last?: boolean } | undefined): boolean {
  const last = options === undefined || options?.last;
  if (typeof last === "boolean") return last;
  if (readOption(operation, options, "last") === undefined) return true;
  throw wrongKind(operation, "true or false as last", last);
}

/** Throws unless `amount`, which the message calls `name`, is a whole number from 0 to `Infinity`. */
export function requireAmount(
  operation: string,
  name: string,
  amount: unknown,
): asserts amount is number {
  if (typeof amount !== "number") throw wrongKind(operation, `a number as ${name}`, amount);
  if (amount < 0 || Math.trunc(amount) !== amount) {
    throw new RangeError(`${operation}: ${name} must be a whole number, 0 or more, got ${amount}`);
  }
}

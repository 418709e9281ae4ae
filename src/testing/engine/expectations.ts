import { sameValueZero } from "../../internal/keys/equality.js";
import { equals } from "../../operations/equals.js";
import { members } from "../../protocols/support/members.js";
import { show } from "./show.js";

/** What a call did. */
export type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** What a call should do. Most calls succeed, so the description is written only on a failure. */
export interface Expectation {
  accepts(outcome: Outcome): boolean;
  describe(): string;
  /** The expected result, if only one is accepted. */
  readonly exactly?: unknown;
}

/** Any result that passes `test`. */
export function satisfies(test: (value: unknown) => boolean, describe: () => string): Expectation {
  return { accepts: (outcome) => "value" in outcome && test(outcome.value), describe };
}

/** Any result at all: the protocol does not say what the call returns. */
export function completes(): Expectation {
  return satisfies(
    () => true,
    () => "no error",
  );
}

/** Any result or error: the call is made for what it may do to something else. */
export function anything(): Expectation {
  return { accepts: () => true, describe: () => "anything" };
}

/** A result that `equals` `expected`. */
export function returns(expected: unknown): Expectation {
  return {
    accepts: (outcome) => "value" in outcome && alike(expected, outcome.value),
    describe: () => show(expected),
    exactly: expected,
  };
}

/** An array of `items`, in any order. */
export function inAnyOrder(items: readonly unknown[]): Expectation {
  return satisfies(
    (value) => Array.isArray(value) && rearranged(items, value) !== undefined,
    () => show(items) + (items.length > 1 ? " in any order" : ""),
  );
}

/** An error of the class `type`, from this or another realm or copy of the library. */
export function throws(type: new (message: string) => Error): Expectation {
  // A minifier renames classes, but not this.
  const { name } = type.prototype;
  return {
    accepts: (outcome) =>
      "error" in outcome && (outcome.error instanceof type || members(outcome.error).name === name),
    describe: () => `throws ${name}`,
  };
}

/** `items` in the order of `order`; `undefined` unless the two hold the same, equally often. */
export function rearranged<T>(
  items: readonly T[],
  order: readonly unknown[],
  same: (item: T, other: unknown) => boolean = alike,
): T[] | undefined {
  if (items.length !== order.length) return undefined;
  if (items.every((item, position) => same(item, order[position]))) return [...items];
  const rest = [...items];
  const result: T[] = [];
  for (const other of order) {
    const position = rest.findIndex((item) => same(item, other));
    if (position < 0) return undefined;
    result.push(...rest.splice(position, 1));
  }
  return result;
}

/** `equals`, except that only an array matches an expected array. */
export function alike(expected: unknown, actual: unknown): boolean {
  if (sameValueZero(expected, actual)) return true;
  if (!Array.isArray(expected)) return equals(expected, actual);
  return (
    Array.isArray(actual) &&
    actual.length === expected.length &&
    expected.every((item, position) => alike(item, actual[position]))
  );
}

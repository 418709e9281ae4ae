import { sameValueZero } from "../../internal/keys/equality.js";
import { equals } from "../../operations/equals.js";
import { members } from "../../protocols/support/members.js";
import { show } from "./show.js";

/** In a list as short as this, a difference is plain to see. */
const SHORT_LIST = 12;

/** Whether `actual` is right where `expected` is in the model. */
export type Accepts = (expected: unknown, actual: unknown) => boolean;

/** What a call did. */
export type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** What a call should do. Most calls succeed, so the description is written only on a failure. */
export interface Expectation {
  accepts(outcome: Outcome): boolean;
  describe(): string;
  /** For two long lists, a sentence on where `actual` differs. */
  explain?(actual: unknown): string | undefined;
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
  if (Array.isArray(expected)) return inOrder(expected, alike);
  return satisfies(
    (value) => alike(expected, value),
    () => show(expected),
  );
}

/** An array of `items`, in this order. */
export function inOrder(items: readonly unknown[], accepts: Accepts): Expectation {
  return {
    ...satisfies(
      (value) => sameList(items, value, accepts),
      () => show(items),
    ),
    explain(actual) {
      if (!Array.isArray(actual) || items.length <= SHORT_LIST) return undefined;
      const shared = Math.min(items.length, actual.length);
      let index = 0;
      while (index < shared && accepts(items[index], actual[index])) index++;
      const at = (list: readonly unknown[]) =>
        index < list.length ? show(list[index]) : "no item";
      return `The lists, of ${items.length} and ${actual.length} items, first differ at index ${index}. Expected ${at(items)}, got ${at(actual)}.`;
    },
  };
}

/** An array of `items`, in any order. */
export function inAnyOrder(items: readonly unknown[], accepts: Accepts): Expectation {
  return {
    ...satisfies(
      (value) => Array.isArray(value) && rearranged(items, value, accepts) !== undefined,
      () => show(items) + (items.length > 1 ? " in any order" : ""),
    ),
    explain(actual) {
      if (!Array.isArray(actual) || items.length <= SHORT_LIST) return undefined;
      const extra = [...actual];
      const missing = items.filter((item) => {
        const position = extra.findIndex((other) => accepts(item, other));
        if (position >= 0) extra.splice(position, 1);
        return position < 0;
      });
      return `Missing: ${show(missing)}. Not expected: ${show(extra)}.`;
    },
  };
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
  same: (item: T, other: unknown) => boolean,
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
  return Array.isArray(expected) ? sameList(expected, actual, alike) : equals(expected, actual);
}

/** Compares a pair of the model with an array of two, each half in its own way. */
export function pairsBy(acceptsFirst: Accepts, acceptsSecond: Accepts): Accepts {
  return (expected, actual) => {
    // Only a fixture whose items are pairs asks for this.
    const [first, second] = expected as readonly unknown[];
    if (!Array.isArray(actual) || actual.length !== 2) return false;
    return acceptsFirst(first, actual[0]) && acceptsSecond(second, actual[1]);
  };
}

function sameList(expected: readonly unknown[], actual: unknown, accepts: Accepts): boolean {
  return (
    Array.isArray(actual) &&
    actual.length === expected.length &&
    expected.every((item, position) => accepts(item, actual[position]))
  );
}

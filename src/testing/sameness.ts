import { isPair } from "../internal/arguments/entries.js";
import { sameValueZero } from "../internal/keys/equality.js";
import { equals } from "../operations/equals.js";
import { isHashable } from "../protocols/hashable.js";

/** Whether two keys, or members of a set, are one: a `Hashable` by value, the rest as in a `Map`. */
export function sameKey(a: unknown, b: unknown): boolean {
  return sameValueZero(a, b) || (isHashable(a) && isHashable(b) && a.equals(b));
}

/** Whether two entries have the same key and equal values. */
export function sameEntry(a: unknown, b: unknown): boolean {
  return isPair(a) && isPair(b) && sameKey(a.at(0), b.at(0)) && equals(a.at(1), b.at(1));
}

/** The first of each lot of `items` that are the `same`. */
export function distinct<T>(items: readonly T[], same: (a: T, b: T) => boolean): T[] {
  const firsts: T[] = [];
  for (const item of items) if (!firsts.some((first) => same(first, item))) firsts.push(item);
  return firsts;
}

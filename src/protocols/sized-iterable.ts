import { isText, type NonStringIterable } from "./non-string-iterable.js";
import { type HasReiterableBrand, isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { isSized, type Sized } from "./sized.js";
import { isObject } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * An iterable that has a size, is re-iterable, and is not a string. It is the right type for most
 * parameters that take many values. Count its items with `len`, and search it with `contains`.
 *
 * It does not accept a string: pass `[text]`. It does not accept an `Iterable<T>` either, which
 * could be a generator: pass `[...values]`.
 *
 * A class implements `CollectionShape`, or only `NonIteratorIterable` and `HasSize`.
 *
 * @example
 * function mean(values: SizedIterable<number>): number {
 *   let sum = 0;
 *   for (const value of values) sum += value;
 *   return sum / len(values);
 * }
 * mean([1, 2, 6]); // => 3
 * mean(new Set([1, 2])); // => 1.5
 */
export type SizedIterable<T> = (
  | (NonStringIterable<T> & HasReiterableBrand<T>)
  // The compiler's message quotes the last member of a union, so the one that names the fix is last.
  | (NonStringIterable<T> & NonIteratorIterable<T>)
) &
  Sized;

/**
 * Whether `value` is sized, re-iterable and not a string.
 *
 * @example
 * isSizedIterable(new URLSearchParams("a=1")); // => true
 * isSizedIterable("a=1"); // => false
 */
export function isSizedIterable<V>(
  value: V,
): value is Narrowed<V, SizedIterable<unknown>, SizedIterable<ElementOf<V>>> {
  return isObject(value) && isReiterable(value) && isSized(value) && !isText(value);
}

import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * Whether `for…of` can iterate `value`. This is true for strings and iterators. To exclude them,
 * use `isNonStringIterable` or `isReiterable`.
 *
 * @example
 * isIterable("abc"); // => true
 * isIterable({ length: 3 }); // => false
 */
export function isIterable<V>(
  value: V,
): value is Narrowed<V, Iterable<unknown>, Iterable<ElementOf<V>>> {
  return typeof members(value)[Symbol.iterator] === "function";
}

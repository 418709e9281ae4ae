import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * Whether `for…of` can read `value`. Strings and iterators pass: see `isNonStringIterable` and
 * `isReiterable` to keep them out.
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

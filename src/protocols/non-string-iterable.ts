import { isIterable } from "./iterable.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * Any iterable except a string. It may be a generator, so iterate it only once.
 *
 * @example
 * const toSet = (tags: NonStringIterable<string>) => new Set(tags);
 * toSet(["urgent"]).size; // => 1
 * // @ts-expect-error: this would be six tags of one letter each
 * toSet("urgent");
 */
export interface NonStringIterable<T> extends Iterable<T> {
  /**
   * Never present. It makes the compiler reject strings.
   *
   * @deprecated This member exists only for the compiler. To read the items, use `for…of`. To count
   * or search a `SizedIterable`, use `len` or `contains`.
   */
  readonly charCodeAt?: "a string is one value: pass [text], or [...text] for its characters";
}

/**
 * Whether `value` is iterable and is neither a string nor a `String` object.
 *
 * @example
 * isNonStringIterable(["admin"]); // => true
 * isNonStringIterable("admin"); // => false
 */
export function isNonStringIterable<V>(
  value: V,
): value is Narrowed<V, NonStringIterable<unknown>, NonStringIterable<ElementOf<V>>> {
  return !isText(value) && isIterable(value);
}

/** Whether `value` is a string, or a `String` from any realm. */
export function isText(value: unknown): boolean {
  if (typeof value !== "object") return typeof value === "string";
  // The tag is exact but slow to get, so the cheap tests go first.
  return (
    !Array.isArray(value) &&
    members(value).charCodeAt !== undefined &&
    Object.prototype.toString.call(value) === "[object String]"
  );
}

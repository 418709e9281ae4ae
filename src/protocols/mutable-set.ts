import { isSetLike, type SetLike } from "./set-like.js";
import { isPersistent, members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A set that can be changed in place.
 *
 * @example
 * function toggle(selected: MutableSet<number>, id: number): void {
 *   if (!selected.delete(id)) selected.add(id);
 * }
 * const selected = new Set([1, 2]);
 * toggle(selected, 1);
 * [...selected]; // => [2]
 */
export interface MutableSet<T> extends SetLike<T> {
  /** Adds `value`, unless it is a member already. */
  add(value: T): unknown;
  /** Removes `value`, and returns whether it was a member. */
  delete(value: T): boolean;
}

/**
 * Whether `value` is a set with `add` and `delete` methods that change it in place.
 *
 * @example
 * isMutableSet(new Set()); // => true
 * isMutableSet(keysView(new Map())); // => false
 */
export function isMutableSet<V>(
  value: V,
): value is Narrowed<V, MutableSet<unknown>, MutableSet<ElementOf<V>>> {
  const candidate = members(value);
  return (
    typeof candidate.add === "function" &&
    typeof candidate.delete === "function" &&
    isSetLike(value) &&
    !isPersistent(value)
  );
}

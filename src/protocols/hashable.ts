import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * An object that is compared by value when it is a key, instead of by identity. This works in the
 * sets and mappings of this library and of Immutable.js. The object must not change while it is a
 * key.
 *
 * @example
 * class UserId implements Hashable {
 *   constructor(readonly id: number) {}
 *   hashCode(): number {
 *     return hash(this.id);
 *   }
 *   equals(other: unknown): boolean {
 *     return other instanceof UserId && other.id === this.id;
 *   }
 * }
 * contains([new UserId(7)], new UserId(7)); // => true
 */
export interface Hashable {
  /** Returns the same number for equal values. */
  hashCode(): number;
  /** Whether `other` is equal to this value. `other` may be of any type. */
  equals(other: unknown): boolean;
}

/**
 * Whether `value` has `hashCode` and `equals` methods. This is false for a primitive, although
 * `hash` accepts primitives and they work as keys.
 *
 * @example
 * isHashable({ hashCode: () => 0, equals: () => true }); // => true
 * isHashable([1, 2]); // => false
 */
export function isHashable<V>(value: V): value is Narrowed<V, Hashable> {
  return (
    typeof value === "object" &&
    typeof members(value).hashCode === "function" &&
    typeof members(value).equals === "function"
  );
}

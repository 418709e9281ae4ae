import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * A value that is a key by content, not by identity, in this library's sets and mappings and in
 * those of Immutable.js. It must not change while it is a key.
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
  /** A number that is the same for equal values. */
  hashCode(): number;
  /** Whether `other`, which may be anything, is the same value. */
  equals(other: unknown): boolean;
}

/**
 * Whether `value` has `hashCode` and `equals` methods. A primitive has neither, though `hash` takes
 * it and it is a fine key.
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

import { readMany } from "../../internal/arguments/kinds.js";
import type { NonStringIterable } from "../../protocols/non-string-iterable.js";
import { membersAmong } from "../abstract-set.js";
import { CANONICAL, nativeSet, SetBase } from "./set-base.js";

/** A set that is a window on something else, so that its operators must return a native `Set`. */
export abstract class SetView<T> extends SetBase<T> {
  /**
   * What is in both this view and `other`, in the order of `other`: Python's `&`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(m)
   */
  and(other: NonStringIterable<unknown>): Set<T> {
    return nativeSet(membersAmong(this, readMany("and", other)), this[CANONICAL]());
  }

  /**
   * What is in this view or in `other`: Python's `|`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  or<U>(other: NonStringIterable<U>): Set<T | U> {
    return this.union(new Set(readMany("or", other)));
  }

  /**
   * What is in this view and not in `other`: Python's `-`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  sub(other: NonStringIterable<unknown>): Set<T> {
    return this.symmetricDifference(this.and(readMany("sub", other)));
  }

  /**
   * What is in exactly one of this view and `other`: Python's `^`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  xor<U>(other: NonStringIterable<U>): Set<T | U> {
    return this.symmetricDifference(new Set(readMany("xor", other)));
  }
}

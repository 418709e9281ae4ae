import { overlapWithAsked, overlapWithValues } from "../../internal/sets/operands.js";
import { resultSet } from "../../internal/sets/result-set.js";
import { asStoredKeys } from "../../internal/sets/stored-keys.js";
import type { NonStringIterable } from "../../protocols/non-string-iterable.js";
import { SetBase } from "./set-base.js";

/** A set that is a window on something else, so that its operators must return a native `Set`. */
export abstract class SetView<T> extends SetBase<T> {
  /**
   * What is in both this view and `other`, in the order of `other`: Python's `&`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(m)
   */
  and(other: NonStringIterable<unknown>): Set<T> {
    const overlap = overlapWithAsked("and", this, other);
    const matches = overlap.matches();
    // One match is one member, however it is spelt. Two may be one too, so they must be traced.
    return resultSet(
      matches.length === 1 ? matches : asStoredKeys("and", overlap.mine, matches).list,
    );
  }

  /**
   * What is in this view or in `other`: Python's `|`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  or<U>(other: NonStringIterable<U>): Set<T | U> {
    return resultSet(overlapWithValues("or", this, other).either());
  }

  /**
   * What is in this view and not in `other`: Python's `-`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  sub(other: NonStringIterable<unknown>): Set<T> {
    return resultSet(overlapWithAsked("sub", this, other).onlyMine());
  }

  /**
   * What is in exactly one of this view and `other`: Python's `^`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  xor<U>(other: NonStringIterable<U>): Set<T | U> {
    return resultSet(overlapWithValues("xor", this, other).justOne());
  }
}

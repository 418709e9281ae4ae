import { pairWithKeys, pairWithValues } from "../../internal/sets/pair.js";
import { asResult } from "../../internal/sets/result-set.js";
import type { NonStringIterable } from "../../protocols/non-string-iterable.js";
import { SetMethods } from "./set-methods.js";

/** A set that shows the contents of something else, so its operators return a native `Set`. */
export abstract class SetView<T> extends SetMethods<T> {
  /**
   * What is in both this view and `other`, in the order of `other`: Python's `&`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(m); O(n + m) if a set may have a custom key equality
   */
  and(other: NonStringIterable<unknown>): Set<T> {
    const pair = pairWithKeys("and", this, other);
    return asResult(pair, new Set(pair.sharedMembers()));
  }

  /**
   * What is in this view or in `other`: Python's `|`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  or<U>(other: NonStringIterable<U>): Set<T | U> {
    const pair = pairWithValues("or", this, other);
    return asResult(pair, pair.union());
  }

  /**
   * What is in this view and not in `other`: Python's `-`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  sub(other: NonStringIterable<unknown>): Set<T> {
    const pair = pairWithKeys("sub", this, other);
    return asResult(pair, new Set(pair.onlyInSet()));
  }

  /**
   * What is in exactly one of this view and `other`: Python's `^`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  xor<U>(other: NonStringIterable<U>): Set<T | U> {
    const pair = pairWithValues("xor", this, other);
    return asResult(pair, pair.symmetricDifference());
  }
}

import { requireFunction } from "../../internal/arguments/kinds.js";
import type { SetOperand } from "../../internal/arguments/set-operand.js";
import { type EngineIterator, mapIterator } from "../../internal/iteration/engine-iterator.js";
import { withNewRows } from "../../internal/iteration/new-rows.js";
import { equalsByContent } from "../../internal/keys/equality.js";
import { comparesByContent } from "../../internal/keys/equals-methods.js";
import { pairWithSet } from "../../internal/sets/pair.js";
import { callSetMethod } from "../../internal/sets/result-set.js";
import { SET_LIKE } from "../../protocols/brands.js";
import { AbstractCollection } from "../abstract-collection.js";

/** What `AbstractSet` and the views share: all of a set but the operators, whose results differ. */
export abstract class SetMethods<T> extends AbstractCollection<T> {
  /** Whether `value` is a member. */
  abstract has(value: T): boolean;

  /** It is a set, whatever other members a subclass has. */
  get [SET_LIKE](): true {
    return true;
  }

  /**
   * Whether `value` is a member: the same as `has`. Every collection here has `contains`.
   *
   * @complexity O(1)
   */
  override contains(value: T): boolean {
    return this.has(value);
  }

  /**
   * The members, as `Set.prototype.keys` gives them.
   *
   * @complexity O(1) a member
   */
  keys(): EngineIterator<T> {
    return this[Symbol.iterator]();
  }

  /**
   * The members, as `Set.prototype.values` gives them.
   *
   * @complexity O(1) a member
   */
  values(): EngineIterator<T> {
    return this[Symbol.iterator]();
  }

  /**
   * Each member as `[member, member]`, as `Set.prototype.entries` gives them.
   *
   * @complexity O(1) a member
   */
  entries(): EngineIterator<[T, T]> {
    return withNewRows(mapIterator(this, (member): [T, T] => [member, member]));
  }

  /**
   * Calls `callback` for each member, as `Set.prototype.forEach` does.
   *
   * @complexity O(n)
   */
  forEach(callback: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    requireFunction("forEach", "the callback", callback);
    for (const member of this) callback.call(thisArg, member, member, this);
  }

  /**
   * A `Set` of what is in this set or in `other`.
   *
   * @complexity O(n + m)
   */
  union<U>(other: SetOperand<U>): Set<T | U> {
    return callSetMethod("union", this, other);
  }

  /**
   * A `Set` of what is in both this set and `other`, in the order of the smaller.
   *
   * @complexity O(min(n, m)); O(n + m) if a set may have a custom key equality
   */
  intersection<U>(other: SetOperand<U>): Set<T & U> {
    return callSetMethod("intersection", this, other);
  }

  /**
   * A `Set` of what is in this set and not in `other`.
   *
   * @complexity O(n); O(n + m) if a set may have a custom key equality
   */
  difference<U>(other: SetOperand<U>): Set<T> {
    return callSetMethod("difference", this, other);
  }

  /**
   * A `Set` of what is in exactly one of this set and `other`.
   *
   * @complexity O(n + m)
   */
  symmetricDifference<U>(other: SetOperand<U>): Set<T | U> {
    return callSetMethod("symmetricDifference", this, other);
  }

  /**
   * Whether every member of this set is in `other`.
   *
   * @complexity O(n); O(n + m) if a set may have a custom key equality
   */
  isSubsetOf(other: SetOperand<unknown>): boolean {
    return pairWithSet("isSubsetOf", this, other).isSubsetOf();
  }

  /**
   * Whether every member of `other` is in this set.
   *
   * @complexity O(m); O(n + m) if a set may have a custom key equality
   */
  isSupersetOf(other: SetOperand<unknown>): boolean {
    return pairWithSet("isSupersetOf", this, other).isSupersetOf();
  }

  /**
   * Whether this set and `other` share no member.
   *
   * @complexity O(min(n, m)); O(n + m) if a set may have a custom key equality
   */
  isDisjointFrom(other: SetOperand<unknown>): boolean {
    return pairWithSet("isDisjointFrom", this, other).isDisjointFrom();
  }

  /**
   * Whether `other` has every member of this set, and more: Python's `<`.
   *
   * @complexity O(n); O(n + m) if a set may have a custom key equality
   */
  isProperSubsetOf(other: SetOperand<unknown>): boolean {
    return pairWithSet("isProperSubsetOf", this, other).otherHasMore() && this.isSubsetOf(other);
  }

  /**
   * Whether this set has every member of `other`, and more: Python's `>`.
   *
   * @complexity O(m); O(n + m) if a set may have a custom key equality
   */
  isProperSupersetOf(other: SetOperand<unknown>): boolean {
    return pairWithSet("isProperSupersetOf", this, other).setHasMore() && this.isSupersetOf(other);
  }

  /**
   * Whether `other` is a set, of any class, with the same members in any order.
   *
   * @complexity O(n)
   */
  equals(other: unknown): boolean {
    return equalsByContent(this, other);
  }
}

comparesByContent(SetMethods.prototype);

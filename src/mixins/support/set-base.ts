import { requireFunction } from "../../internal/arguments/kinds.js";
import { readSetOperand, type SetOperand } from "../../internal/arguments/set-operand.js";
import { canonicalKeys, type Intern } from "../../internal/keys/canonical-keys.js";
import { comparesByContent, contentEquals } from "../../internal/keys/equality.js";
import type { EngineIterator } from "../../internal/passes/engine-iterator.js";
import { SET_LIKE } from "../../protocols/brands.js";
import { AbstractCollection } from "../abstract-collection.js";

/** The key of a method that is this library's own business, and so must clash with no user's. */
export const CANONICAL: unique symbol = /* @__PURE__ */ Symbol("canonical");

/** What `AbstractSet` and the views share: all of a set but the operators, whose results differ. */
export abstract class SetBase<T> extends AbstractCollection<T> {
  static {
    comparesByContent(SetBase.prototype);
  }

  /** Whether `value` is a member. */
  abstract has(value: T): boolean;

  /** Evidence for `isSetLike`. */
  get [SET_LIKE](): true {
    return true;
  }

  /** Lets a native `Set` tell members apart as this set does, for the length of one operation. */
  protected [CANONICAL](): Intern {
    return canonicalKeys();
  }

  /**
   * Whether `value` is a member: `has`, under the name that every collection here answers to.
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
  *entries(): EngineIterator<[T, T]> {
    for (const member of this) yield [member, member];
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
   * A native `Set` of what is in this set or in `other`.
   *
   * @complexity O(n + m)
   */
  union<U>(other: SetOperand<U>): Set<T | U> {
    const theirs = readSetOperand("union", other).keys();
    const intern = this[CANONICAL]();
    const result = nativeSet<T | U>(this, intern);
    for (const member of theirs) result.add(intern(member));
    return result;
  }

  /**
   * A native `Set` of what is in both this set and `other`, in the order of the smaller.
   *
   * @complexity O(min(n, m))
   */
  intersection<U>(other: SetOperand<U>): Set<T & U> {
    const operand = readSetOperand("intersection", other);
    const [smaller, larger] = this.size <= operand.size ? [this, operand] : [operand.keys(), this];
    const intern = this[CANONICAL]();
    const result = new Set<T & U>();
    // What the other set has too is both a `T` and a `U`.
    for (const member of smaller as Iterable<T & U>) {
      if (larger.has(member)) result.add(intern(member));
    }
    return result;
  }

  /**
   * A native `Set` of what is in this set and not in `other`.
   *
   * @complexity O(n)
   */
  difference<U>(other: SetOperand<U>): Set<T> {
    const operand = readSetOperand("difference", other);
    const intern = this[CANONICAL]();
    const result = nativeSet(this, intern);
    if (this.size <= operand.size) {
      for (const member of result) if (operand.has(member)) result.delete(member);
    } else {
      for (const member of operand.keys()) result.delete(intern(member as T & U));
    }
    return result;
  }

  /**
   * A native `Set` of what is in exactly one of this set and `other`.
   *
   * @complexity O(n + m)
   */
  symmetricDifference<U>(other: SetOperand<U>): Set<T | U> {
    const theirs = readSetOperand("symmetricDifference", other).keys();
    const intern = this[CANONICAL]();
    const result = nativeSet<T | U>(this, intern);
    for (const member of theirs) {
      if (this.has(member as T & U)) result.delete(intern(member));
      else result.add(intern(member));
    }
    return result;
  }

  /**
   * Whether every member of this set is in `other`.
   *
   * @complexity O(n)
   */
  isSubsetOf(other: SetOperand<unknown>): boolean {
    const operand = readSetOperand("isSubsetOf", other);
    return this.size <= operand.size && allAnswer(true, this, operand);
  }

  /**
   * Whether every member of `other` is in this set.
   *
   * @complexity O(m)
   */
  isSupersetOf(other: SetOperand<unknown>): boolean {
    const operand = readSetOperand("isSupersetOf", other);
    return this.size >= operand.size && allAnswer(true, operand.keys(), this);
  }

  /**
   * Whether this set and `other` share no member.
   *
   * @complexity O(min(n, m))
   */
  isDisjointFrom(other: SetOperand<unknown>): boolean {
    const operand = readSetOperand("isDisjointFrom", other);
    return this.size <= operand.size
      ? allAnswer(false, this, operand)
      : allAnswer(false, operand.keys(), this);
  }

  /**
   * Whether `other` has every member of this set, and more: Python's `<`.
   *
   * @complexity O(n)
   */
  isProperSubsetOf(other: SetOperand<unknown>): boolean {
    const operand = readSetOperand("isProperSubsetOf", other);
    return this.size < operand.size && allAnswer(true, this, operand);
  }

  /**
   * Whether this set has every member of `other`, and more: Python's `>`.
   *
   * @complexity O(m)
   */
  isProperSupersetOf(other: SetOperand<unknown>): boolean {
    const operand = readSetOperand("isProperSupersetOf", other);
    return this.size > operand.size && allAnswer(true, operand.keys(), this);
  }

  /**
   * Whether `other` is a set, of any class, with the same members in any order.
   *
   * @complexity O(n)
   */
  equals(other: unknown): boolean {
    return contentEquals(this, other);
  }
}

/** A native `Set` of the canonical form of each of `values`. */
export function nativeSet<T>(values: Iterable<T>, intern: Intern): Set<T> {
  const result = new Set<T>();
  for (const value of values) result.add(intern(value));
  return result;
}

/** Whether `set.has` gives `answer` for each of `values`. It stops at the first that does not. */
function allAnswer<T>(answer: boolean, values: Iterable<T>, set: { has(value: T): boolean }) {
  for (const value of values) if (Boolean(set.has(value)) !== answer) return false;
  return true;
}

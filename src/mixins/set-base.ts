import { readSetOperand, type SetOperand } from "../internal/arguments/set-operand.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { Es2025Methods, type SetRecord } from "../internal/sets/es2025.js";
import { declareBase } from "./support/primitives.js";
import { alias, iterateOver, requireCallback } from "./support/small-bases.js";

/**
 * A `ReadonlySet`, and nothing more, from `size`, `has` and `iterate()`. It has the set methods of
 * ES2025 on every engine, and they compare members as a `Set` does. For a custom key equality,
 * operators, `equals` or `toJSON`, use `KeyedSet` or extend `AbstractSet`.
 *
 * @example
 * class Weekend extends ReadonlySetBase<string> {
 *   readonly size = 2;
 *   has(day: string) {
 *     return day === "sat" || day === "sun";
 *   }
 *   protected iterate() {
 *     return ["sat", "sun"];
 *   }
 * }
 * new Weekend().difference(new Set(["sun", "mon"])); // => new Set(["sat"])
 */
export abstract class ReadonlySetBase<T> {
  /** How many members there are. */
  abstract readonly size: number;

  /** Whether `value` is a member. */
  abstract has(value: T): boolean;

  /** The members, from the start on each call: a native `Set`, an array or any other iterable. */
  protected abstract iterate(): Iterable<T>;

  /**
   * An iterator over the members.
   *
   * @complexity O(1) a member
   */
  values(): EngineIterator<T> {
    return iterateOver(this.iterate());
  }

  /**
   * An iterator that gives each member as `[member, member]`.
   *
   * @complexity O(1) a member
   */
  entries(): EngineIterator<[T, T]> {
    return iterateOver(this.iterate(), (member): [T, T] => [member, member]);
  }

  /**
   * Calls `callback` for each member, as `Set.prototype.forEach` does.
   *
   * @complexity O(n)
   */
  forEach(callback: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    requireCallback("forEach", callback);
    for (const member of this.iterate()) callback.call(thisArg, member, member, this);
  }

  /**
   * A `Set` of what is in this set or in `other`.
   *
   * @complexity O(n + m)
   */
  union<U>(other: SetOperand<U>): Set<T | U> {
    return call("union", this, other);
  }

  /**
   * A `Set` of what is in both this set and `other`, in the order of the smaller.
   *
   * @complexity O(min(n, m))
   */
  intersection<U>(other: SetOperand<U>): Set<T & U> {
    return call("intersection", this, other);
  }

  /**
   * A `Set` of what is in this set and not in `other`.
   *
   * @complexity O(n)
   */
  difference<U>(other: SetOperand<U>): Set<T> {
    return call("difference", this, other);
  }

  /**
   * A `Set` of what is in exactly one of this set and `other`.
   *
   * @complexity O(n + m)
   */
  symmetricDifference<U>(other: SetOperand<U>): Set<T | U> {
    return call("symmetricDifference", this, other);
  }

  /**
   * Whether every member of this set is in `other`.
   *
   * @complexity O(n)
   */
  isSubsetOf(other: SetOperand<unknown>): boolean {
    return call("isSubsetOf", this, other);
  }

  /**
   * Whether every member of `other` is in this set.
   *
   * @complexity O(m)
   */
  isSupersetOf(other: SetOperand<unknown>): boolean {
    return call("isSupersetOf", this, other);
  }

  /**
   * Whether this set and `other` share no member.
   *
   * @complexity O(min(n, m))
   */
  isDisjointFrom(other: SetOperand<unknown>): boolean {
    return call("isDisjointFrom", this, other);
  }
}

export interface ReadonlySetBase<T> {
  /** The same function as `values`, as on a `Set`. */
  keys(): EngineIterator<T>;
  /** The same function as `values`, as on a `Set`. */
  [Symbol.iterator](): EngineIterator<T>;
}

alias(ReadonlySetBase, "values", "keys");
alias(ReadonlySetBase, "values", Symbol.iterator);
declareBase(ReadonlySetBase, ["size", "has", "iterate"]);

/**
 * A `Set`, and nothing more, from `size`, `has`, `iterate()`, `add`, `delete` and `clear`. When
 * TypeScript adds a method to `Set`, this class gains it and yours need not change.
 *
 * @example
 * class EvenNumbers extends SetBase<number> {
 *   private readonly numbers = new Set<number>();
 *   get size() {
 *     return this.numbers.size;
 *   }
 *   has(n: number) {
 *     return this.numbers.has(n);
 *   }
 *   add(n: number) {
 *     if (n % 2 !== 0) throw new RangeError(`${n} is odd`);
 *     this.numbers.add(n);
 *     return this;
 *   }
 *   delete(n: number) {
 *     return this.numbers.delete(n);
 *   }
 *   clear() {
 *     this.numbers.clear();
 *   }
 *   protected iterate() {
 *     return this.numbers;
 *   }
 * }
 * new EvenNumbers().add(2).isSubsetOf(new Set([1, 2])); // => true
 */
export abstract class SetBase<T> extends ReadonlySetBase<T> {
  /** Adds `value`, unless it is a member already. */
  abstract add(value: T): this;

  /** Removes `value`, and returns whether it was a member. */
  abstract delete(value: T): boolean;

  /** Removes every member. */
  abstract clear(): void;
}

export interface SetBase<T> extends Tagged {}

tagAsObject(SetBase);
declareBase(SetBase, ["add", "delete", "clear"]);

/** The caller knows the type of the result. */
function call<Result>(
  name: Exclude<keyof Es2025Methods, "set" | "other">,
  set: SetRecord,
  other: SetOperand<unknown>,
): Result {
  return new Es2025Methods(set, readSetOperand(name, other))[name]() as Result;
}

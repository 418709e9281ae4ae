import { scramble } from "../internal/keys/scramble.js";
import { pairWithKeys, pairWithValues } from "../internal/sets/pair.js";
import { hash } from "../operations/hash.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { declareBase } from "./support/primitives.js";
import { SetMethods } from "./support/set-methods.js";

/**
 * A `SetLike`, assignable to `ReadonlySet`, from `size`, `has(value)` and `iterate()`. Costs are
 * counted in calls to those, for `n` members here and `m` in the argument.
 *
 * `union` and its ES2025 siblings take a set-like and return a native `Set`. The operators `and`,
 * `or`, `sub` and `xor` take any iterable but a string, and return a set of this class; to `and` and
 * `sub`, a mapping stands for its keys. If `has` accepts a member under other spellings, say which
 * member with a `[STORED_KEY](value)` method. If it does not, write `readonly [STORED_KEY] = false`.
 * A class that says neither may have a custom key equality, so operations on it scan both sets.
 *
 * @example
 * class Few<T> extends AbstractSet<T> {
 *   private readonly members: T[];
 *   constructor(values: Iterable<T>) {
 *     super();
 *     this.members = [...new Set(values)];
 *   }
 *   get size() {
 *     return this.members.length;
 *   }
 *   has(value: T) {
 *     return this.members.includes(value);
 *   }
 *   protected iterate() {
 *     return this.members;
 *   }
 * }
 * const few = new Few([1, 2, 3]);
 * few.sub([2]); // => new Few([1, 3])
 * few.union(new Set([4])); // => new Set([1, 2, 3, 4])
 */
export abstract class AbstractSet<T> extends SetMethods<T> {
  /**
   * What is in both this set and `other`, in the order of `other`: Python's `&`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(m); O(n + m) if a set may have a custom key equality
   */
  and(other: NonStringIterable<unknown>): this {
    return this.fromIterable(pairWithKeys("and", this, other).shared() as T[]);
  }

  /**
   * What is in this set or in `other`: Python's `|`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  or(other: NonStringIterable<T>): this {
    const added = pairWithValues("or", this, other).onlyInOther() as T[];
    return this.fromIterable([...this, ...added]);
  }

  /**
   * What is in this set and not in `other`: Python's `-`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  sub(other: NonStringIterable<unknown>): this {
    return this.fromIterable(pairWithKeys("sub", this, other).onlyInSet() as T[]);
  }

  /**
   * What is in exactly one of this set and `other`: Python's `^`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(n + m)
   */
  xor(other: NonStringIterable<T>): this {
    const pair = pairWithValues("xor", this, other);
    return this.fromIterable([...pair.onlyInSet(), ...pair.onlyInOther()] as T[]);
  }

  /**
   * Makes the result of an operator from `values`, which may repeat. Override it if your constructor
   * does not take the members as its one argument. The compiler cannot know that what you make is a
   * `this`, so say so: `return new Tags(this.limit, values) as this`.
   *
   * @complexity that of the constructor
   */
  protected fromIterable(values: readonly T[]): this {
    // Only a convention says that the constructor takes members, so the result is checked.
    const made = new (this.constructor as new (values: readonly T[]) => this)(values);
    // One that takes `...members` makes a set of one member, the array.
    const hasNone = made.size <= 1 && !values.some((value) => made.has(value));
    if (made.size > values.length || (values.length > 0 && hasNone)) {
      const { name } = this.constructor;
      throw new TypeError(
        `new ${name}(values) did not make a set of those values; override fromIterable(values) in ${name} to return new ${name}(…) as this`,
      );
    }
    return made;
  }

  /**
   * A hash of the members that ignores their order. Return it from `hashCode()` to make a set that
   * never changes `Hashable`.
   *
   * @throws {TypeError} if a member cannot be hashed.
   * @complexity O(n)
   */
  protected contentHash(): number {
    let sum = this.size;
    for (const member of this) sum = (sum + scramble(hash(member))) | 0;
    return scramble(sum);
  }
}

declareBase(AbstractSet, ["size", "has", "iterate"]);

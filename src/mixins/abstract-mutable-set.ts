import { emptyCollection, missingKey } from "../errors/missing.js";
import { readKeys } from "../internal/arguments/keys.js";
import { ABSENT, lookupOf } from "../internal/keys/key-lookup.js";
import { pairWithKeys, pairWithValues } from "../internal/sets/pair.js";
import { isHashable } from "../protocols/hashable.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { AbstractSet } from "./abstract-set.js";
import { rejectChangedKeys } from "./support/changed-keys.js";
import { declareBase } from "./support/primitives.js";

/**
 * A `MutableSet` from `size`, `has`, `iterate()`, `add` and `delete`. Costs are counted in calls to
 * those. The argument of any method may be the set itself.
 *
 * @example
 * class Tags extends AbstractMutableSet<string> {
 *   private readonly tags = new Set<string>();
 *   constructor(tags: NonStringIterable<string> = []) {
 *     super();
 *     this.update(tags);
 *   }
 *   get size() {
 *     return this.tags.size;
 *   }
 *   has(tag: string) {
 *     return this.tags.has(tag.toLowerCase());
 *   }
 *   add(tag: string) {
 *     this.tags.add(tag.toLowerCase());
 *     return this;
 *   }
 *   delete(tag: string) {
 *     return this.tags.delete(tag.toLowerCase());
 *   }
 *   protected iterate() {
 *     return this.tags;
 *   }
 * }
 * const tags = new Tags(["Bug", "UI"]);
 * tags.symmetricDifferenceUpdate(["BUG", "Docs"]);
 * [...tags]; // => ["ui", "docs"]
 */
export abstract class AbstractMutableSet<T> extends AbstractSet<T> {
  /** Adds `value`, unless it is a member already. */
  abstract add(value: T): this;

  /** Removes `value`, and returns whether it was a member. */
  abstract delete(value: T): boolean;

  /**
   * Removes `value`, which must be a member.
   *
   * @throws {KeyError} if it is not.
   * @complexity O(1)
   */
  remove(value: T): void {
    if (!this.has(value)) throw missingKey("remove", value);
    this.delete(value);
  }

  /**
   * Removes and returns the first member that iteration gives.
   *
   * @throws {KeyError} if the set is empty, or that member has changed and cannot be found.
   * @complexity O(1) calls. But a native `Set` is slow to start iterating after many deletions at its
   * start, so emptying one with `pop` is O(n²); iterate and then `clear()`, or use `OrderedSet`
   */
  pop(): T {
    if (this.size === 0) throw emptyCollection("pop");
    // Destructuring closes the iterator before anything changes under it.
    const [first] = this;
    if (this.delete(first as T) === false) rejectChangedKeys("pop", this);
    return first as T;
  }

  /**
   * Removes every member.
   *
   * @throws {KeyError} if a member has changed and cannot be found. The others are removed.
   * @complexity O(n)
   */
  clear(): void {
    for (const member of [...this]) this.delete(member);
    rejectChangedKeys("clear", this);
  }

  /**
   * Adds all of `values`: Python's `|=`.
   *
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @complexity O(m)
   */
  update(values: NonStringIterable<T>): void {
    const given = readKeys("update", this, values);
    const lookup = lookupOf(this);
    // Every value is hashed here, so one that cannot be fails before anything changes.
    const additions = given.map((value) => {
      if (!isHashable(value)) return value;
      const member = lookup.find(value);
      return lookup.idOf(member === ABSENT ? value : member) as T;
    });
    for (const value of additions) this.add(value);
  }

  /**
   * Keeps only the members that are among `values`: Python's `&=`. A mapping stands for its keys.
   *
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @complexity O(n + m)
   */
  intersectionUpdate(values: NonStringIterable<unknown>): void {
    const dropped = pairWithKeys("intersectionUpdate", this, values).onlyInSet() as T[];
    const left = dropped.filter((member) => this.delete(member) === false);
    if (left.length > 0) rejectChangedKeys("intersectionUpdate", this);
  }

  /**
   * Removes the members that are among `values`: Python's `-=`. A mapping stands for its keys.
   *
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @complexity O(m); O(n + m) if a set may have a custom key equality
   */
  differenceUpdate(values: NonStringIterable<unknown>): void {
    const dropped = pairWithKeys("differenceUpdate", this, values).shared();
    for (const member of dropped as T[]) this.delete(member);
  }

  /**
   * Removes those of `values` that are members, and adds the others: Python's `^=`. A value that is
   * given twice counts once.
   *
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @complexity O(m); O(n + m) if a set may have a custom key equality
   */
  symmetricDifferenceUpdate(values: NonStringIterable<T>): void {
    const pair = pairWithValues("symmetricDifferenceUpdate", this, values);
    const [dropped, added] = [pair.shared(), pair.onlyInOther()];
    for (const member of dropped as T[]) this.delete(member);
    for (const value of added as T[]) this.add(value);
  }
}

declareBase(AbstractMutableSet, ["add", "delete"]);

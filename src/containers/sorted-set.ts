import { emptyCollection } from "../errors/missing.js";
import { readMany, requireMany } from "../internal/arguments/kinds.js";
import { choosesLast } from "../internal/arguments/options.js";
import { type Orderable, type OrderOptions, readOrder } from "../internal/arguments/order.js";
import { fromStart } from "../internal/arguments/positions.js";
import { changing } from "../internal/hosts/reactive.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { ABSENT, declareLookup } from "../internal/keys/key-lookup.js";
import { AbstractMutableSet } from "../mixins/abstract-mutable-set.js";
import { STORED_KEY } from "../protocols/brands.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { isSetLike } from "../protocols/set-like.js";
import { Tree } from "./sorted/tree.js";
import { spanOf, TreeIterator } from "./sorted/tree-iterator.js";
import { storedKeyIn, treeLookup } from "./sorted/tree-lookup.js";
import { clone } from "./support/clone.js";

/**
 * A set that keeps its members in order, with look-ups by value, by position and by range. Members are
 * ordered, and told apart, as the keys of a `SortedDict` are. Its operators keep its `compare`.
 *
 * @example
 * const ports = new SortedSet([443, 22, 80]);
 * [...ports]; // => [22, 80, 443]
 * ports.ceiling(100); // => 443
 */
export class SortedSet<T> extends AbstractMutableSet<T> {
  private tree: Tree<T, undefined>;

  /** @throws {TypeError} if `values` is a string or is not iterable, or they cannot be ordered. */
  constructor(
    values: NonStringIterable<T> | undefined,
    options: { compare: (a: T, b: T) => number },
  );
  constructor(
    values?: NonStringIterable<T>,
    options?: { compare?: ((a: T, b: T) => number) | undefined },
    ...check: Orderable<T>
  );
  constructor(values: NonStringIterable<T> = [], options?: OrderOptions<T>, ..._check: unknown[]) {
    super();
    this.tree = new Tree<T, undefined>(readOrder("SortedSet", options, ["compare"]).compare);
    requireMany("SortedSet", values);
    for (const value of values) this.add(value);
  }

  /** How many members there are. */
  get size(): number {
    return this.tree.size;
  }

  /**
   * Whether `value` is a member. One that cannot be ordered is not.
   *
   * @complexity O(log n)
   */
  has(value: T): boolean {
    return this.tree.get(value, ABSENT) !== ABSENT;
  }

  /**
   * The member that compares as 0 with `value`.
   *
   * @complexity O(log n)
   */
  [STORED_KEY](value: T): T {
    return storedKeyIn(this, this.tree, value);
  }

  /**
   * Adds `value`, unless it is a member already.
   *
   * @throws {TypeError} if it cannot be ordered among the others.
   * @complexity O(log n)
   */
  add(value: T): this {
    changing(this.tree).set("add", value, undefined);
    return this;
  }

  /**
   * Removes `value`, and returns whether it was a member.
   *
   * @complexity O(log n)
   */
  delete(value: T): boolean {
    return changing(this.tree).delete(value);
  }

  /**
   * Adds all of `values`: Python's `|=`.
   *
   * @throws {TypeError} if `values` is a string, or one cannot be ordered; nothing changes then.
   * @complexity O(m log (n + m))
   */
  override update(values: NonStringIterable<T>): void {
    const additions = readMany("update", values);
    this.tree.rehearse("update", additions);
    for (const value of additions) this.add(value);
  }

  /**
   * Removes those of `values` that are members, and adds the others: Python's `^=`.
   *
   * @throws {TypeError} if `values` is a string, or one cannot be ordered; nothing changes then.
   * @complexity O(m log (n + m))
   */
  override symmetricDifferenceUpdate(values: NonStringIterable<T>): void {
    const operation = "symmetricDifferenceUpdate";
    // A set is passed on as it is, since it may have its own idea of its members.
    const theirs = isSetLike<unknown>(values) ? values : readMany(operation, values);
    this.tree.rehearse(operation, theirs);
    super.symmetricDifferenceUpdate(theirs);
  }

  /**
   * The least member; `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  first(): T | undefined {
    return this.at(0);
  }

  /**
   * The greatest member; `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  last(): T | undefined {
    return this.at(-1);
  }

  /**
   * The member at `index`, counted from the end if negative; `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  at(index: number): T | undefined {
    return this.tree.entryAt(fromStart(index, this.size))?.[0];
  }

  /**
   * How many members are less than `value`: its position, or the one that it would take.
   *
   * @complexity O(log n)
   */
  bisectLeft(value: T): number {
    return this.tree.rank("bisectLeft", value, false);
  }

  /**
   * How many members are no greater than `value`.
   *
   * @complexity O(log n)
   */
  bisectRight(value: T): number {
    return this.tree.rank("bisectRight", value, true);
  }

  /**
   * The greatest member that is no greater than `value`; `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  floor(value: T): T | undefined {
    return this.tree.entryAt(this.tree.rank("floor", value, true) - 1)?.[0];
  }

  /**
   * The least member that is no less than `value`; `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  ceiling(value: T): T | undefined {
    return this.tree.entryAt(this.tree.rank("ceiling", value, false))?.[0];
  }

  /**
   * The members from `start` up to but not including `stop`; `undefined` leaves an end open. Nothing
   * is copied: each pass sees the set as it is then.
   *
   * @complexity O(log n), then O(1) a member
   */
  range(start?: T, stop?: T): Reiterable<T> & { reversed(): Reiterable<T> } {
    return spanOf(this.tree, "key", { start, stop });
  }

  /**
   * Removes and returns the greatest member or, with `{ last: false }`, the least.
   *
   * @throws {KeyError} if the set is empty.
   * @complexity O(log n)
   */
  override pop(options?: { last?: boolean }): T {
    const member = (choosesLast("pop", options) ? this.last() : this.first()) as T;
    if (this.size === 0) throw emptyCollection("pop");
    this.delete(member);
    return member;
  }

  /**
   * Removes every member.
   *
   * @complexity O(1)
   */
  override clear(): void {
    changing(this.tree).clear();
  }

  /**
   * The members, greatest first. Nothing is copied: each pass sees the set as it is then.
   *
   * @complexity O(1), then O(1) a member
   */
  reversed(): Reiterable<T> {
    return lazyReiterable("reversed", () => new TreeIterator<T, T>(this.tree, "key", false));
  }

  /**
   * A set of the same class, with the same members and order.
   *
   * @complexity O(n)
   */
  copy(): this {
    return this.withTree(this.tree.copy());
  }

  protected iterate(): Iterable<T> {
    return new TreeIterator<T, T>(this.tree, "key");
  }

  protected override fromIterable(values: readonly T[]): this {
    const set = this.withTree(new Tree(this.tree.compare));
    for (const value of values) set.add(value);
    return set;
  }

  private withTree(tree: Tree<T, undefined>): this {
    const set = clone(SortedSet, this);
    set.tree = tree;
    return set;
  }
}

tagAsObject(SortedSet);
declareLookup(SortedSet.prototype, (set: SortedSet<unknown>) => treeLookup(set, set["tree"]));

export interface SortedSet<T> extends Tagged {}

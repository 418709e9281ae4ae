import { changedKey, emptyCollection } from "../errors/missing.js";
import { readMany } from "../internal/arguments/kinds.js";
import { choosesLast } from "../internal/arguments/options.js";
import {
  type OptionsParameter,
  type OrderByKey,
  readOrder,
  requireItemsFirst,
} from "../internal/arguments/order.js";
import { fromStart } from "../internal/arguments/positions.js";
import { changing } from "../internal/hosts/reactive.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { declareLookup } from "../internal/keys/key-lookup.js";
import { filter } from "../internal/sets/loops.js";
import { pairWithKeys } from "../internal/sets/pair.js";
import { SameEquality } from "../internal/sets/same-equality.js";
import { AbstractMutableSet } from "../mixins/abstract-mutable-set.js";
import { STORED_KEY } from "../protocols/brands.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { isSetLike } from "../protocols/set-like.js";
import { Tree } from "./sorted/tree.js";
import { rangeOf, TreeIterator } from "./sorted/tree-iterator.js";
import { storedKeyIn, treeLookup } from "./sorted/tree-lookup.js";
import { clone } from "./support/clone.js";
import { iteratesAs } from "./support/same-iteration.js";

/**
 * A set that keeps its members in order, with look-ups by value, by position and by range.
 *
 * Members that tie are one member: with `{ key: (player) => player.score }`, a second player with the
 * same score is not added. To keep ties, use a `SortedList`.
 *
 * Its methods take members, even with the `key` option. Copies and the results of `and`, `or`, `sub`
 * and `xor` keep its options.
 *
 * @example
 * const ports = new SortedSet([443, 22, 80]);
 * [...ports]; // => [22, 80, 443]
 * ports.ceiling(100); // => 443
 */
export class SortedSet<T> extends AbstractMutableSet<T> {
  private tree: Tree<T, undefined>;

  /**
   * Takes the members first and the options second, so an empty set of objects is
   * `new SortedSet([], { key })`. Members that are plain objects need `key` or `compare`.
   *
   * @throws {TypeError} if `values` is a string or is not iterable, or they cannot be ordered.
   * @complexity O(n log n), or O(n) for an array or a set that is in order already
   */
  constructor(values: NonStringIterable<T> | undefined, options: OrderByKey<T>);
  constructor(
    values: NonStringIterable<T> | undefined,
    options: { compare: (a: T, b: T) => number; reverse?: boolean | undefined },
  );
  constructor(values?: NonStringIterable<T>, ...options: OptionsParameter<T>);
  constructor(values: NonStringIterable<T> = [], ...[options]: (object | undefined)[]) {
    super();
    this.tree = new Tree("set", readOrder<T, unknown>("SortedSet", options));
    requireItemsFirst("SortedSet", values);
    addAll(this, values);
  }

  /** How many members there are. */
  get size(): number {
    return this.tree.size;
  }

  /**
   * Whether `value` is a member. A value that cannot be ordered is not one.
   *
   * @complexity O(log n)
   */
  has(value: T): boolean {
    return this.tree.has(value);
  }

  /**
   * The member that ties with `value`.
   *
   * @complexity O(log n)
   */
  [STORED_KEY](value: T): T {
    return storedKeyIn(this, this.tree, value);
  }

  /**
   * Adds `value`, unless a member ties with it.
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
   * What is in both this set and `other`, in this set's order: Python's `&`.
   *
   * @throws {TypeError} if `other` is a string or is not iterable.
   * @complexity O(m log n); O((n + m) log n) if the two differ in key equality
   */
  override and(other: NonStringIterable<unknown>): this {
    const pair = pairWithKeys("and", this, other);
    // Members that are read from this set need no search, and are in order already.
    const readsThis = pair instanceof SameEquality && this.size <= 4 * pair.other.size;
    return this.fromIterable((readsThis ? filter(this, pair.other.has) : pair.shared()) as T[]);
  }

  /**
   * Adds all of `values`: Python's `|=`.
   *
   * @throws {TypeError} if `values` is a string, or one cannot be ordered. Nothing changes then.
   * @complexity O(m log (n + m))
   */
  override update(values: NonStringIterable<T>): void {
    const additions = readMany("update", values);
    this.tree.requireInsertable("update", additions);
    for (const value of additions) this.add(value);
  }

  /**
   * Removes those of `values` that are members, and adds the others: Python's `^=`.
   *
   * @throws {TypeError} if `values` is a string, or one cannot be ordered. Nothing changes then.
   * @complexity O(m log (n + m))
   */
  override symmetricDifferenceUpdate(values: NonStringIterable<T>): void {
    const operation = "symmetricDifferenceUpdate";
    // A set is passed on as it is, since it may have a custom key equality.
    const theirs = isSetLike<unknown>(values) ? values : readMany(operation, values);
    this.tree.requireInsertable(operation, theirs);
    super.symmetricDifferenceUpdate(theirs);
  }

  /**
   * The first member in order, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  first(): T | undefined {
    return this.at(0);
  }

  /**
   * The last member in order, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  last(): T | undefined {
    return this.at(-1);
  }

  /**
   * The member at `index`, counted from the end if negative, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  at(index: number): T | undefined {
    return this.tree.keyAt(fromStart(index, this.size));
  }

  /**
   * How many members come before `value`. That is its position, or the one that it would take.
   *
   * @complexity O(log n)
   */
  bisectLeft(value: T): number {
    return this.tree.countBefore("bisectLeft", value);
  }

  /**
   * How many members come before `value` or tie with it.
   *
   * @complexity O(log n)
   */
  bisectRight(value: T): number {
    return this.tree.countThrough("bisectRight", value);
  }

  /**
   * The last member that does not come after `value`, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  floor(value: T): T | undefined {
    return this.tree.keyAt(this.tree.countThrough("floor", value) - 1);
  }

  /**
   * The first member that does not come before `value`, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  ceiling(value: T): T | undefined {
    return this.tree.keyAt(this.tree.countBefore("ceiling", value));
  }

  /**
   * The members from `start` up to but not including `stop`. `undefined` leaves an end open. Nothing
   * is copied: each iteration sees the set as it is then.
   *
   * @complexity O(log n), then O(1) a member
   */
  range(start?: T, stop?: T): Reiterable<T> & { reversed(): Reiterable<T> } {
    return rangeOf(this.tree, "key", { start, stop });
  }

  /**
   * Removes and returns the last member or, with `{ last: false }`, the first.
   *
   * @throws {KeyError} if the set is empty.
   * @complexity O(log n)
   */
  override pop(options?: { last?: boolean }): T {
    const member = (choosesLast("pop", options) ? this.last() : this.first()) as T;
    if (this.size === 0) throw emptyCollection("pop");
    if (this.delete(member) === false) throw changedKey("pop", member);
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
   * The members, last first. Nothing is copied: each iteration sees the set as it is then.
   *
   * @complexity O(1), then O(1) a member
   */
  reversed(): Reiterable<T> {
    return lazyReiterable("reversed", () => new TreeIterator<T, T>(this.tree, "key", false));
  }

  /**
   * A set of the same class, with the same members and options.
   *
   * @complexity O(n)
   */
  copy(): this {
    return this.withTree(this.tree.copy());
  }

  /**
   * The members in order, as an array. `new SortedSet(members, options)` reads it back.
   *
   * @complexity O(n)
   */
  override toJSON(): T[] {
    return iteratesAs(this, SortedSet) ? this.tree.slice(0, this.size) : super.toJSON();
  }

  protected iterate(): Iterable<T> {
    return new TreeIterator<T, T>(this.tree, "key");
  }

  protected override fromIterable(values: readonly T[]): this {
    const set = this.withTree(new Tree("set", this.tree.order));
    addAll(set, values);
    return set;
  }

  private withTree(tree: Tree<T, undefined>): this {
    const set = clone(SortedSet, this);
    set.tree = tree;
    return set;
  }
}

/** Fills an empty set. A subclass's `add` sees every value, and a stream is never held in memory. */
function addAll<T>(set: SortedSet<T>, values: Iterable<T>): void {
  const isInMemory = Array.isArray(values) || isSetLike(values);
  if (isInMemory && set.add === SortedSet.prototype.add) set["tree"].fill("SortedSet", [...values]);
  else for (const value of values) set.add(value);
}

tagAsObject(SortedSet);
declareLookup(SortedSet.prototype, (set: SortedSet<unknown>) => treeLookup(set, set["tree"]));

export interface SortedSet<T> extends Tagged {}

import { changedMeanwhile, notFound } from "../errors/missing.js";
import { readMany } from "../internal/arguments/kinds.js";
import { choosesLast } from "../internal/arguments/options.js";
import {
  type KeyedOrder,
  type OptionsParameter,
  type OwnOrder,
  readOrder,
  requireItemsFirst,
} from "../internal/arguments/order.js";
import { clampedBoundary, itemPosition, strictBoundary } from "../internal/arguments/positions.js";
import { changing } from "../internal/hosts/reactive.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { AbstractSequence } from "../mixins/abstract-sequence.js";
import { equals } from "../operations/equals.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { givenKeys } from "./sorted/node.js";
import { AFTER_TIES, BEFORE_TIES } from "./sorted/search.js";
import { Tree } from "./sorted/tree.js";
import { rangeOf, TreeIterator } from "./sorted/tree-iterator.js";
import { clone } from "./support/clone.js";

/**
 * A sequence that keeps its items sorted. Unlike a `SortedSet`, it keeps every item of a tie, in the
 * order in which they were added. `Key` is what the `key` option returns.
 *
 * @example
 * const board = new SortedList([{ name: "ada", score: 70 }], {
 *   key: (player) => player.score,
 *   reverse: true,
 * });
 * board.add({ name: "alan", score: 90 }).add({ name: "grace", score: 70 });
 * board.slice().map((player) => player.name); // => ["alan", "ada", "grace"]
 * board.bisectLeft(70); // => 1
 */
export class SortedList<T, Key = unknown> extends AbstractSequence<T> {
  private tree: Tree<T, undefined>;

  /**
   * Takes the items first and the options second, so an empty list of objects is
   * `new SortedList([], { key })`. Items that are plain objects need `key` or `compare`.
   *
   * @throws {TypeError} if `values` is a string or is not iterable, or the items cannot be ordered.
   * @complexity O(n log n), or O(n) if the items are sorted already
   */
  constructor(values: NonStringIterable<T> | undefined, options: KeyedOrder<T, Key>);
  constructor(
    values: Items<T, Key> | undefined,
    options: OwnOrder<T> & { readonly key?: undefined },
  );
  constructor(values?: Items<T, Key>, ...options: OptionsParameter<T>);
  constructor(values: NonStringIterable<T> = [], ...[options]: (object | undefined)[]) {
    super();
    this.tree = new Tree("list", readOrder<T, unknown>("SortedList", options));
    requireItemsFirst("SortedList", values);
    if (this.add === SortedList.prototype.add) this.tree.fill("SortedList", [...values]);
    else for (const value of values) this.add(value);
  }

  /** How many items there are. */
  get length(): number {
    return this.tree.size;
  }

  /**
   * Adds `item`, after any items that tie with it.
   *
   * @throws {TypeError} if it cannot be ordered among the others. Nothing changes then.
   * @complexity O(log n)
   */
  add(item: T): this {
    changing(this.tree).set("add", item, undefined);
    return this;
  }

  /**
   * Adds all of `items`.
   *
   * @throws {TypeError} if `items` is a string, or one cannot be ordered. Nothing changes then.
   * @complexity O(m log (n + m)) for m items
   */
  update(items: NonStringIterable<T>): void {
    const additions = readMany("update", items);
    this.tree.requireInsertable("update", additions);
    for (const item of additions) this.add(item);
  }

  /**
   * Removes the first item that `equals` `item`. Other items that tie with it stay.
   *
   * @throws {ValueError} if there is no such item.
   * @complexity O(log n + t) for t ties, or O(n) if it is absent or its key has changed
   */
  remove(item: T): void {
    const { tree } = this;
    const start = tree.rank(undefined, tree.sortKey(item), BEFORE_TIES);
    const position = findEqual(tree, item, start, tree.size) ?? findEqual(tree, item, 0, start);
    if (position === undefined) throw notFound("remove", item);
    this.removeAt(position);
  }

  /**
   * Removes and returns the item at `index`. A negative index counts from the end.
   *
   * @throws {IndexError} if there is no such item.
   * @throws {TypeError} if `index` is fractional or `NaN`.
   * @complexity O(log n)
   */
  removeAt(index: number): T {
    return changing(this.tree).deleteAt(itemPosition("removeAt", index, this.length));
  }

  /**
   * Removes and returns the last item or, with `{ last: false }`, the first. Like an array, an empty
   * list returns `undefined`.
   *
   * @complexity O(log n)
   */
  pop(options?: { last?: boolean }): T | undefined {
    const index = choosesLast("pop", options) ? -1 : 0;
    return this.length > 0 ? this.removeAt(index) : undefined;
  }

  /**
   * Removes every item.
   *
   * @complexity O(1)
   */
  clear(): void {
    changing(this.tree).clear();
  }

  /**
   * How many items come before `key` and its ties. With the `key` option, pass a key and not an item.
   *
   * @throws {TypeError} if `key` cannot be ordered among the items.
   * @complexity O(log n)
   */
  bisectLeft(key: Key): number {
    return this.tree.rank("bisectLeft", key, BEFORE_TIES);
  }

  /**
   * How many items come before `key` or tie with it. With the `key` option, pass a key and not an item.
   *
   * @throws {TypeError} if `key` cannot be ordered among the items.
   * @complexity O(log n)
   */
  bisectRight(key: Key): number {
    return this.tree.rank("bisectRight", key, AFTER_TIES);
  }

  /**
   * The items from `start` up to but not including `stop`, in the list's order. With the `key` option,
   * the bounds are keys. `undefined` leaves an end open. Nothing is copied: each iteration sees the
   * list as it is then.
   *
   * @example
   * const words = new SortedList(["toast", "jam", "a", "tea"], { key: (word) => word.length });
   * [...words.range(2, 5)]; // => ["jam", "tea"]
   *
   * @throws {TypeError} if a bound cannot be ordered among the items.
   * @complexity O(log n), then O(1) an item
   */
  range(start?: Key, stop?: Key): Reiterable<T> & { reversed(): Reiterable<T> } {
    return rangeOf(this.tree, "key", { start, stop });
  }

  /**
   * Whether an item `equals` `value`. Only the items that tie with `value` are checked.
   *
   * @complexity O(log n + t) for t ties
   */
  override contains(value: T): boolean {
    return findEqual(this.tree, value, ...tiesOf(this.tree, value)) !== undefined;
  }

  /**
   * Whether an item, from `fromIndex` on, is `value` itself, as for an array. `contains` is faster.
   *
   * @complexity O(n)
   */
  override includes(value: T, fromIndex?: number): boolean {
    return this.slice(fromIndex).includes(value);
  }

  /**
   * The position of the first item that `equals` `value`, from `start` up to but not including `stop`.
   * Negative bounds count from the end. Only the items that tie with `value` are checked.
   *
   * @throws {ValueError} if there is no such item.
   * @throws {TypeError} if a bound is fractional or `NaN`.
   * @complexity O(log n + t) for t ties
   */
  override index(value: T, start = 0, stop = Infinity): number {
    const [first, end] = tiesOf(this.tree, value);
    const from = Math.max(first, strictBoundary("index", start, this.length));
    const to = Math.min(end, strictBoundary("index", stop, this.length));
    const position = findEqual(this.tree, value, from, to);
    if (position === undefined) throw notFound("index", value);
    return position;
  }

  /**
   * How many items `equals` `value`. Only the items that tie with `value` are checked.
   *
   * @complexity O(log n + t) for t ties
   */
  override count(value: T): number {
    const ties = this.tree.slice(...tiesOf(this.tree, value));
    return ties.filter((item) => equals(item, value)).length;
  }

  /**
   * The items from `start` up to but not including `end`, as `Array.prototype.slice` gives them.
   *
   * @complexity O(log n + k) for k items
   */
  override slice(start?: number, end = Infinity): T[] {
    return this.tree.slice(clampedBoundary(start, this.length), clampedBoundary(end, this.length));
  }

  /**
   * The items in order, as an array. `new SortedList(items, options)` reads it back.
   *
   * @complexity O(n)
   */
  override toJSON(): T[] {
    return this.slice();
  }

  /**
   * Starts an iteration, which throws if items are added or removed before it ends.
   *
   * @complexity O(1) an item
   */
  override [Symbol.iterator](): EngineIterator<T> {
    return new TreeIterator<T, T>(this.tree, "key");
  }

  /**
   * The items, last first. Nothing is copied: each iteration sees the list as it is then.
   *
   * @complexity O(1), then O(1) an item
   */
  override reversed(): Reiterable<T> {
    return lazyReiterable("reversed", () => new TreeIterator<T, T>(this.tree, "key", false));
  }

  /**
   * A list of the same class, with the same items and options.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone(SortedList, this);
    copy.tree = this.tree.copy();
    return copy;
  }

  /** It takes O(log n), and so does `at`. */
  protected getItem(index: number): T {
    return this.tree.keyAt(index) as T;
  }
}

/** The items of a list that has no `key` option. `Key` is inferred from them too. */
type Items<T, Key> = NonStringIterable<T> & Iterable<Key>;

/** The positions of the items that tie with `item`. There are none if it cannot be ordered. */
function tiesOf<T>(tree: Tree<T, undefined>, item: T): [from: number, to: number] {
  const sortKey = tree.sortKey(item);
  return [tree.rank(undefined, sortKey, BEFORE_TIES), tree.rank(undefined, sortKey, AFTER_TIES)];
}

/** The first position from `from` up to but not including `to` whose item `equals` `value`. */
function findEqual<T>(tree: Tree<T, undefined>, value: T, from: number, to: number) {
  const { changes } = tree;
  for (let position = from; position < to; ) {
    const [leaf, offset] = tree.locate(position);
    const items = givenKeys(leaf);
    for (let at = offset; at < items.length && position < to; at++, position++) {
      const isEqual = equals(items[at], value);
      if (changes !== tree.changes) throw changedMeanwhile("SortedList", "an equals method");
      if (isEqual) return position;
    }
  }
  return undefined;
}

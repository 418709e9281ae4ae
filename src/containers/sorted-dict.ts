import { changedKey, emptyCollection } from "../errors/missing.js";
import {
  type EntrySource,
  type InitialEntries,
  readEntries,
} from "../internal/arguments/entries.js";
import { choosesLast } from "../internal/arguments/options.js";
import { type OrderByKey, type OrderOptions, readOrder } from "../internal/arguments/order.js";
import { fromStart } from "../internal/arguments/positions.js";
import { changing } from "../internal/hosts/reactive.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { declareLookup } from "../internal/keys/key-lookup.js";
import { AbstractMutableMapping } from "../mixins/abstract-mutable-mapping.js";
import { STORED_KEY } from "../protocols/brands.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { Tree } from "./sorted/tree.js";
import { rangeOf, TreeIterator } from "./sorted/tree-iterator.js";
import { storedKeyIn, treeLookup } from "./sorted/tree-lookup.js";
import { clone } from "./support/clone.js";

/**
 * A mapping that keeps its keys in order, with look-ups by key, by position and by range. Keys that
 * tie are one key.
 *
 * Without `key` or `compare`, the keys are all numbers or bigints, all strings, all booleans, all
 * dates, or all tuples of those. `has`, `get` and `delete` treat a key that cannot be ordered as
 * absent. The other methods throw a `TypeError`.
 *
 * @example
 * const grades = new SortedDict([[90, "A"], [0, "C"], [75, "B"]]);
 * [...grades.values()]; // => ["C", "B", "A"]
 * grades.floor(82); // => [75, "B"]
 */
export class SortedDict<K = string, V = unknown> extends AbstractMutableMapping<K, V> {
  private tree: Tree<K, V>;

  /**
   * Takes the entries first and the options second: `new SortedDict([], { reverse: true })`. The `key`
   * option is called with each key of the mapping, and returns what to compare in its place.
   *
   * @throws {TypeError} if `source` is not a mapping, `[key, value]` entries or a plain object, or if
   * its keys cannot be ordered.
   * @complexity O(n log n)
   */
  constructor(source: InitialEntries<K, V> | undefined, options: OrderByKey<K>);
  constructor(
    source?: InitialEntries<K, V>,
    options?: Omit<OrderOptions<K>, "compare"> & { compare?: ((a: K, b: K) => number) | undefined },
  );
  constructor(source: InitialEntries<K, V> = [], options?: object) {
    super();
    this.tree = new Tree("mapping", readOrder<K, unknown>("SortedDict", options));
    for (const [key, value] of readEntries<K, V>("SortedDict", source)) this.set(key, value);
  }

  /** How many entries there are. */
  get size(): number {
    return this.tree.size;
  }

  /**
   * Whether there is an entry for `key`, even one whose value is `undefined`.
   *
   * @complexity O(log n)
   */
  has(key: K): boolean {
    return this.tree.has(key);
  }

  /**
   * The stored key that ties with `key`.
   *
   * @complexity O(log n)
   */
  [STORED_KEY](key: K): K {
    return storedKeyIn(this, this.tree, key);
  }

  /**
   * The value under `key`, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  get(key: K): V | undefined {
    return this.tree.get(key);
  }

  /**
   * Stores `value` under `key`.
   *
   * @throws {TypeError} if `key` cannot be ordered among the others.
   * @complexity O(log n)
   */
  set(key: K, value: V): this {
    changing(this.tree).set("set", key, value);
    return this;
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @complexity O(log n)
   */
  delete(key: K): boolean {
    return changing(this.tree).delete(key);
  }

  /**
   * Sets every entry of `source`: a mapping, `[key, value]` entries, or a plain object.
   *
   * @throws {TypeError} if `source` is none of those or a key cannot be ordered. Nothing is set then.
   * @complexity O(m log (n + m)) for m entries
   */
  override update<Name extends K & string = never>(source: EntrySource<K, V, Name>): void {
    const entries = readEntries<K, V>("update", source);
    this.tree.requireInsertable(
      "update",
      entries.map(([key]) => key),
    );
    for (const [key, value] of entries) this.set(key, value);
  }

  /**
   * The first entry in order, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  first(): [K, V] | undefined {
    return this.entryAt(0);
  }

  /**
   * The last entry in order, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  last(): [K, V] | undefined {
    return this.entryAt(-1);
  }

  /**
   * The entry at `index`, counted from the end if negative, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  entryAt(index: number): [K, V] | undefined {
    return this.tree.entryAt(fromStart(index, this.size));
  }

  /**
   * How many keys come before `key`. That is its position, or the one that it would take.
   *
   * @complexity O(log n)
   */
  bisectLeft(key: K): number {
    return this.tree.countBefore("bisectLeft", key);
  }

  /**
   * How many keys come before `key` or tie with it.
   *
   * @complexity O(log n)
   */
  bisectRight(key: K): number {
    return this.tree.countThrough("bisectRight", key);
  }

  /**
   * The last entry whose key does not come after `key`, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  floor(key: K): [K, V] | undefined {
    return this.tree.entryAt(this.tree.countThrough("floor", key) - 1);
  }

  /**
   * The first entry whose key does not come before `key`, or `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  ceiling(key: K): [K, V] | undefined {
    return this.tree.entryAt(this.tree.countBefore("ceiling", key));
  }

  /**
   * The entries from key `start` up to but not including key `stop`. `undefined` leaves an end open.
   * Nothing is copied: each iteration sees the mapping as it is then.
   *
   * @example
   * const rooms = new SortedDict([[1, "a"], [2, "b"], [3, "c"]]);
   * [...rooms.range(1, 3)]; // => [[1, "a"], [2, "b"]]
   * [...rooms.range(2).reversed()]; // => [[3, "c"], [2, "b"]]
   *
   * @complexity O(log n), then O(1) an entry
   */
  range(start?: K, stop?: K): Reiterable<[K, V]> & { reversed(): Reiterable<[K, V]> } {
    return rangeOf(this.tree, "entry", { start, stop });
  }

  /**
   * Removes and returns the last entry or, with `{ last: false }`, the first.
   *
   * @throws {KeyError} if the mapping is empty.
   * @complexity O(log n)
   */
  override popItem(options?: { last?: boolean }): [K, V] {
    const entry = choosesLast("popItem", options) ? this.last() : this.first();
    if (entry === undefined) throw emptyCollection("popItem");
    if (this.delete(entry[0]) === false) throw changedKey("popItem", entry[0]);
    return entry;
  }

  /**
   * Removes every entry.
   *
   * @complexity O(1)
   */
  override clear(): void {
    changing(this.tree).clear();
  }

  /**
   * An iterator of the entries, in order. To iterate more than once, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    return withNewRows(new TreeIterator<K, [K, V]>(this.tree, "entry"));
  }

  /**
   * An iterator of the values, in order. To iterate more than once, use `valuesView`.
   *
   * @complexity O(1) a value
   */
  override values(): EngineIterator<V> {
    if (this.entries !== SortedDict.prototype.entries) return super.values();
    return new TreeIterator<K, V>(this.tree, "value");
  }

  /**
   * The entries, last first. Nothing is copied: each iteration sees the mapping as it is then.
   *
   * @complexity O(1), then O(1) an entry
   */
  reversed(): Reiterable<[K, V]> {
    return withNewRows(
      lazyReiterable("reversed", () => new TreeIterator<K, [K, V]>(this.tree, "entry", false)),
    );
  }

  /**
   * A mapping of the same class, with the same entries and options.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone(SortedDict, this);
    copy.tree = this.tree.copy();
    return copy;
  }

  protected iterate(): Iterable<K> {
    return new TreeIterator<K, K>(this.tree, "key");
  }
}

tagAsObject(SortedDict);
declareLookup(SortedDict.prototype, (dict: SortedDict<unknown>) => treeLookup(dict, dict["tree"]));

export interface SortedDict<K = string, V = unknown> extends Tagged {}

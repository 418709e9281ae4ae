import { ValueError } from "../errors/classes.js";
import { describe } from "../errors/describe.js";
import { changedKey, emptyCollection, missingKey } from "../errors/missing.js";
import { type InitialEntries, readEntries } from "../internal/arguments/entries.js";
import { readKeys } from "../internal/arguments/keys.js";
import { readMany, requireFunction } from "../internal/arguments/kinds.js";
import { choosesLast } from "../internal/arguments/options.js";
import { clampedBoundary, fromStart, strictBoundary } from "../internal/arguments/positions.js";
import { changing } from "../internal/hosts/reactive.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { comparesByContent } from "../internal/keys/equals-methods.js";
import { declareLookup, lookupOf } from "../internal/keys/key-lookup.js";
import { compareByDefault, isOrder } from "../internal/order/comparing.js";
import { badComparison } from "../internal/order/errors.js";
import { AbstractMutableMapping } from "../mixins/abstract-mutable-mapping.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { clone } from "./support/clone.js";
import { NO_SLOT } from "./table/slot-order.js";
import { Table } from "./table/table.js";
import { TableIterator } from "./table/table-iterator.js";

/**
 * A mapping whose order you control: entries move to either end, and leave from either, in O(1).
 *
 * @example
 * const jobs = new OrderedDict([["build", 1], ["test", 2]]);
 * jobs.moveToEnd("build");
 * jobs.popItem({ last: false }); // => ["test", 2]
 */
export class OrderedDict<K = string, V = unknown> extends AbstractMutableMapping<K, V> {
  private table = new Table<K, V>();

  /** @throws {TypeError} unless `source` is a mapping, `[key, value]` entries or a plain object. */
  constructor(source: InitialEntries<K, V> = []) {
    super();
    for (const [key, value] of readEntries<K, V>("OrderedDict", source)) this.set(key, value);
  }

  /**
   * An `OrderedDict` with the same `value` under each of `keys`.
   *
   * @example
   * [...OrderedDict.fromKeys(["a", "b", "a"], 0)]; // => [["a", 0], ["b", 0]]
   *
   * @throws {TypeError} if `keys` is a string or is not iterable.
   * @complexity O(n)
   */
  static fromKeys<K>(keys: NonStringIterable<K>): OrderedDict<K, undefined>;
  static fromKeys<K, V>(keys: NonStringIterable<K>, value: V): OrderedDict<K, V>;
  static fromKeys<K>(keys: NonStringIterable<K>, value?: unknown): OrderedDict<K, unknown> {
    const dict = new OrderedDict<K, unknown>();
    for (const key of readKeys("fromKeys", dict, keys)) dict.set(key, value);
    return dict;
  }

  /** How many entries there are. */
  get size(): number {
    return this.table.size;
  }

  /**
   * Whether there is an entry for `key`, even one whose value is `undefined`.
   *
   * @complexity O(1)
   */
  has(key: K): boolean {
    return this.table.find(key) !== NO_SLOT;
  }

  /**
   * The value under `key`; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  get(key: K): V | undefined {
    return this.table.valueAt(this.table.find(key));
  }

  /**
   * Stores `value` under `key`. A new key goes last; one that is there keeps its place.
   *
   * @complexity O(1), amortized
   */
  set(key: K, value: V): this {
    changing(this.table).set(key, value);
    return this;
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @complexity O(1), amortized
   */
  delete(key: K): boolean {
    return changing(this.table).delete(key);
  }

  /**
   * Removes every entry.
   *
   * @complexity O(1)
   */
  override clear(): void {
    changing(this.table).clear();
  }

  /**
   * An iterator over the values, as on a `Map`. To read them more than once, use `valuesView`.
   *
   * @complexity O(1) a value
   */
  override values(): EngineIterator<V> {
    return new TableIterator<V>(this.table, "value");
  }

  /**
   * An iterator over the entries, as on a `Map`. To read them more than once, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    return withNewRows(new TableIterator<[K, V]>(this.table, "entry"));
  }

  /**
   * The entries, last first. Nothing is copied: each iteration sees the mapping as it is then.
   *
   * @complexity O(1), then O(1) an entry
   */
  reversed(): Reiterable<[K, V]> {
    return withNewRows(
      lazyReiterable("reversed", () => new TableIterator<[K, V]>(this.table, "entry", false)),
    );
  }

  /**
   * A mapping of the same class, with the same entries.
   *
   * @complexity O(n)
   */
  copy(): this {
    return this.withTable(this.table.copy());
  }

  /**
   * The first entry; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  first(): [K, V] | undefined {
    return this.entryIn(this.table.findEnd(false));
  }

  /**
   * The last entry; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  last(): [K, V] | undefined {
    return this.entryIn(this.table.findEnd(true));
  }

  /**
   * Moves `key` to the end or, with `{ last: false }`, to the start.
   *
   * @example
   * const recent = new OrderedDict([["a", 1], ["b", 2]]);
   * recent.moveToEnd("a");
   * [...recent.keys()]; // => ["b", "a"]
   *
   * @throws {KeyError} if `key` is absent.
   * @complexity O(1)
   */
  moveToEnd(key: K, options?: { last?: boolean }): void {
    changing(this.table).move(this.slotOf("moveToEnd", key), choosesLast("moveToEnd", options));
  }

  /**
   * Removes and returns the last entry or, with `{ last: false }`, the first.
   *
   * @throws {KeyError} if the mapping is empty.
   * @complexity O(1), amortized
   */
  override popItem(options?: { last?: boolean }): [K, V] {
    const entry = this.entryIn(this.table.findEnd(choosesLast("popItem", options)));
    if (entry === undefined) throw emptyCollection("popItem");
    const [key] = entry;
    if (this.delete(key) === false && !this.has(key)) throw changedKey("popItem", key);
    return entry;
  }

  /**
   * Changes the key of an entry, which keeps its value and its place.
   *
   * @example
   * const row = new OrderedDict({ id: 7, nmae: 8, age: 9 });
   * row.rename("nmae", "name");
   * [...row.keys()]; // => ["id", "name", "age"]
   *
   * @throws {KeyError} if `key` is absent.
   * @throws {ValueError} if another entry has `newKey`.
   * @complexity O(1)
   */
  rename(key: K, newKey: K): void {
    const slot = this.slotOf("rename", key);
    const taken = this.table.find(newKey);
    if (taken === NO_SLOT) changing(this.table).setKey(slot, newKey);
    else if (taken !== slot) {
      throw new ValueError(`rename: ${describe(newKey)} is there already; delete it first`);
    }
  }

  /**
   * Sorts the entries in place, keeping the order of ties. Without `compare` it sorts by key, as a
   * `SortedDict` does.
   *
   * @example
   * const prices = new OrderedDict({ tea: 3, jam: 2 });
   * [...prices.sort(([, a], [, b]) => a - b).keys()]; // => ["jam", "tea"]
   *
   * @throws {TypeError} if two entries cannot be ordered; nothing moves then.
   * @complexity O(n log n)
   */
  sort(
    compare: (a: [K, V], b: [K, V]) => number = (a, b) => compareByDefault("sort", a[0], b[0]),
  ): this {
    requireFunction("sort", "compare", compare);
    const sorted = [...this].sort((a, b) => {
      const order = compare(a, b);
      if (isOrder(order)) return order;
      throw badComparison("sort", a[0], b[0], order);
    });
    return this.lead(sorted.map(([key]) => this.slotOf("sort", key)));
  }

  /**
   * Reverses the entries in place.
   *
   * @complexity O(n)
   */
  reverse(): this {
    return this.lead(this.table.order.slots().reverse());
  }

  /**
   * Puts `keys` first, in the order given. The other entries follow in the order that they had.
   *
   * @example
   * const row = new OrderedDict({ age: 36, name: 1, id: 7 });
   * [...row.reorder(["id", "name"]).keys()]; // => ["id", "name", "age"]
   *
   * @throws {KeyError} if a key is absent; nothing moves then. One given twice takes its first place.
   * @complexity O(n)
   */
  reorder(keys: NonStringIterable<K>): this {
    return this.lead(readMany("reorder", keys).map((key) => this.slotOf("reorder", key)));
  }

  /**
   * The entry at `index`, counted from the end if negative; `undefined` if there is none.
   *
   * @complexity O(distance to the nearer end)
   */
  entryAt(index: number): [K, V] | undefined {
    return this.entryIn(this.slotAt(fromStart(index, this.size)));
  }

  /**
   * The position of `key`; -1 if it is absent.
   *
   * @complexity O(position)
   */
  indexOfKey(key: K): number {
    const { order } = this.table;
    let position = -1;
    for (let slot = this.table.find(key); slot !== NO_SLOT; slot = order.step(slot, false))
      position++;
    return position;
  }

  /**
   * Stores `value` under `key`, and puts the entry before position `index` of the others, counted
   * from the end if negative. Past an end means at that end.
   *
   * @example
   * const steps = new OrderedDict({ build: 1, ship: 3 });
   * steps.insertAt(1, "test", 2);
   * [...steps.keys()]; // => ["build", "test", "ship"]
   *
   * @throws {TypeError} if `index` is fractional or `NaN`.
   * @complexity O(n)
   */
  insertAt(index: number, key: K, value: V): void {
    const position = strictBoundary("insertAt", index, this.size - Number(this.has(key)));
    this.set(key, value);
    const slot = this.slotOf("insertAt", key);
    const others = this.table.order.slots().filter((other) => other !== slot);
    this.lead([...others.slice(0, position), slot]);
  }

  /**
   * A mapping of the same class, with the entries from position `start` up to but not including
   * `end`. Positions are read as `Array.prototype.slice` reads them.
   *
   * @complexity O(k + distance to the nearer end) for k entries
   */
  slice(start?: number, end = Infinity): this {
    const from = clampedBoundary(start, this.size);
    return this.withTable(
      this.table.copy(this.slotAt(from), clampedBoundary(end, this.size) - from),
    );
  }

  /**
   * Whether `other` is a mapping with the same keys and equal values. Order counts only if it is an
   * `OrderedDict` too.
   *
   * @complexity O(n)
   */
  override equals(other: unknown): boolean {
    return this.inStepWith(other) && super.equals(other);
  }

  protected iterate(): Iterable<K> {
    return new TableIterator<K>(this.table, "key");
  }

  private withTable(table: Table<K, V>): this {
    const copy = clone(OrderedDict, this);
    copy.table = table;
    return copy;
  }

  /** Whether `other` has the same keys in the same order, or is not ordered. */
  private inStepWith(other: unknown): boolean {
    if (!(other instanceof OrderedDict)) return true;
    const theirs = other.table.order.slots();
    const keys = Array.from(this.keys(), lookupOf(this).idOf);
    return keys.every((key, position) => other.table.find(key) === theirs[position]);
  }

  private slotOf(operation: string, key: K): number {
    const slot = this.table.find(key);
    if (slot === NO_SLOT) throw missingKey(operation, key);
    return slot;
  }

  private slotAt(position: number): number {
    const { order, size } = this.table;
    if (position < 0 || position >= size) return NO_SLOT;
    const forward = position < size / 2;
    let slot = NO_SLOT;
    for (let steps = forward ? position + 1 : size - position; steps > 0; steps--) {
      slot = order.step(slot, forward);
    }
    return slot;
  }

  private entryIn(slot: number): [K, V] | undefined {
    return slot === NO_SLOT ? undefined : this.table.entryAt(slot);
  }

  private lead(slots: readonly number[]): this {
    this.table.order = this.table.order.rearranged(slots);
    return this;
  }
}

tagAsObject(OrderedDict);
declareLookup(OrderedDict.prototype, (dict: OrderedDict<unknown>) => dict["table"].lookup(dict));
comparesByContent(OrderedDict.prototype, (self: OrderedDict, other) => self["inStepWith"](other));

export interface OrderedDict<K = string, V = unknown> extends Tagged {}

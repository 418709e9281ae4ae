import { emptyCollection } from "../errors/missing.js";
import {
  type EntrySource,
  type InitialEntries,
  readEntries,
} from "../internal/arguments/entries.js";
import {
  type OptionsParameter,
  type OrderByKey,
  type OwnOrder,
  readOrder,
} from "../internal/arguments/order.js";
import { changing } from "../internal/hosts/reactive.js";
import { fieldOf } from "../internal/hosts/refs.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import { declareLookup, lookupOf } from "../internal/keys/key-lookup.js";
import { keyUnder, requireComparable } from "../internal/order/comparing.js";
import { AbstractMutableMapping } from "../mixins/abstract-mutable-mapping.js";
import { printWithoutThrowing } from "./priority/printing.js";
import { PriorityTable } from "./priority/priority-table.js";
import { clone } from "./support/clone.js";

/**
 * A priority queue in which an item can be cancelled or given a new priority. It is a mapping from
 * each item to its priority. `popItem` removes the entry with the least priority, or with `reverse`
 * the greatest. Equal priorities leave in the order in which they were set.
 *
 * Items are compared as the keys of an `OrderedDict` are, and need no order. Iteration gives the
 * entries in the order of `popItem`.
 *
 * @example
 * const jobs = new PriorityDict({ build: 2, test: 3, lint: 3 });
 * jobs.set("deploy", 9);
 * jobs.set("lint", 1);
 * jobs.delete("build");
 * jobs.popItem(); // => ["lint", 1]
 * [...jobs.keys()]; // => ["test", "deploy"]
 */
export class PriorityDict<K = string, V = number> extends AbstractMutableMapping<K, V> {
  private table: PriorityTable<K, V>;

  /**
   * Takes the entries first and the options second: `new PriorityDict([], { reverse: true })`. The
   * options apply to the priorities, not to the items.
   *
   * @throws {TypeError} if `source` is not a mapping, `[item, priority]` entries or a plain object,
   * or if the priorities cannot be ordered.
   * @complexity O(n log n)
   */
  constructor(source: InitialEntries<K, V> | undefined, options: OrderByKey<V>);
  constructor(source: InitialEntries<K, V> | undefined, options: OwnOrder<V>);
  constructor(source?: InitialEntries<K, V>, ...options: OptionsParameter<V>);
  constructor(source: InitialEntries<K, V> = [], ...[options]: (object | undefined)[]) {
    super();
    this.table = new PriorityTable(readOrder<V, unknown>("PriorityDict", options));
    for (const [item, priority] of readEntries<K, V>("PriorityDict", source)) {
      this.set(item, priority);
    }
  }

  /** How many items there are. */
  get size(): number {
    return this.table.heap.cells.length;
  }

  /**
   * Whether `item` is in the queue.
   *
   * @complexity O(1)
   */
  has(item: K): boolean {
    return this.table.index.has(item);
  }

  /**
   * The priority of `item`, or `undefined` if it is not in the queue.
   *
   * @complexity O(1)
   */
  get(item: K): V | undefined {
    const entry = this.table.index.get(item);
    return entry && fieldOf(entry, "priority");
  }

  /**
   * Adds `item`, or changes its priority. Either way, it goes behind the items of equal priority.
   *
   * @throws {TypeError} if `priority` cannot be ordered. Nothing changes then.
   * @complexity O(log n)
   */
  set(item: K, priority: V): this {
    changing(this.table).set(item, priority);
    return this;
  }

  /**
   * Cancels `item`, and returns whether it was in the queue.
   *
   * @complexity O(log n)
   */
  delete(item: K): boolean {
    return changing(this.table).delete(item);
  }

  /**
   * Sets every entry of `source`: a mapping, `[item, priority]` entries, or a plain object.
   *
   * @throws {TypeError} if `source` is none of those, or a priority cannot be compared with the one at
   * the front of the queue. Nothing is set then.
   * @complexity O(m log (n + m)) for m entries
   */
  override update<Name extends K & string = never>(source: EntrySource<K, V, Name>): void {
    const entries = readEntries<K, V>("update", source);
    const { order, cells } = this.table.heap;
    const front = cells.slice(0, 1).map(({ key }) => key);
    const keys = entries.map(([, priority]) => keyUnder(order, priority));
    requireComparable("update", order, [...front, ...keys]);
    super.update(entries);
  }

  /**
   * The `[item, priority]` entry that `popItem` would remove, or `undefined` if the queue is empty.
   *
   * @complexity O(1)
   */
  peek(): [K, V] | undefined {
    const { table } = this;
    const first = table.heap.cells[0];
    return first && [table.itemOf(first), fieldOf(first, "priority")];
  }

  /**
   * Removes and returns the `[item, priority]` entry with the least priority.
   *
   * @throws {KeyError} if the queue is empty.
   * @complexity O(log n)
   */
  override popItem(): [K, V] {
    const first = this.peek();
    if (first === undefined) throw emptyCollection("popItem");
    this.delete(first[0]);
    return first;
  }

  /**
   * Removes every item.
   *
   * @complexity O(1)
   */
  override clear(): void {
    changing(this.table).clear();
  }

  /**
   * A queue of the same class, with the same entries in the same order.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone(PriorityDict, this);
    copy.table = this.table.copy();
    return copy;
  }

  /**
   * Gives the items that are here at the start, in the order that they have then, but skips any that
   * is deleted meanwhile. It takes O(n) to start, and O(log n) an item.
   */
  protected iterate(): Iterable<K> {
    return this.table.itemsInOrder();
  }
}

tagAsObject(PriorityDict);
printWithoutThrowing(PriorityDict);
declareLookup(PriorityDict.prototype, (dict: PriorityDict<unknown, unknown>) => ({
  ...lookupOf(dict["table"].index),
  keys: () => dict.keys(),
}));

export interface PriorityDict<K = string, V = number> extends Tagged {}

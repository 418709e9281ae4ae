import { AbstractMutableMapping } from "../../mixins/abstract-mutable-mapping.js";
import type { EngineIterator } from "../../operations/engine-iterator.js";
import { emptyCollection } from "../../operations/missing.js";
import { reiterablePasses } from "../../operations/passes.js";
import type { Reiterable } from "../../protocols/reiterable.js";
import { clone } from "../clone.js";
import { END } from "./slot-order.js";
import { Table } from "./table.js";
import { TablePass } from "./table-pass.js";

/** What `OrderedDict`, `DefaultDict` and `Counter` share: Python's `dict`, with keys by value. */
export abstract class TableMapping<K, V> extends AbstractMutableMapping<K, V> {
  /** The storage. It is this library's own business, and may change in any release. */
  protected table: Table<K, V> = new Table();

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
    return this.table.find(key) !== END;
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
    const { table } = this;
    const slot = table.findAgain(key);
    if (slot === END) table.append(key, value);
    else table.setValue(slot, value);
    return this;
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @complexity O(1), amortized
   */
  delete(key: K): boolean {
    const { table } = this;
    const slot = table.findAgain(key);
    if (slot === END) return false;
    table.remove(slot);
    if (table.sparse) this.table = table.packed();
    return true;
  }

  /**
   * Removes and returns the last entry.
   *
   * @throws {KeyError} if the mapping is empty.
   * @complexity O(1), amortized
   */
  override popItem(): [K, V] {
    return this.popEnd(true);
  }

  /**
   * Removes every entry.
   *
   * @complexity O(1)
   */
  override clear(): void {
    this.table = this.table.emptied();
  }

  /**
   * One pass over the values, as `Map.prototype.values` gives it. For more, use `valuesView`.
   *
   * @complexity O(1) a value
   */
  override values(): EngineIterator<V> {
    return new TablePass(() => this.table, true, readValue);
  }

  /**
   * One pass over the entries, as `Map.prototype.entries` gives it. For more, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    return new TablePass(() => this.table, true, readEntry);
  }

  /**
   * The entries, last first. Nothing is copied: each pass sees the mapping as it is then.
   *
   * @complexity O(1), then O(1) an entry
   */
  reversed(): Reiterable<[K, V]> {
    return reiterablePasses(() => new TablePass(() => this.table, false, readEntry));
  }

  /**
   * A mapping of the same class, with the same entries.
   *
   * @complexity O(n)
   */
  copy(): this {
    return this.withTable(this.table.packed());
  }

  protected iterate(): Iterable<K> {
    return new TablePass(() => this.table, true, readKey);
  }

  /** A mapping of the same class, with the entries of `table`. */
  protected withTable(table: Table<K, V>): this {
    const copy = clone(TableMapping, this);
    copy.table = table;
    return copy;
  }

  /** Removes and returns the entry at one end. */
  protected popEnd(last: boolean): [K, V] {
    const slot = this.table.findEnd(last);
    if (slot === END) throw emptyCollection("popItem");
    const key = this.table.keyAt(slot);
    const value = this.table.valueAt(slot);
    this.delete(key);
    return [key, value];
  }
}

const readKey = <K, V>(table: Table<K, V>, slot: number) => table.keyAt(slot);
const readValue = <K, V>(table: Table<K, V>, slot: number) => table.valueAt(slot);
const readEntry = <K, V>(table: Table<K, V>, slot: number) => table.entryAt(slot);

import { type InitialEntries, readEntries } from "../internal/arguments/entries.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { declareLookup } from "../internal/keys/key-lookup.js";
import { scramble } from "../internal/keys/scramble.js";
import { AbstractMapping } from "../mixins/abstract-mapping.js";
import { hash } from "../operations/hash.js";
import type { Hashable } from "../protocols/hashable.js";
import { cachedHash } from "./support/cached-hash.js";
import { NO_SLOT } from "./table/slot-order.js";
import { Table } from "./table/table.js";
import { TableIterator } from "./table/table-iterator.js";

/**
 * A mapping that never changes, and is a key by value. It iterates in the order that it was given.
 *
 * @example
 * const seen = new OrderedSet([new FrozenDict({ page: 1, size: 20 })]);
 * seen.has(new FrozenDict({ size: 20, page: 1 })); // => true
 */
export class FrozenDict<K = string, V = unknown> extends AbstractMapping<K, V> implements Hashable {
  private readonly table = new Table<K, V>();

  /** @throws {TypeError} unless `source` is a mapping, `[key, value]` entries or a plain object. */
  constructor(source: InitialEntries<K, V> = []) {
    super();
    for (const [key, value] of readEntries<K, V>("FrozenDict", source)) this.table.set(key, value);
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
   * An iterator over the entries, as on a `Map`. To read them more than once, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    return withNewRows(new TableIterator<[K, V]>(this.table, "entry"));
  }

  /**
   * A hash of the entries, in any order.
   *
   * @throws {TypeError} if a key or a value cannot be hashed, as an array cannot.
   * @complexity O(n) the first time, then O(1)
   */
  hashCode(): number {
    return cachedHash(this, () => {
      let sum = this.size;
      for (const [key, value] of this)
        sum = (sum + scramble(scramble(hash(key)) + hash(value))) | 0;
      return scramble(sum);
    });
  }

  protected iterate(): Iterable<K> {
    return new TableIterator<K>(this.table, "key");
  }
}

declareLookup(FrozenDict.prototype, (dict: FrozenDict<unknown>) => dict["table"].lookup(dict));

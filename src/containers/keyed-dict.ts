import { emptyCollection } from "../errors/missing.js";
import {
  type EntrySource,
  type InitialEntries,
  readEntries,
} from "../internal/arguments/entries.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import { type EngineIterator, mapIterator } from "../internal/iteration/engine-iterator.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { asStored } from "../internal/keys/as-stored.js";
import { declareLookup } from "../internal/keys/key-lookup.js";
import { AbstractMutableMapping } from "../mixins/abstract-mutable-mapping.js";
import { STORED_KEY } from "../protocols/brands.js";
import { clone } from "./support/clone.js";
import { KeyedTable } from "./table/keyed-table.js";

/**
 * A mapping in which two keys are the same if `keyOf` gives the same result for them. It keeps the
 * order of insertion, and the first spelling of each key. Its copies and views keep `keyOf`.
 *
 * `keyOf` returns a primitive, a `tuple`, or an object that exists already. Its result for a key must
 * not change.
 *
 * @example
 * const headers = new KeyedDict((name: string) => name.toLowerCase(), { Accept: "text/html" });
 * headers.set("ACCEPT", "text/plain");
 * [...headers]; // => [["Accept", "text/plain"]]
 *
 * const pages = new KeyedDict<URL, string>((url) => url.href);
 * pages.set(new URL("https://example.org"), "Home").get(new URL("https://example.org/")); // => "Home"
 */
export class KeyedDict<K = string, V = unknown> extends AbstractMutableMapping<K, V> {
  private storage: KeyedTable<K, [K, V]>;

  /**
   * @throws {TypeError} if `keyOf` is not a function, or `entries` is not a mapping, `[key, value]`
   * entries or a plain object.
   */
  constructor(keyOf: (key: K) => unknown, entries: InitialEntries<K, V> = []) {
    super();
    this.storage = new KeyedTable("KeyedDict", keyOf);
    for (const [key, value] of readEntries<K, V>("KeyedDict", entries)) this.set(key, value);
  }

  /** How many entries there are. */
  get size(): number {
    return this.storage.table.size;
  }

  /**
   * Whether there is an entry for `key`, in any spelling.
   *
   * @complexity O(1)
   */
  has(key: K): boolean {
    return this.storage.has(key);
  }

  /**
   * The key that `key` matches, as it was first set.
   *
   * @complexity O(1)
   */
  [STORED_KEY](key: K): K {
    const entry = this.storage.get(key);
    return entry ? entry[0] : key;
  }

  /**
   * The value under `key`; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  get(key: K): V | undefined {
    return this.storage.get(key)?.[1];
  }

  /**
   * Stores `value` under `key`. A new key goes last; one that is there keeps its place and spelling.
   *
   * @throws {TypeError} if `keyOf` returns a new array or object, which could never be found again.
   * @complexity O(1), amortized
   */
  set(key: K, value: V): this {
    const { storage } = this;
    const id = storage.idOf(key);
    const entry = storage.table.valueAt(storage.table.find(id));
    if (entry) entry[1] = value;
    else storage.append(id, key, [asStored(key), value]);
    return this;
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @complexity O(1), amortized
   */
  delete(key: K): boolean {
    return this.storage.delete(key);
  }

  /**
   * Sets every entry of `source`: a mapping, `[key, value]` entries, or a plain object.
   *
   * @throws {TypeError} if `source` is none of those. If `keyOf` throws, nothing changes.
   * @complexity O(m) for m entries
   */
  override update<Name extends K & string = never>(source: EntrySource<K, V, Name>): void {
    const entries = readEntries<K, V>("update", source);
    for (const [key] of entries) this.storage.has(key);
    for (const [key, value] of entries) this.set(key, value);
  }

  /**
   * Removes and returns the last entry.
   *
   * @throws {KeyError} if the mapping is empty, or the key has changed since it was set.
   * @complexity O(1), amortized
   */
  override popItem(): [K, V] {
    if (this.size === 0) throw emptyCollection("popItem");
    const [key, value] = this.storage.last();
    this.storage.requireLast("popItem", key);
    this.delete(key);
    return [key, value];
  }

  /**
   * Removes every entry.
   *
   * @complexity O(1)
   */
  override clear(): void {
    this.storage.clear();
  }

  /**
   * An iterator over the entries. To read them more than once, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    return withNewRows(mapIterator(this.storage.items(), copyEntry));
  }

  /**
   * A mapping of the same class, with the same entries and `keyOf`.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone<this>(AbstractMutableMapping, this);
    copy.storage = this.storage.copy(copyEntry);
    return copy;
  }

  protected iterate(): Iterable<K> {
    return mapIterator(this.storage.items(), keyOfEntry);
  }
}

export interface KeyedDict<K = string, V = unknown> extends Tagged {}

tagAsObject(KeyedDict);
declareLookup(KeyedDict.prototype, (dict: KeyedDict<unknown>) =>
  dict["storage"].lookup(dict, keyOfEntry),
);

function copyEntry<K, V>(entry: [K, V]): [K, V] {
  return [entry[0], entry[1]];
}

function keyOfEntry<K>(entry: [K, unknown]): K {
  return entry[0];
}

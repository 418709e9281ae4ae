import { changedKey, emptyCollection, missingKey } from "../errors/missing.js";
import { type EntrySource, readEntries } from "../internal/arguments/entries.js";
import { requireFunction } from "../internal/arguments/kinds.js";
import { isHashable } from "../protocols/hashable.js";
import { AbstractMapping } from "./abstract-mapping.js";
import { rejectChangedKeys } from "./support/changed-keys.js";
import { declareBase } from "./support/primitives.js";

/**
 * A `MutableMapping` from `size`, `has`, `get`, `iterate()`, `set` and `delete`. Costs are counted
 * in calls to those.
 *
 * @example
 * class Caseless<V> extends AbstractMutableMapping<string, V> {
 *   private readonly map = new Map<string, V>();
 *   get size() {
 *     return this.map.size;
 *   }
 *   has(key: string) {
 *     return this.map.has(key.toLowerCase());
 *   }
 *   get(key: string) {
 *     return this.map.get(key.toLowerCase());
 *   }
 *   set(key: string, value: V) {
 *     this.map.set(key.toLowerCase(), value);
 *     return this;
 *   }
 *   delete(key: string) {
 *     return this.map.delete(key.toLowerCase());
 *   }
 *   protected iterate() {
 *     return this.map.keys();
 *   }
 * }
 * const headers = new Caseless<string>();
 * headers.update({ Accept: "text/html" });
 * headers.pop("ACCEPT"); // => "text/html"
 */
export abstract class AbstractMutableMapping<K, V> extends AbstractMapping<K, V> {
  /** Stores `value` under `key`. */
  abstract set(key: K, value: V): this;

  /** Removes `key`, and returns whether it was there. */
  abstract delete(key: K): boolean;

  /**
   * Removes `key` and returns its value, or returns `fallback` if the key is not there.
   *
   * @throws {KeyError} if the key is not there and no fallback is given. `undefined` is a fallback.
   * @complexity O(1)
   */
  pop(key: K): V;
  pop<Fallback>(key: K, fallback: Fallback): V | Fallback;
  pop(key: K, ...fallback: unknown[]): unknown {
    if (this.has(key)) {
      const value = this.get(key);
      this.delete(key);
      return value;
    }
    if (fallback.length === 0) throw missingKey("pop", key);
    return fallback[0];
  }

  /**
   * Removes and returns the first entry that iteration gives.
   *
   * @throws {KeyError} if the mapping is empty, or that key has changed and cannot be found.
   * @complexity O(1) calls. But a native `Map` is slow to start iterating after many deletions at its
   * start, so emptying one with `popItem` is O(n²); iterate and then `clear()`, or use `OrderedDict`
   */
  popItem(): [K, V] {
    if (this.size === 0) throw emptyCollection("popItem");
    // Destructuring closes the iterator before anything changes under it.
    const [first] = this.iterate();
    if (!this.has(first as K)) throw changedKey("popItem", first);
    return [first as K, this.pop(first as K)];
  }

  /**
   * Removes every entry.
   *
   * @throws {KeyError} if a key has changed and cannot be found. The others are removed.
   * @complexity O(n)
   */
  clear(): void {
    for (const key of [...this.iterate()]) this.delete(key);
    rejectChangedKeys("clear", this);
  }

  /**
   * Sets every entry of `source`: a mapping, `[key, value]` entries, or a plain object.
   *
   * @throws {TypeError} if `source` is none of those or an entry is not a pair; nothing is set then.
   * @complexity O(m) for m entries
   */
  update<Name extends K & string = never>(source: EntrySource<K, V, Name>): void {
    const entries = readEntries<K, V>("update", source);
    // A key that cannot be hashed fails here, before anything changes.
    for (const [key] of entries) if (isHashable(key)) this.has(key);
    for (const [key, value] of entries) this.set(key, value);
  }

  /**
   * The value under `key`, after storing `value` there if the key was absent.
   *
   * @complexity O(1)
   */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * The value under `key`, after storing `compute(key)` there if the key was absent.
   *
   * @complexity O(1)
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    requireFunction("getOrInsertComputed", "the second argument", compute);
    if (this.has(key)) return this.get(key) as V;
    // A `Map` has no key -0, and its callback never sees one.
    const value = compute(key === 0 ? (0 as K) : key);
    this.set(key, value);
    // What was stored may stand in for `value`, as a reactive proxy does.
    return this.get(key) ?? value;
  }
}

declareBase(AbstractMutableMapping, ["set", "delete"]);

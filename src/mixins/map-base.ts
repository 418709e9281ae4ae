import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { declareBase } from "./support/primitives.js";
import { alias, iterateOver, requireCallback } from "./support/small-bases.js";

/**
 * A `ReadonlyMap`, and nothing more, from `size`, `has`, `get` and `iterateEntries()`. For views,
 * `equals` and `toJSON` too, extend `AbstractMapping`.
 *
 * @example
 * class Query extends ReadonlyMapBase<string, string> {
 *   private readonly params = new Map(new URLSearchParams("page=2&sort=name"));
 *   get size() {
 *     return this.params.size;
 *   }
 *   has(name: string) {
 *     return this.params.has(name);
 *   }
 *   get(name: string) {
 *     return this.params.get(name);
 *   }
 *   protected iterateEntries() {
 *     return this.params;
 *   }
 * }
 * const query: ReadonlyMap<string, string> = new Query();
 * [...query.keys()]; // => ["page", "sort"]
 */
export abstract class ReadonlyMapBase<K, V> {
  /** How many entries there are. */
  abstract readonly size: number;

  /** Whether there is an entry for `key`, even one whose value is `undefined`. */
  abstract has(key: K): boolean;

  /** The value under `key`; `undefined` if there is none. */
  abstract get(key: K): V | undefined;

  /** The `[key, value]` entries, from the start on each call. Callers get these very arrays. */
  protected abstract iterateEntries(): Iterable<[K, V]>;

  /**
   * An iterator over the entries.
   *
   * @complexity O(1) an entry
   */
  entries(): EngineIterator<[K, V]> {
    return iterateOver(this.iterateEntries());
  }

  /**
   * An iterator over the keys.
   *
   * @complexity O(1) a key
   */
  keys(): EngineIterator<K> {
    return iterateOver(this.iterateEntries(), (entry) => entry[0]);
  }

  /**
   * An iterator over the values.
   *
   * @complexity O(1) a value
   */
  values(): EngineIterator<V> {
    return iterateOver(this.iterateEntries(), (entry) => entry[1]);
  }

  /**
   * Calls `callback` for each entry, as `Map.prototype.forEach` does.
   *
   * @complexity O(n)
   */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    requireCallback("forEach", callback);
    for (const [key, value] of this.iterateEntries()) callback.call(thisArg, value, key, this);
  }
}

export interface ReadonlyMapBase<K, V> {
  /** The same function as `entries`, as on a `Map`. */
  [Symbol.iterator](): EngineIterator<[K, V]>;
}

alias(ReadonlyMapBase, "entries", Symbol.iterator);
declareBase(ReadonlyMapBase, ["size", "has", "get", "iterateEntries"]);

/**
 * A `Map`, and nothing more, from `size`, `has`, `get`, `iterateEntries()`, `set`, `delete` and
 * `clear`. When TypeScript adds a method to `Map`, this class gains it and yours need not change.
 *
 * @example
 * class LoggedMap<K, V> extends MapBase<K, V> {
 *   readonly log: K[] = [];
 *   private readonly map = new Map<K, V>();
 *   get size() {
 *     return this.map.size;
 *   }
 *   has(key: K) {
 *     return this.map.has(key);
 *   }
 *   get(key: K) {
 *     return this.map.get(key);
 *   }
 *   set(key: K, value: V) {
 *     this.log.push(key);
 *     this.map.set(key, value);
 *     return this;
 *   }
 *   delete(key: K) {
 *     return this.map.delete(key);
 *   }
 *   clear() {
 *     this.map.clear();
 *   }
 *   protected iterateEntries() {
 *     return this.map;
 *   }
 * }
 * const stock = new LoggedMap<string, number>();
 * stock.getOrInsert("tea", 3); // => 3
 * stock.log; // => ["tea"]
 */
export abstract class MapBase<K, V> extends ReadonlyMapBase<K, V> {
  /** Stores `value` under `key`. */
  abstract set(key: K, value: V): this;

  /** Removes `key`, and returns whether it was there. */
  abstract delete(key: K): boolean;

  /** Removes every entry. */
  abstract clear(): void;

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
    requireCallback("getOrInsertComputed", compute);
    // The key is there, so `undefined` is its value.
    if (this.has(key)) return this.get(key) as V;
    // A `Map` has no key -0, and its callback never sees one.
    const value = compute(key === 0 ? (0 as K) : key);
    this.set(key, value);
    return value;
  }
}

export interface MapBase<K, V> extends Tagged {}

tagAsObject(MapBase);
declareBase(MapBase, ["set", "delete", "clear"]);

import { missingKey } from "../errors/missing.js";
import { requireFunction } from "../internal/arguments/kinds.js";
import {
  type EngineIterator,
  engineIterator,
  mapIterator,
} from "../internal/iteration/engine-iterator.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { equalsByContent } from "../internal/keys/equality.js";
import { comparesByContent } from "../internal/keys/equals-methods.js";
import { MAPPING } from "../protocols/brands.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { CollectionBase } from "./support/collection-base.js";
import { declareBase } from "./support/primitives.js";
import { ItemsView, KeysView, ValuesView } from "./views.js";

/**
 * A `Mapping`, assignable to `ReadonlyMap`, from `size`, `has(key)`, `get(key)` and `iterate()`,
 * which gives the keys. Costs are counted in calls to those.
 *
 * @example
 * class Lengths extends AbstractMapping<string, number> {
 *   constructor(private readonly words: ReadonlySet<string>) {
 *     super();
 *   }
 *   get size() {
 *     return this.words.size;
 *   }
 *   has(word: string) {
 *     return this.words.has(word);
 *   }
 *   get(word: string) {
 *     return this.has(word) ? word.length : undefined;
 *   }
 *   protected iterate() {
 *     return this.words;
 *   }
 * }
 * const lengths = new Lengths(new Set(["tea", "toast"]));
 * [...lengths]; // => [["tea", 3], ["toast", 5]]
 * lengths.getItem("jam"); // throws KeyError
 */
export abstract class AbstractMapping<K, V> extends CollectionBase<[K, V]> {
  /** How many entries there are. */
  abstract readonly size: number;

  /** Whether there is an entry for `key`, even one whose value is `undefined`. */
  abstract has(key: K): boolean;

  /** The value under `key`; `undefined` if there is none. */
  abstract get(key: K): V | undefined;

  /** The keys, from the start on each call: a generator, an array or any other iterable. */
  protected abstract iterate(): Iterable<K>;

  /** It is a mapping, whatever other members a subclass has. */
  get [MAPPING](): true {
    return true;
  }

  /**
   * A new iterator over the entries.
   *
   * @complexity O(1) an entry
   */
  [Symbol.iterator](): EngineIterator<[K, V]> {
    return this.entries();
  }

  /**
   * Whether there is an entry for `key`: the same as `has`. Every collection here has `contains`.
   *
   * @complexity O(1)
   */
  contains(key: K): boolean {
    return this.has(key);
  }

  /**
   * The value under `key`, which must be there: Python's `mapping[key]`.
   *
   * @throws {KeyError} if it is not.
   * @complexity O(1)
   */
  getItem(key: K): V {
    if (!this.has(key)) throw missingKey("getItem", key);
    // The key is there, so `undefined` is its value.
    return this.get(key) as V;
  }

  /**
   * An iterator over the keys, as on a `Map`. To read them more than once, use `keysView`.
   *
   * @complexity O(1) a key
   */
  keys(): EngineIterator<K> {
    return engineIterator(this.iterate());
  }

  /**
   * An iterator over the values, as on a `Map`. To read them more than once, use `valuesView`.
   *
   * @complexity O(1) a value
   */
  values(): EngineIterator<V> {
    return mapIterator(this.entries(), (entry) => entry[1]);
  }

  /**
   * An iterator over the entries, as on a `Map`. To read them more than once, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  entries(): EngineIterator<[K, V]> {
    // The key is there, so `undefined` is its value.
    return withNewRows(mapIterator(this.iterate(), (key): [K, V] => [key, this.get(key) as V]));
  }

  /**
   * Calls `callback` for each entry, as `Map.prototype.forEach` does.
   *
   * @complexity O(n)
   */
  forEach(callback: (value: V, key: K, mapping: this) => void, thisArg?: unknown): void {
    requireFunction("forEach", "the callback", callback);
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /**
   * The keys as a live set, reversible if this mapping has a `reversed` method.
   *
   * @complexity O(1)
   */
  keysView(this: { reversed(): unknown }): KeysView<K> & { reversed(): Reiterable<K> };
  keysView(): KeysView<K>;
  keysView(): KeysView<K> {
    return new KeysView(this);
  }

  /**
   * The values as a live collection, reversible if this mapping has a `reversed` method.
   *
   * @complexity O(1)
   */
  valuesView(this: { reversed(): unknown }): ValuesView<V> & { reversed(): Reiterable<V> };
  valuesView(): ValuesView<V>;
  valuesView(): ValuesView<V> {
    return new ValuesView(this);
  }

  /**
   * The entries as a live set, reversible if this mapping has a `reversed` method.
   *
   * @complexity O(1)
   */
  itemsView(this: { reversed(): unknown }): ItemsView<K, V> & { reversed(): Reiterable<[K, V]> };
  itemsView(): ItemsView<K, V>;
  itemsView(): ItemsView<K, V> {
    return new ItemsView(this);
  }

  /**
   * Whether `other` is a mapping, of any class, with the same keys and equal values in any order.
   *
   * @complexity O(n)
   */
  equals(other: unknown): boolean {
    return equalsByContent(this, other);
  }
}

declareBase(AbstractMapping, ["size", "has", "get", "iterate"]);
comparesByContent(AbstractMapping.prototype);

import { emptyCollection } from "../../errors/missing.js";
import { changing, toRaw } from "../../internal/hosts/reactive.js";
import { emptyMapLike } from "../../internal/hosts/reactive-keys.js";
import { type Tagged, tagAsObject } from "../../internal/hosts/string-tag.js";
import type { EngineIterator } from "../../internal/iteration/engine-iterator.js";
import { withNewRows } from "../../internal/iteration/new-rows.js";
import { asStored } from "../../internal/keys/as-stored.js";
import { HashIndex } from "../../internal/keys/hash-index.js";
import { byHash, declareLookup } from "../../internal/keys/key-lookup.js";
import { AbstractMutableMapping } from "../../mixins/abstract-mutable-mapping.js";
import { isHashable } from "../../protocols/hashable.js";
import { clone } from "./clone.js";
import { Tail } from "./tail.js";

/** What `DefaultDict` and `Counter` share: a native `Map`, with keys by value. */
export abstract class HashMapping<K, V> extends AbstractMutableMapping<K, V> {
  private map = new Map<K, V>();
  /** The `Hashable` keys of the map, each under itself. Made on first use. */
  private hashables: HashIndex<K> | undefined;
  private tail = new Tail<K>();

  /** How many entries there are. */
  get size(): number {
    return this.map.size;
  }

  /**
   * Whether there is an entry for `key`, even one whose value is `undefined`.
   *
   * @complexity O(1)
   */
  has(key: K): boolean {
    return this.map.has(this.stored(key));
  }

  /**
   * The value under `key`; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  get(key: K): V | undefined {
    return this.map.get(this.stored(key));
  }

  /**
   * Stores `value` under `key`. A new key goes last; one that is there keeps its place.
   *
   * @complexity O(1), amortized
   */
  set(key: K, value: V): this {
    if (typeof key === "object" || this.tail.keys.length > 0)
      changing(this).setAndIndex(key, value);
    else this.map.set(key, value);
    return this;
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @complexity O(1), amortized
   */
  delete(key: K): boolean {
    return changing(this).deleteAndUnindex(key);
  }

  /**
   * Removes and returns the last entry.
   *
   * @throws {KeyError} if the mapping is empty.
   * @complexity O(1), amortized; O(n) for the first call
   */
  override popItem(): [K, V] {
    if (this.size === 0) throw emptyCollection("popItem");
    const key = changing(this.tail).lastOf(this.map);
    return [key, this.pop(key)];
  }

  /**
   * Removes every entry.
   *
   * @complexity O(1)
   */
  override clear(): void {
    changing(this).clearStorage();
  }

  /**
   * An iterator over the values, as on a `Map`. To read them more than once, use `valuesView`.
   *
   * @complexity O(1) a value
   */
  override values(): EngineIterator<V> {
    return this.entries === HashMapping.prototype.entries ? this.map.values() : super.values();
  }

  /**
   * An iterator over the entries, as on a `Map`. To read them more than once, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    return withNewRows(this.map.entries());
  }

  /**
   * A mapping of the same class, with the same entries.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = this.emptyCopy();
    for (const [key, value] of this.map) copy.setAndIndex(key, value);
    return copy;
  }

  protected iterate(): Iterable<K> {
    return this.map.keys();
  }

  /** A mapping of the same class, with no entries. */
  protected emptyCopy(): this {
    const copy = clone(HashMapping, this);
    copy.map = emptyMapLike(this.map);
    copy.hashables = undefined;
    copy.tail = new Tail(emptyMapLike(this.map));
    return copy;
  }

  /** The key of the map that equals `key`, or `key` itself if there is none. */
  private stored(key: K): K {
    // An empty index is asked too, so that a key that cannot be hashed always fails.
    return isHashable(key) ? ((this.hashables ?? new HashIndex<K>()).get(key) ?? key) : key;
  }

  private setAndIndex(key: K, value: V): void {
    let stored = key;
    if (isHashable(key)) {
      this.hashables ??= new HashIndex();
      stored = this.hashables.getOrInsert(key, toRaw(key));
    }
    const { size } = this.map;
    if (this.map.set(stored, value).size > size) this.tail.added(asStored(stored));
  }

  private deleteAndUnindex(key: K): boolean {
    const stored = this.stored(key);
    if (!this.map.delete(stored)) return false;
    if (isHashable(stored)) this.hashables?.delete(stored, stored);
    this.tail.deleted(stored);
    return true;
  }

  private clearStorage(): void {
    this.hashables?.clear();
    this.tail.clear();
    this.map.clear();
  }
}

tagAsObject(HashMapping);
declareLookup(HashMapping.prototype, (self: HashMapping<unknown, unknown>) =>
  byHash(self, self["map"], self["hashables"]),
);

export interface HashMapping<K, V> extends Tagged {}

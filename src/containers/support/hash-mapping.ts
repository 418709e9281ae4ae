import { emptyCollection } from "../../errors/missing.js";
import { asStored } from "../../internal/keys/as-stored.js";
import { HashIndex } from "../../internal/keys/hash-index.js";
import type { EngineIterator } from "../../internal/passes/engine-iterator.js";
import { AbstractMutableMapping } from "../../mixins/abstract-mutable-mapping.js";
import { isHashable } from "../../protocols/hashable.js";
import { clone } from "./clone.js";
import { type Tagged, tagAsObject } from "./tagged.js";

/** What `DefaultDict` and `Counter` share: a native `Map`, with keys by value. */
export abstract class HashMapping<K, V> extends AbstractMutableMapping<K, V> {
  static {
    tagAsObject(HashMapping);
  }

  private map = new Map<K, V>();
  /** The `Hashable` keys of the map, each under itself. Made on first use. */
  private hashables: HashIndex<K> | undefined;
  /** The map's last keys, once `popItem` has needed them: a `Map` cannot be read from its end. */
  private tail: K[] | undefined;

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
    if (typeof key === "object" || this.tail !== undefined) this.setAndIndex(key, value);
    else this.map.set(key, value);
    return this;
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @complexity O(1), amortized
   */
  delete(key: K): boolean {
    const stored = this.stored(key);
    if (!this.map.delete(stored)) return false;
    if (isHashable(stored)) this.hashables?.delete(stored, stored);
    if (this.tail?.pop() !== stored || this.tail?.length === 0) this.tail = undefined;
    return true;
  }

  /**
   * Removes and returns the last entry.
   *
   * @throws {KeyError} if the mapping is empty.
   * @complexity O(1), amortized; O(n) for the first call after any other removal
   */
  override popItem(): [K, V] {
    if (this.size === 0) throw emptyCollection("popItem");
    // Only half is kept, so that its memory goes back as the map drains.
    this.tail ??= [...this.map.keys()].slice(this.size >> 1);
    const key = this.tail.at(-1) as K;
    return [key, this.pop(key)];
  }

  /**
   * Removes every entry.
   *
   * @complexity O(1)
   */
  override clear(): void {
    this.hashables = this.tail = undefined;
    this.map.clear();
  }

  /**
   * One pass over the entries, as `Map.prototype.entries` gives it. For more, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    return this.map.entries();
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
    copy.map = new Map();
    copy.hashables = copy.tail = undefined;
    return copy;
  }

  /** The key of the map that equals `key`, or `key` itself if there is none. */
  private stored(key: K): K {
    // An empty index is asked too, so that a key that cannot be hashed always fails.
    return isHashable(key) ? ((this.hashables ?? new HashIndex<K>()).get(key) ?? key) : key;
  }

  private setAndIndex(key: K, value: V): void {
    const stored = this.stored(key);
    if (!this.map.has(stored)) {
      if (isHashable(key)) {
        this.hashables ??= new HashIndex();
        this.hashables.add(key, key);
      }
      this.tail?.push(asStored(key));
    }
    this.map.set(stored, value);
  }
}

export interface HashMapping<K, V> extends Tagged {}

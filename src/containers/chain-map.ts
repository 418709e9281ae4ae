import { KeyError } from "../errors/classes.js";
import { describe, wrongKind } from "../errors/describe.js";
import { readMany } from "../internal/arguments/kinds.js";
import { canonicalKeys } from "../internal/keys/canonical-keys.js";
import { getOrInsert } from "../internal/keys/get-or-insert.js";
import { AbstractMutableMapping } from "../mixins/abstract-mutable-mapping.js";
import { isMapping, type Mapping } from "../protocols/mapping.js";
import { isMutableMapping, type MutableMapping } from "../protocols/mutable-mapping.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { members } from "../protocols/support/members.js";
import { OrderedDict } from "./ordered-dict.js";
import { clone } from "./support/clone.js";
import { type Tagged, tagAsObject } from "./support/tagged.js";

/**
 * Several mappings seen as one, with nothing copied. A key is looked up in each in turn; writes and
 * removals go to the first. Costs are for `d` mappings that hold `n` entries in all.
 *
 * @example
 * const defaults = new Map([["theme", "light"], ["font", "serif"]]);
 * const settings = new ChainMap([defaults]).newChild();
 * settings.set("theme", "dark");
 * [...settings]; // => [["theme", "dark"], ["font", "serif"]]
 * defaults.get("theme"); // => "light"
 */
export class ChainMap<K = string, V = unknown> extends AbstractMutableMapping<K, V> {
  static {
    tagAsObject(ChainMap);
  }

  /** The mappings, in the order of look-up. Change the array to change the chain. */
  maps: Mapping<K, V>[];

  /**
   * With no mappings, the chain starts with an empty `OrderedDict`.
   *
   * @throws {TypeError} unless `maps` is an iterable of mappings.
   */
  constructor(maps: NonStringIterable<Mapping<K, V>> = []) {
    super();
    if (isMapping(maps)) throw wrongKind("ChainMap", "a list of mappings", maps, "pass [mapping]");
    this.maps = layers("ChainMap", readMany("ChainMap", maps));
  }

  /** How many distinct keys there are. It is counted afresh each time, in O(n). */
  get size(): number {
    if (this.maps.length === 1) return (this.maps[0] as Mapping<K, V>).size;
    let size = 0;
    for (const _ of this.iterate()) size++;
    return size;
  }

  /** A chain of all the mappings but the first. */
  get parents(): this {
    return this.withMaps("parents", this.maps.slice(1));
  }

  /**
   * A chain with `map`, or an empty `OrderedDict`, in front of these mappings.
   *
   * @throws {TypeError} if `map` is not a mapping.
   * @complexity O(d)
   */
  newChild(map: Mapping<K, V> = new OrderedDict<K, V>()): this {
    return this.withMaps("newChild", [map, ...this.maps]);
  }

  /**
   * Whether any of the mappings has `key`.
   *
   * @complexity O(d)
   */
  has(key: K): boolean {
    return this.maps.some((map) => map.has(key));
  }

  /**
   * The value under `key` in the first mapping that has it; `undefined` if none does.
   *
   * @complexity O(d)
   */
  get(key: K): V | undefined {
    return this.maps.find((map) => map.has(key))?.get(key);
  }

  /**
   * Stores `value` under `key` in the first mapping.
   *
   * @throws {TypeError} if that mapping is read-only.
   * @complexity O(1)
   */
  set(key: K, value: V): this {
    this.front("set").set(key, value);
    return this;
  }

  /**
   * Removes `key` from the first mapping, and returns whether it was there. A later mapping's value
   * for it then shows.
   *
   * @throws {TypeError} if the first mapping is read-only.
   * @complexity O(1)
   */
  delete(key: K): boolean {
    return this.front("delete").delete(key);
  }

  /**
   * Removes `key` from the first mapping and returns its value, or returns `fallback` if it is not
   * in that mapping.
   *
   * @throws {KeyError} if it is not, and no fallback is given.
   * @complexity O(1)
   */
  override pop(key: K): V;
  override pop<Fallback>(key: K, fallback: Fallback): V | Fallback;
  override pop(key: K, ...fallback: unknown[]): unknown {
    if (this.front("pop").has(key)) return super.pop(key);
    if (fallback.length > 0) return fallback[0];
    throw new KeyError(`pop: ${describe(key)} is not in the first mapping; check maps[0]`, key);
  }

  /**
   * Removes and returns the last entry of the first mapping.
   *
   * @throws {KeyError} if that mapping is empty.
   * @complexity O(1) if that mapping has a `reversed` method, and otherwise O(its size)
   */
  override popItem(): [K, V] {
    const front: Mapping<K, V> & { reversed?(): Iterable<[K, V]> } = this.front("popItem");
    const [last] = front.reversed?.() ?? [...front].reverse();
    if (last === undefined)
      throw new KeyError("popItem: the first mapping is empty; check maps[0]");
    this.delete(last[0]);
    return last;
  }

  /**
   * Removes every entry of the first mapping.
   *
   * @complexity O(its size)
   */
  override clear(): void {
    for (const key of [...this.front("clear").keys()]) this.delete(key);
  }

  /**
   * A chain with a copy of the first mapping, and the others shared. The copy is made by that
   * mapping's own `copy` method; if it has none, it is a `Map`.
   *
   * @complexity O(d + the size of the first mapping)
   */
  copy(): this {
    const copied = (map: Mapping<K, V>): Mapping<K, V> => {
      const { copy } = members(map);
      return typeof copy === "function" ? copy.call(map) : new Map(map);
    };
    return this.withMaps("copy", [...this.maps.slice(0, 1).map(copied), ...this.maps.slice(1)]);
  }

  /** The order that updating the last mapping with each earlier one would give. */
  protected *iterate(): Iterable<K> {
    const intern = canonicalKeys();
    const sources = new Map<K, number>();
    for (const [depth, map] of [...this.maps].reverse().entries()) {
      for (const key of map.keys()) {
        // A mapping gives a key again if it was deleted and set meanwhile, and so does the chain.
        if (getOrInsert(sources, intern(key), depth) === depth) yield key;
      }
    }
  }

  private front(operation: string): MutableMapping<K, V> {
    const [front] = this.maps;
    if (isMutableMapping(front)) return front;
    throw wrongKind(operation, "a first mapping that can change", front, "write to newChild()");
  }

  private withMaps(operation: string, maps: Mapping<K, V>[]): this {
    const chain = clone(ChainMap, this);
    chain.maps = layers(operation, maps);
    return chain;
  }
}

export interface ChainMap<K = string, V = unknown> extends Tagged {}

function layers<K, V>(operation: string, maps: Mapping<K, V>[]): Mapping<K, V>[] {
  for (const map of maps) {
    if (!isMapping(map)) {
      throw wrongKind(
        operation,
        "a mapping",
        map,
        "for a plain object, pass new OrderedDict(object)",
      );
    }
  }
  return maps.length > 0 ? maps : [new OrderedDict<K, V>()];
}

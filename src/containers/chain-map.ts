import { KeyError } from "../errors/classes.js";
import { describe, wrongKind } from "../errors/describe.js";
import {
  type EntrySource,
  type InitialNames,
  isRecord,
  readEntries,
} from "../internal/arguments/entries.js";
import { readMany } from "../internal/arguments/kinds.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { declareLookup } from "../internal/keys/key-lookup.js";
import { AbstractMutableMapping } from "../mixins/abstract-mutable-mapping.js";
import { isMapping, type Mapping } from "../protocols/mapping.js";
import { isMutableMapping, type MutableMapping } from "../protocols/mutable-mapping.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { copyLayer } from "./layers/copy-layer.js";
import { layeredEntries, layeredKeys } from "./layers/layered-iterator.js";
import { layeredLookup } from "./layers/layered-lookup.js";
import { ObjectMapping } from "./object-mapping.js";
import { OrderedDict } from "./ordered-dict.js";
import { clone } from "./support/clone.js";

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
  /** The mappings, in the order of look-up. Change the array to change the chain. */
  maps: Mapping<K, V>[];

  /**
   * A plain object, such as `process.env`, is a live layer too, through an `ObjectMapping`. With no
   * mappings, the chain starts with an empty `OrderedDict`.
   *
   * @throws {TypeError} unless `maps` is an iterable of mappings and plain objects.
   */
  constructor(maps: NonStringIterable<Mapping<K, V> | InitialNames<K, V>> = []) {
    super();
    if (isMapping(maps) || isRecord(maps))
      throw wrongKind("ChainMap", "a list of mappings", maps, "pass [mapping]");
    this.maps = readLayers("ChainMap", readMany("ChainMap", maps));
  }

  /** How many distinct keys there are. They are counted on each read, in O(n). */
  get size(): number {
    const layers = layersOf(this);
    if (layers.length === 1) return (layers[0] as Mapping<K, V>).size;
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
   * @throws {TypeError} if `map` is neither a mapping nor a plain object.
   * @complexity O(d)
   */
  newChild(map: Mapping<K, V> | InitialNames<K, V> = new OrderedDict<K, V>()): this {
    return this.withMaps("newChild", [map, ...this.maps]);
  }

  /**
   * Whether any of the mappings has `key`.
   *
   * @complexity O(d)
   */
  has(key: K): boolean {
    return layersOf(this).some((map) => map.has(key));
  }

  /**
   * The value under `key` in the first mapping that has it; `undefined` if none does.
   *
   * @complexity O(d)
   */
  get(key: K): V | undefined {
    return layersOf(this)
      .find((map) => map.has(key))
      ?.get(key);
  }

  /**
   * Stores `value` under `key` in the first mapping.
   *
   * @throws {TypeError} if that mapping is read-only.
   * @complexity O(1)
   */
  set(key: K, value: V): this {
    this.front("set", layersOf(this)).set(key, value);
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
    return this.front("delete", layersOf(this)).delete(key);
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
   * mapping's own `copy` method; if it has none, it is a `Map`, or for `Hashable` keys an
   * `OrderedDict`.
   *
   * @throws {TypeError} if that mapping has a custom key equality and no `copy` method.
   * @complexity O(d + the size of the first mapping)
   */
  copy(): this {
    return this.withMaps("copy", [...this.maps.slice(0, 1).map(copyLayer), ...this.maps.slice(1)]);
  }

  /**
   * Sets every entry of `source` in the first mapping.
   *
   * @throws {TypeError} if that mapping rejects one; those before it are then taken back.
   * @complexity O(m) for m entries
   */
  override update<Name extends K & string = never>(source: EntrySource<K, V, Name>): void {
    const undo: (() => unknown)[] = [];
    try {
      for (const [key, value] of readEntries<K, V>("update", source)) {
        const front = this.front("set", layersOf(this));
        const before = front.has(key) && { value: front.get(key) as V };
        this.set(key, value);
        undo.push(() => (before ? front.set(key, before.value) : front.delete(key)));
      }
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw error;
    }
  }

  /**
   * An iterator over the entries, as on a `Map`. To read them more than once, use `itemsView`.
   *
   * @complexity O(d) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    if (this.get !== ChainMap.prototype.get) return super.entries();
    return withNewRows(layeredEntries(layersOf(this)));
  }

  /** The order that updating the last mapping with each earlier one would give. */
  protected iterate(): Iterable<K> {
    return layeredKeys(layersOf(this));
  }

  private front(operation: string, [front] = this.maps): MutableMapping<K, V> {
    if (isMutableMapping(front)) return front;
    throw wrongKind(operation, "a first mapping that can change", front, "write to newChild()");
  }

  private withMaps(operation: string, maps: unknown[]): this {
    const chain = clone(ChainMap, this);
    chain.maps = readLayers(operation, maps);
    return chain;
  }
}

tagAsObject(ChainMap);
declareLookup(ChainMap.prototype, (chain: ChainMap<unknown>) =>
  layeredLookup(chain, layersOf(chain)),
);

export interface ChainMap<K = string, V = unknown> extends Tagged {}

function readLayers<K, V>(operation: string, maps: unknown[]): Mapping<K, V>[] {
  const layers = maps.map((map) => {
    if (isMapping(map)) return map;
    if (isRecord(map)) return new ObjectMapping(map);
    throw wrongKind(operation, "a mapping or a plain object", map);
  });
  // The caller states the types of the keys and values.
  return layers.length > 0 ? (layers as Mapping<K, V>[]) : [new OrderedDict<K, V>()];
}

/** The mappings of `chain`, with those of any chain among them in its place, at any depth. */
function layersOf<K, V>(chain: ChainMap<K, V>): Mapping<K, V>[] {
  const isChain = (map: Mapping<K, V>): map is ChainMap<K, V> => map.constructor === ChainMap;
  if (!chain.maps.some(isChain)) return chain.maps;
  const layers: Mapping<K, V>[] = [];
  const opened = new Set([chain]);
  const pending = [...chain.maps].reverse();
  for (let map = pending.pop(); map; map = pending.pop()) {
    if (!isChain(map)) layers.push(map);
    else if (!opened.has(map)) {
      opened.add(map);
      for (const inner of [...map.maps].reverse()) pending.push(inner);
    }
  }
  return layers;
}

import { wrongKind } from "../errors/describe.js";
import { isRecord } from "../internal/arguments/entries.js";
import { type EngineIterator, mapIterator } from "../internal/iteration/engine-iterator.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { declareLookup, lookupOf } from "../internal/keys/key-lookup.js";
import { AbstractMapping } from "../mixins/abstract-mapping.js";
import { isMapping, type Mapping } from "../protocols/mapping.js";

/**
 * A live, read-only window on any mapping. It is a `ReadonlyMap`, even if the mapping is not, and no
 * read through it inserts anything.
 *
 * @example
 * const stock = new Map([["tea", 3]]);
 * const shown = new MappingProxy(stock);
 * stock.set("jam", 1);
 * shown.getItem("jam"); // => 1
 * isMutableMapping(shown); // => false
 */
export class MappingProxy<K, V> extends AbstractMapping<K, V> {
  private readonly source: Mapping<K, V>;

  /** @throws {TypeError} if `mapping` is not one. */
  constructor(mapping: Mapping<K, V>) {
    super();
    if (!isMapping<unknown>(mapping)) {
      const fix = isRecord(mapping) ? "pass new ObjectMapping(object)" : "";
      throw wrongKind("MappingProxy", "a mapping", mapping, fix);
    }
    // A window on a window shows the same, so they do not pile up.
    const isWindow = mapping.constructor === MappingProxy;
    this.source = isWindow ? (mapping as MappingProxy<K, V>).source : mapping;
  }

  /** How many entries the mapping has now. */
  get size(): number {
    return this.source.size;
  }

  /**
   * Whether the mapping has `key`.
   *
   * @complexity that of the mapping's `has`
   */
  has(key: K): boolean {
    return this.source.has(key);
  }

  /**
   * The value under `key`; `undefined` if there is none, even where the mapping's `get` would make one.
   *
   * @complexity that of the mapping's `get`
   */
  get(key: K): V | undefined {
    return this.source.has(key) ? this.source.get(key) : undefined;
  }

  /**
   * One pass over the mapping's entries. For more, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    // A new pair each time, since a mapping may hand out the ones that it stores.
    return withNewRows(mapIterator(this.source, ([key, value]): [K, V] => [key, value]));
  }

  protected iterate(): Iterable<K> {
    return this.source.keys();
  }
}

declareLookup(MappingProxy.prototype, (proxy: MappingProxy<unknown, unknown>) =>
  lookupOf(proxy["source"]),
);

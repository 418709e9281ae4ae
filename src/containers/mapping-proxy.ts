import { wrongKind } from "../errors/describe.js";
import { isRecord } from "../internal/arguments/entries.js";
import { type EngineIterator, mapIterator } from "../internal/iteration/engine-iterator.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { declareLookup, lookupOf } from "../internal/keys/key-lookup.js";
import { AbstractMapping } from "../mixins/abstract-mapping.js";
import type { MAY_REVERSE } from "../operations/reversed.js";
import { isMapping, type Mapping } from "../protocols/mapping.js";
import { members } from "../protocols/support/members.js";

/**
 * A live, read-only view of any mapping. It is a `ReadonlyMap`, even if the mapping is not, and no
 * read through it inserts anything. `reversed(proxy)` works if it works on the mapping.
 *
 * @example
 * const stock = new Map([["tea", 3]]);
 * const shown = new MappingProxy(stock);
 * stock.set("jam", 1);
 * shown.getItem("jam"); // => 1
 * isMutableMapping(shown); // => false
 */
export class MappingProxy<K, V> extends AbstractMapping<K, V> {
  /** Exists only for the compiler, so that `reversed(proxy)` compiles. */
  declare readonly [MAY_REVERSE]: true;

  private readonly source: Mapping<K, V>;

  /** @throws {TypeError} if `mapping` is not one. */
  constructor(mapping: Mapping<K, V>) {
    super();
    if (!isMapping<unknown>(mapping)) {
      const fix = isRecord(mapping) ? "pass new ObjectMapping(object)" : "";
      throw wrongKind("MappingProxy", "a mapping", mapping, fix);
    }
    // A proxy of a proxy shows the same, so they do not pile up.
    const isProxy = mapping.constructor === MappingProxy;
    this.source = isProxy ? (mapping as MappingProxy<K, V>).source : mapping;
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
   * An iterator over the mapping's entries. To read them more than once, use `itemsView`.
   *
   * @complexity O(1) an entry
   */
  override entries(): EngineIterator<[K, V]> {
    return newEntries(this.source);
  }

  protected iterate(): Iterable<K> {
    return this.source.keys();
  }
}

declareLookup(MappingProxy.prototype, (proxy: MappingProxy<unknown, unknown>) =>
  lookupOf(proxy["source"]),
);

// `reversed` is there when the mapping has it. It is not in the class, so a subclass may have its own.
Object.defineProperty(MappingProxy.prototype, "reversed", {
  configurable: true,
  get(this: MappingProxy<unknown, unknown>) {
    const source = this["source"];
    const { reversed } = members(source);
    if (typeof reversed !== "function") return undefined;
    return () => withNewRows(lazyReiterable("reversed", () => newEntries(reversed.call(source))));
  },
  set(this: object, value: unknown) {
    Reflect.set({}, "reversed", value, this);
  },
});

/** A new pair for each entry, since a mapping may hand out the ones that it stores. */
function newEntries<K, V>(entries: Iterable<[K, V]>): EngineIterator<[K, V]> {
  return withNewRows(mapIterator(entries, ([key, value]): [K, V] => [key, value]));
}

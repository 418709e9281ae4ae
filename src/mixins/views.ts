import { wrongKind } from "../errors/describe.js";
import { isPair } from "../internal/arguments/entries.js";
import { mapIterator } from "../internal/iteration/engine-iterator.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import { entryLookup } from "../internal/keys/entry-lookup.js";
import { declareLookup, lookupOf } from "../internal/keys/key-lookup.js";
import { equals } from "../operations/equals.js";
import { isMapping, type Mapping } from "../protocols/mapping.js";
import type { Reiterable } from "../protocols/reiterable.js";
import type { HasReversed } from "../protocols/reversible.js";
import { AbstractCollection } from "./abstract-collection.js";
import { SetView } from "./support/set-view.js";

/**
 * The keys of a mapping, as a live set. Its operators return a `Set`.
 *
 * @example
 * const stock = new Map([["tea", 3]]);
 * const names: KeysView<string> = keysView(stock);
 * stock.set("jam", 1);
 * names.and(["jam", "oil"]); // => new Set(["jam"])
 */
export class KeysView<K> extends SetView<K> {
  /** The mapping that is shown. */
  readonly mapping: Mapping<K, unknown>;

  constructor(mapping: Mapping<K, unknown>) {
    super();
    this.mapping = checked("keysView", mapping);
  }

  /** How many keys the mapping has now. */
  get size(): number {
    return this.mapping.size;
  }

  /** The keys, last first. It is there when the mapping has a `reversed` method. */
  get reversed(): (() => Reiterable<K>) | undefined {
    return reverser(this.mapping, ([key]) => key);
  }

  /**
   * Whether the mapping has `key`.
   *
   * @complexity that of the mapping's `has`
   */
  has(key: K): boolean {
    return this.mapping.has(key);
  }

  protected iterate(): Iterable<K> {
    return this.mapping.keys();
  }
}

declareLookup(KeysView.prototype, (view: KeysView<unknown>) => lookupOf(view.mapping));

/**
 * The values of a mapping, as a live collection.
 *
 * @example
 * const counts: ValuesView<number> = valuesView(new Map([["tea", 3], ["jam", 3]]));
 * [...counts]; // => [3, 3]
 */
export class ValuesView<V> extends AbstractCollection<V> {
  /** The mapping that is shown. */
  readonly mapping: Mapping<unknown, V>;

  constructor(mapping: Mapping<unknown, V>) {
    super();
    this.mapping = checked("valuesView", mapping);
  }

  /** How many values the mapping has now. */
  get size(): number {
    return this.mapping.size;
  }

  /** The values, last first. It is there when the mapping has a `reversed` method. */
  get reversed(): (() => Reiterable<V>) | undefined {
    return reverser(this.mapping, ([, value]) => value);
  }

  protected iterate(): Iterable<V> {
    return mapIterator(this.mapping, (entry) => entry[1]);
  }
}

/**
 * The `[key, value]` entries of a mapping, as a live set that compares them by content. Its
 * operators return a `Set`.
 *
 * @example
 * const stock: ItemsView<string, number> = itemsView(new Map([["tea", 3]]));
 * stock.has(["tea", 3]); // => true
 */
export class ItemsView<K, V> extends SetView<[K, V]> {
  /** The mapping that is shown. */
  readonly mapping: Mapping<K, V>;

  constructor(mapping: Mapping<K, V>) {
    super();
    this.mapping = checked("itemsView", mapping);
  }

  /** How many entries the mapping has now. */
  get size(): number {
    return this.mapping.size;
  }

  /** The entries, last first. It is there when the mapping has a `reversed` method. */
  get reversed(): (() => Reiterable<[K, V]>) | undefined {
    const reversed = reverser(this.mapping, (entry) => entry);
    return reversed && (() => withNewRows(reversed()));
  }

  /**
   * Whether the mapping has the entry's key, with a value that `equals` the entry's.
   *
   * @complexity that of the mapping's `get`
   */
  has(entry: readonly [K, V]): boolean {
    if (!isPair(entry)) return false;
    const key = entry.at(0) as K;
    return this.mapping.has(key) && equals(this.mapping.get(key), entry.at(1));
  }

  protected iterate(): Iterable<[K, V]> {
    return this.mapping;
  }
}

declareLookup(ItemsView.prototype, (view: ItemsView<unknown, unknown>) =>
  entryLookup(view.mapping),
);
withNewRows(ItemsView.prototype);

/**
 * The keys of any mapping as a live set: sized, re-iterable, and with set operators.
 *
 * @example
 * const stock = new Map([["tea", 3], ["jam", 0]]);
 * const stocked = keysView(stock);
 * stock.set("oil", 1);
 * stocked.sub(["jam"]); // => new Set(["tea", "oil"])
 *
 * @throws {TypeError} if `mapping` is not one.
 * @complexity O(1)
 */
export function keysView<K>(
  mapping: Mapping<K, unknown> & HasReversed<unknown>,
): KeysView<K> & { reversed(): Reiterable<K> };
export function keysView<K>(mapping: Mapping<K, unknown>): KeysView<K>;
export function keysView<K>(mapping: Mapping<K, unknown>): KeysView<K> {
  return new KeysView(mapping);
}

/**
 * The values of any mapping as a live collection: sized and re-iterable.
 *
 * @example
 * valuesView(new Map([["origin", [0, 0]]])).contains([0, 0]); // => true
 *
 * @throws {TypeError} if `mapping` is not one.
 * @complexity O(1)
 */
export function valuesView<V>(
  mapping: Mapping<unknown, V> & HasReversed<unknown>,
): ValuesView<V> & { reversed(): Reiterable<V> };
export function valuesView<V>(mapping: Mapping<unknown, V>): ValuesView<V>;
export function valuesView<V>(mapping: Mapping<unknown, V>): ValuesView<V> {
  return new ValuesView(mapping);
}

/**
 * The `[key, value]` entries of any mapping as a live set.
 *
 * @example
 * const before = new Map([["a", 1], ["b", 2]]);
 * const after = new Map([["a", 1], ["b", 3]]);
 * [...itemsView(after).sub(before)]; // => [["b", 3]]
 *
 * @throws {TypeError} if `mapping` is not one.
 * @complexity O(1)
 */
export function itemsView<K, V>(
  mapping: Mapping<K, V> & HasReversed<unknown>,
): ItemsView<K, V> & { reversed(): Reiterable<[K, V]> };
export function itemsView<K, V>(mapping: Mapping<K, V>): ItemsView<K, V>;
export function itemsView<K, V>(mapping: Mapping<K, V>): ItemsView<K, V> {
  return new ItemsView(mapping);
}

function checked<M>(operation: string, mapping: M): M {
  if (isMapping(mapping)) return mapping;
  throw wrongKind(operation, "a mapping, such as new Map(Object.entries(object))", mapping);
}

/** A view's `reversed` method, if `mapping` has one to build it on. */
function reverser<K, V, T>(
  mapping: Mapping<K, V> & Partial<HasReversed<[K, V]>>,
  pick: (entry: [K, V]) => T,
): (() => Reiterable<T>) | undefined {
  const { reversed } = mapping;
  if (typeof reversed !== "function") return undefined;
  return () => lazyReiterable("reversed", () => mapIterator(reversed.call(mapping), pick));
}

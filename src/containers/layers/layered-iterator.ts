import {
  type EngineIterator,
  IteratorBase,
  mapIterator,
  nextOf,
} from "../../internal/iteration/engine-iterator.js";
import { canonicalKeys } from "../../internal/keys/canonical-keys.js";
import { hasCustomEquality, lookupOf } from "../../internal/keys/key-lookup.js";
import type { Mapping } from "../../protocols/mapping.js";

/** The keys of `layers`. It reads no value. */
export function layeredKeys<K>(layers: readonly Mapping<K, unknown>[]): EngineIterator<K> {
  const open = (layer: Mapping<K, unknown>) => mapIterator(layer.keys(), (key): [K] => [key]);
  return new LayeredIterator(layers, open, ([key]) => key);
}

/** The entries of `layers`, each with the value from the first layer that has its key. */
export function layeredEntries<K, V>(layers: readonly Mapping<K, V>[]): EngineIterator<[K, V]> {
  const open = (layer: Mapping<K, V>) => layer[Symbol.iterator]();
  return new LayeredIterator(layers, open, ([key, value], layer): [K, V] => {
    const owner = layers.find((map) => map === layer || map.has(key)) ?? layer;
    // The layer that is being read is not asked: a cache's `get` would move the key ahead again.
    return [key, owner === layer ? value : (owner.get(key) as V)];
  });
}

/** Reads the layers last first, and skips each row whose key an earlier read has given. */
class LayeredIterator<K, V, Row extends [K, ...unknown[]], T> extends IteratorBase<T> {
  private readonly waiting: Mapping<K, V>[];
  private layer: Mapping<K, V> | undefined;
  private source: Iterator<Row> | undefined;
  /** For each key that has been given and may be met again, where it came from. */
  private readonly origins = new Map<K, Iterator<unknown>>();
  private readonly idOf = canonicalKeys();
  /** The mappings already read that may have a custom key equality. */
  private readonly customLayers: Mapping<K, V>[] = [];

  constructor(
    layers: readonly Mapping<K, V>[],
    private readonly open: (layer: Mapping<K, V>) => Iterator<Row>,
    private readonly read: (row: Row, layer: Mapping<K, V>) => T,
  ) {
    super();
    this.waiting = [...layers];
    this.openNext();
  }

  override next(): IteratorResult<T, undefined> {
    while (this.source && this.layer) {
      const step = nextOf("ChainMap", this.source);
      if (step.done) this.openNext();
      else if (this.isNew(step.value[0], this.source)) {
        return this.step(false, this.read(step.value, this.layer));
      }
    }
    return this.step(true, undefined);
  }

  /** Closes the mapping that is being read, if it can be closed. Otherwise the iteration can be resumed. */
  override return(): IteratorResult<T, undefined> {
    const { source } = this;
    if (source?.return) {
      this.source = undefined;
      source.return();
    }
    return this.step(true, undefined);
  }

  private openNext(): void {
    if (this.layer && hasCustomEquality(lookupOf(this.layer))) this.customLayers.push(this.layer);
    this.layer = this.waiting.pop();
    this.source = this.layer && this.open(this.layer);
  }

  private isNew(key: K, source: Iterator<unknown>): boolean {
    if (this.customLayers.some((layer) => layer.has(key))) return false;
    // A mapping gives a key again if it was deleted and set meanwhile, and so does the chain.
    const known = this.idOf(key);
    const origin = this.origins.get(known);
    if (origin === undefined && this.waiting.length > 0) this.origins.set(known, source);
    return origin === undefined || origin === source;
  }
}

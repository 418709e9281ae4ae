import { IteratorBase, nextOf } from "../../internal/iteration/engine-iterator.js";
import { canonicalKeys } from "../../internal/keys/canonical-keys.js";
import { hasOwnIdea, membershipOf } from "../../internal/keys/membership.js";
import type { Mapping } from "../../protocols/mapping.js";

/** One pass over several mappings, last first, that meets each key in the first of those that has it. */
export class LayeredIterator<K, V, T> extends IteratorBase<T> {
  private readonly waiting: Mapping<K, V>[];
  private layer: Mapping<K, V> | undefined;
  private source: Iterator<[K, V]> | undefined;
  /** For each key that has been given and may be met again, where it came from. */
  private readonly origins = new Map<K, Iterator<unknown>>();
  private readonly intern = canonicalKeys();
  /** The mappings already read that may take another value for one of their keys. */
  private readonly particular: Mapping<K, V>[] = [];

  constructor(
    layers: readonly Mapping<K, V>[],
    private readonly read: (entry: [K, V], layer: Mapping<K, V>) => T,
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

  /** Closes the mapping that is being read, if it can be closed. Otherwise the pass can be resumed. */
  override return(): IteratorResult<T, undefined> {
    const { source } = this;
    if (source?.return) {
      this.source = undefined;
      source.return();
    }
    return this.step(true, undefined);
  }

  private openNext(): void {
    if (this.layer && hasOwnIdea(membershipOf(this.layer))) this.particular.push(this.layer);
    this.layer = this.waiting.pop();
    this.source = this.layer?.[Symbol.iterator]();
  }

  private isNew(key: K, source: Iterator<unknown>): boolean {
    if (this.particular.some((layer) => layer.has(key))) return false;
    // A mapping gives a key again if it was deleted and set meanwhile, and so does the chain.
    const known = this.intern(key);
    const origin = this.origins.get(known);
    if (origin === undefined && this.waiting.length > 0) this.origins.set(known, source);
    return origin === undefined || origin === source;
  }
}

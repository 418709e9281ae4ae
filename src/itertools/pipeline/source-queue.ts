/** What a `SourceQueue` needs to know about sources, which may be sync or async. */
export interface Opener<Source, Reader> {
  isReiterable(source: Source): boolean;
  /** If `source` is itself a chain, claims it and gives its sources. */
  unchain(source: Source): readonly Source[] | undefined;
  open(source: Source): Reader;
}

type Entry<Source, Reader> = { readonly source: Source } | { readonly reader: Reader };

/**
 * The sources of a `chain` that an iteration has not reached yet. A nested chain is replaced by its
 * own sources, so an item costs the same however deeply a loop has nested chains.
 */
export class SourceQueue<Source extends object, Reader> {
  /** In reverse order, so that `pop` gives the next. */
  private readonly entries: Entry<Source, Reader>[] = [];

  constructor(private readonly opener: Opener<Source, Reader>) {}

  /**
   * Adds `sources`. One-shot sources are opened now, so that early exit can close them. If this throws,
   * `rest` returns those that were opened.
   */
  fill(sources: readonly Source[]): void {
    const { opener, entries } = this;
    const pending = [...sources].reverse();
    try {
      for (let source = pending.pop(); source; source = pending.pop()) {
        if (opener.isReiterable(source)) {
          entries.push({ source });
          continue;
        }
        const parts = opener.unchain(source);
        if (parts) for (const part of [...parts].reverse()) pending.push(part);
        else entries.push({ reader: opener.open(source) });
      }
    } finally {
      entries.reverse();
    }
  }

  /** The reader of the next source, if there is one. */
  next(): Reader | undefined {
    const { opener, entries } = this;
    for (let entry = entries.pop(); entry; entry = entries.pop()) {
      if ("reader" in entry) return entry.reader;
      const parts = opener.unchain(entry.source);
      if (!parts) return opener.open(entry.source);
      for (const source of [...parts].reverse()) entries.push({ source });
    }
    return undefined;
  }

  /** Empties the queue, and returns the readers in it that are open. */
  rest(): Reader[] {
    const entries = this.entries.splice(0).reverse();
    return entries.flatMap((entry) => ("reader" in entry ? [entry.reader] : []));
  }
}

/** How a kind of pipeline, sync or async, deals with the sources of a chain. */
export interface Opener<Source, Reader> {
  isReiterable(source: Source): boolean;
  /** If `source` is itself a chain, claims it and gives its sources. */
  unchain(source: Source): readonly Source[] | undefined;
  open(source: Source): Reader;
}

type Place<Source, Reader> = { readonly source: Source } | { readonly reader: Reader };

/**
 * The sources that a pass over a chain has yet to reach. A chain among them is replaced by its own
 * sources, so that an item costs the same however deep a loop has nested them.
 */
export class Lineup<Source extends object, Reader> {
  /** The last is next. */
  private readonly places: Place<Source, Reader>[] = [];

  constructor(private readonly opener: Opener<Source, Reader>) {}

  /**
   * Lines up `sources`. One-shot ones are opened now, since they may hold something open already. If
   * this throws, `rest` has those that were.
   */
  fill(sources: readonly Source[]): void {
    const { opener, places } = this;
    const pending = [...sources].reverse();
    try {
      for (let source = pending.pop(); source; source = pending.pop()) {
        if (opener.isReiterable(source)) {
          places.push({ source });
          continue;
        }
        const parts = opener.unchain(source);
        if (parts) for (const part of [...parts].reverse()) pending.push(part);
        else places.push({ reader: opener.open(source) });
      }
    } finally {
      places.reverse();
    }
  }

  /** The reader of the next source, if there is one. */
  next(): Reader | undefined {
    const { opener, places } = this;
    for (let place = places.pop(); place; place = places.pop()) {
      if ("reader" in place) return place.reader;
      const parts = opener.unchain(place.source);
      if (!parts) return opener.open(place.source);
      for (const source of [...parts].reverse()) places.push({ source });
    }
    return undefined;
  }

  /** Gives up the sources not yet reached, and returns the readers of those that are open. */
  rest(): Reader[] {
    const places = this.places.splice(0).reverse();
    return places.flatMap((place) => ("reader" in place ? [place.reader] : []));
  }
}

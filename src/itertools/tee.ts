import { requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { Pipeline, sharedReader } from "./pipeline/pipeline.js";
import { END, type Inputs, isEnd, type Reader } from "./pipeline/reader.js";
import type { Repeated } from "./pipeline/repeated.js";

/**
 * `count` (default 2) independent readers of `source`. A one-shot source is read once, and closed
 * when the last reader is; if it throws, each reader gets the error. A reiterable needs no help, so
 * each reader is `source` itself.
 *
 * @example
 * const [prices, later] = tee([5, 8, 6].values());
 * [...zip(prices, drop(later, 1))]; // => [[5, 8], [8, 6]]
 *
 * @throws {ValueError} if `count` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(1) an item. It keeps only the items that the slowest open reader has yet to see.
 */
export function tee<T, Count extends number = 2>(
  source: Reiterable<T> & NonStringIterable<T>,
  count?: Count,
): Repeated<[Reiterable<T>], Count>;
export function tee<T, Count extends number = 2>(
  source: NonStringIterable<T>,
  count?: Count,
): Repeated<[NonStringIterable<T>], Count>;
export function tee<T>(source: Iterable<T>, count = 2): Iterable<T>[] {
  requireSource("tee", source);
  requireWhole("tee", "count", count, 0);
  if (isReiterable(source)) return Array.from({ length: count }, () => source);
  const trunk: Trunk<T> = { source: sharedReader("tee", source), openBranches: count };
  return branches(trunk, { next: undefined }).map(
    (branch) => new Pipeline("tee", false, false, () => branch),
  );
}

interface Trunk<T> {
  readonly source: Reader<T>;
  openBranches: number;
}

/** A place between two items. Links point forwards only, so what all have passed is garbage. */
interface Place<T> {
  next: { readonly item: T; readonly place: Place<T> } | undefined;
}

/** A function of its own, so that no closure that outlives it can hold on to `start`. */
function branches<T>(trunk: Trunk<T>, start: Place<T>): Branch<T>[] {
  return Array.from({ length: trunk.openBranches }, () => new Branch(trunk, start));
}

class Branch<T> implements Reader<T> {
  constructor(
    private readonly trunk: Trunk<T>,
    private place: Place<T>,
  ) {}

  read(): T | typeof END {
    const { place } = this;
    if (place.next === undefined) {
      const item = this.trunk.source.read();
      if (isEnd(item)) return END;
      place.next = { item, place: { next: undefined } };
    }
    this.place = place.next.place;
    return place.next.item;
  }

  close(): Inputs {
    // Staying where it is would keep all that the others read from now on.
    this.place = { next: undefined };
    return --this.trunk.openBranches === 0 ? this.trunk.source : undefined;
  }
}

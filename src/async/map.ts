import { requireFunction } from "../internal/arguments/kinds.js";
import { requireWhole } from "../internal/arguments/numbers.js";
import { requireOptions } from "../internal/arguments/options.js";
import { requireSignal, type Signal } from "../internal/iteration/abort.js";
import type { END } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { ConcurrentMapReader } from "./pipeline/concurrent-map.js";
import { staged } from "./pipeline/pipeline.js";
import type { AsyncReader, Eventual } from "./pipeline/reader.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";
import { stage } from "./pipeline/stage.js";

type MapOptions = {
  /** How many calls may be running, or finished and not yet read. Default: 1. */
  readonly concurrency?: number | undefined;
  /** Once it is aborted, no call starts, and every pass rejects with its reason. */
  readonly signal?: Signal | undefined;
};

/**
 * What `transform` makes of each item, in the order of the source. If a call fails, no other starts,
 * and the pass rejects after the results before it.
 *
 * @example
 * const lengths = map(["to", "see"], async (word) => word.length, { concurrency: 4 });
 * await toArray(lengths); // => [2, 3]
 *
 * @throws {ValueError} if `concurrency` is below 1.
 * @throws {TypeError} if it is fractional or `NaN`, or an option is unknown.
 * @complexity O(1) an item. A pass holds `concurrency` items at most.
 */
export function map<T, U>(
  source: ReiterableSource<T>,
  transform: (item: T, index: number) => Eventual<U>,
  options?: MapOptions,
): AsyncReiterable<U>;
export function map<T, U>(
  source: Source<T>,
  transform: (item: T, index: number) => Eventual<U>,
  options?: MapOptions,
): AsyncIterable<U>;
export function map<T, U>(
  source: Source<T>,
  transform: (item: T, index: number) => Eventual<U>,
  options?: MapOptions,
): AsyncIterable<U> {
  requireFunction("map", "transform", transform);
  requireOptions("map", options, ["concurrency", "signal"]);
  const { concurrency = 1, signal } = options ?? {};
  if (concurrency !== Infinity) requireWhole("map", "concurrency", concurrency, 1);
  requireSignal("map", signal);
  return staged("map", source, (input) =>
    concurrency === 1 && signal === undefined
      ? mapped(input, transform)
      : new ConcurrentMapReader(input, transform, concurrency, signal),
  );
}

/** The stage behind a plain `map`. A `transform` of ours may give `END` to stop early. */
export function mapped<T, U>(
  input: AsyncReader<T>,
  transform: (item: T, index: number) => Eventual<U | typeof END>,
): AsyncReader<U> {
  let index = 0;
  return stage<T, U>(input, (item) => transform(item, index++));
}

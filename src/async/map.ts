import { requireFunction } from "../internal/arguments/kinds.js";
import type { END } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { ConcurrentMapReader } from "./pipeline/concurrent-map.js";
import { type MapOptions, type MapSettings, readMapOptions } from "./pipeline/map-options.js";
import { staged } from "./pipeline/pipeline.js";
import type { AsyncReader, Eventual } from "./pipeline/reader.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";
import { stage } from "./pipeline/stage.js";
import { withSignal } from "./pipeline/with-signal.js";

/**
 * What `transform` returns for each item. Results keep the order of the source, unless `ordered` is
 * `false`. If a call fails, no other call starts, and the iteration rejects after the results before it.
 *
 * @example
 * const lengths = map(["to", "see"], async (word) => word.length, { concurrency: 4 });
 * await toArray(lengths); // => [2, 3]
 *
 * @example
 * const sleep = (ms: number) => new Promise<number>((resolve) => setTimeout(resolve, ms, ms));
 * await toArray(map([50, 0], sleep, { concurrency: 2, ordered: false })); // => [0, 50]
 *
 * @throws {ValueError} if `concurrency` is below 1.
 * @throws {TypeError} if it is fractional or `NaN`, or an option is unknown.
 * @complexity O(1) for each item. An iteration holds at most `concurrency` items.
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
  const settings = readMapOptions("map", options);
  return staged("map", source, (input) =>
    withSignal(mappedWith(input, transform, settings), settings.signal),
  );
}

/** The stage that calls `transform` as `settings` allow. */
export function mappedWith<T, U>(
  input: AsyncReader<T>,
  transform: (item: T, index: number) => Eventual<U>,
  settings: MapSettings,
): AsyncReader<U> {
  return settings.concurrency === 1 && settings.signal === undefined
    ? mapped(input, transform)
    : new ConcurrentMapReader(input, transform, settings);
}

/** The stage behind a plain `map`. An internal `transform` may return `END` to stop early. */
export function mapped<T, U>(
  input: AsyncReader<T>,
  transform: (item: T, index: number) => Eventual<U | typeof END>,
): AsyncReader<U> {
  let index = 0;
  return stage<T, U>(input, (item) => transform(item, index++));
}

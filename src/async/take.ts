import { requireLimit } from "../internal/arguments/numbers.js";
import { END } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { ofItemsOf } from "./pipeline/new-rows.js";
import { staged } from "./pipeline/pipeline.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";

/**
 * The first `count` items, or all if there are fewer. No more are read, and the source is closed.
 *
 * @example
 * await toArray(take(["a", "b", "c"], 2)); // => ["a", "b"]
 *
 * @throws {ValueError} if `count` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(1) for each item
 */
export function take<T>(source: ReiterableSource<T>, count: number): AsyncReiterable<T>;
export function take<T>(source: Source<T>, count: number): AsyncIterable<T>;
export function take<T>(source: Source<T>, count: number): AsyncIterable<T> {
  requireLimit("take", "count", count);
  const result = staged("take", source, (input) => {
    let taken = 0;
    return {
      read: () => (taken++ < count ? input.read() : Promise.resolve(END)),
      close: (options) => input.close(options),
    };
  });
  return ofItemsOf([source], result);
}

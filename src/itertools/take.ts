import { requireLimit } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipeSubset } from "./pipeline/pipeline.js";
import { END, type Reader, stage } from "./pipeline/reader.js";

/**
 * The first `count` items, or all of them if there are fewer. It reads no more than that, and then
 * closes the source. To read the rest of a one-shot source later, pass `borrow(source)`.
 *
 * @example
 * [...take(count(1), 3)]; // => [1, 2, 3]
 *
 * @throws {ValueError} if `count` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(1) an item
 */
export function take<T>(source: Reiterable<T> & NonStringIterable<T>, count: number): Reiterable<T>;
export function take<T>(source: NonStringIterable<T>, count: number): NonStringIterable<T>;
export function take<T>(source: Iterable<T>, count: number): Iterable<T> {
  requireLimit("take", "count", count);
  return pipeSubset("take", source, (input) => firstItems(input, count));
}

/** The stage behind `take`. */
export function firstItems<T>(input: Reader<T>, count: number): Reader<T> {
  let taken = 0;
  return stage(input, () => {
    if (taken >= count) return END;
    const item = input.read();
    taken++;
    return item;
  });
}

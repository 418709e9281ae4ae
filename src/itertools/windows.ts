import { requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipeRows } from "./pipeline/pipeline.js";
import { END, isEnd, type Reader, stage } from "./pipeline/reader.js";
import type { Repeated } from "./pipeline/repeated.js";

/**
 * A sliding window: each run of `size` neighbours, as a new array. A shorter source gives no rows.
 *
 * @example
 * [...windows([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
 *
 * @throws {ValueError} if `size` is below 1.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(size) a row
 */
export function windows<T, Size extends number>(
  source: Reiterable<T> & NonStringIterable<T>,
  size: Size,
): Reiterable<Repeated<[T], Size>>;
export function windows<T, Size extends number>(
  source: NonStringIterable<T>,
  size: Size,
): NonStringIterable<Repeated<[T], Size>>;
export function windows<T>(source: Iterable<T>, size: number): Iterable<T[]> {
  requireWhole("windows", "size", size, 1);
  return pipeRows("windows", source, (input) => sliding(input, size));
}

function sliding<T>(input: Reader<T>, size: number): Reader<T[]> {
  let filling: T[] = [];
  return stage(input, () => {
    while (filling.length < size) {
      const item = input.read();
      if (isEnd(item)) return END;
      filling.push(item);
    }
    const row = filling;
    filling = row.slice(1);
    return row;
  });
}

import { requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipe } from "./pipeline/pipeline.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import { END, isEnd, type Reader, stage } from "./pipeline/reader.js";

/**
 * The items in new arrays of `size`. The last may be shorter, but is never empty.
 *
 * @example
 * [...batched([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
 *
 * @throws {ValueError} if `size` is below 1.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(size) a batch
 */
export function batched<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  size: number,
): Reiterable<T[]>;
export function batched<T>(source: NonStringIterable<T>, size: number): NonStringIterable<T[]>;
export function batched<T>(source: Iterable<T>, size: number): Iterable<T[]> {
  requireWhole("batched", "size", size, 1);
  return pipe("batched", source, (input) => batches(fused("batched", input), size));
}

function batches<T>(input: Reader<T>, size: number): Reader<T[]> {
  let filling: T[] = [];
  return stage(input, () => {
    while (filling.length < size) {
      const item = input.read();
      if (isEnd(item)) break;
      filling.push(item);
    }
    const batch = filling;
    filling = [];
    return batch.length > 0 ? batch : END;
  });
}

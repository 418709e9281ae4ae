import { requireWhole } from "../internal/arguments/numbers.js";
import { END, isEnd } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { staged } from "./pipeline/pipeline.js";
import { type AsyncReader, MORE } from "./pipeline/reader.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";
import { stage } from "./pipeline/stage.js";

/**
 * The items in new arrays of `size`. The last may be shorter, but is never empty. If the source fails,
 * the items of the unfinished batch are not given.
 *
 * @example
 * await toArray(batched([1, 2, 3, 4, 5], 2)); // => [[1, 2], [3, 4], [5]]
 *
 * @throws {ValueError} if `size` is below 1.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(size) a batch
 */
export function batched<T>(source: ReiterableSource<T>, size: number): AsyncReiterable<T[]>;
export function batched<T>(source: Source<T>, size: number): AsyncIterable<T[]>;
export function batched<T>(source: Source<T>, size: number): AsyncIterable<T[]> {
  requireWhole("batched", "size", size, 1);
  return staged("batched", source, (input) => batches(input, size));
}

function batches<T>(input: AsyncReader<T>, size: number): AsyncReader<T[]> {
  let filling: T[] = [];
  const full = stage<T, T[]>(input, (item) => (filling.push(item) < size ? MORE : filling));
  return {
    async read() {
      // Closed, it gives `END` to the read after a last, short batch too.
      if (isEnd(await full.read())) await full.close();
      const batch = filling;
      filling = [];
      return batch.length > 0 ? batch : END;
    },
    close: full.close,
  };
}

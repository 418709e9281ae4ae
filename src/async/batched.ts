import { ValueError } from "../errors/classes.js";
import { wrongKind } from "../errors/describe.js";
import { requireWhole } from "../internal/arguments/numbers.js";
import { readOption } from "../internal/arguments/options.js";
import { END, isEnd } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { staged } from "./pipeline/pipeline.js";
import { type AsyncReader, MORE } from "./pipeline/reader.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";
import { stage } from "./pipeline/stage.js";
import { TimedBatchReader } from "./pipeline/timed-batches.js";

type BatchOptions = {
  /** Also gives a batch once its first item has waited this many milliseconds. Default: `Infinity`. */
  readonly maxWait?: number | undefined;
};

/** `setTimeout` fires at once for a longer delay. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * The items in new arrays of `size`. The last batch may be shorter, and so may any batch with `maxWait`.
 * No batch is empty. If the source fails, the unfinished batch is given first only with `maxWait`.
 *
 * @example
 * await toArray(batched([1, 2, 3, 4, 5], 2)); // => [[1, 2], [3, 4], [5]]
 *
 * @example
 * async function* clicks() {
 *   yield* [1, 2];
 *   await new Promise((resolve) => setTimeout(resolve, 100));
 *   yield 3;
 * }
 * await toArray(batched(clicks(), 50, { maxWait: 10 })); // => [[1, 2], [3]]
 *
 * @throws {ValueError} if `size` is below 1, or `maxWait` is negative or too long for a timer.
 * @throws {TypeError} if `size` is fractional, or either is `NaN`.
 * @complexity O(size) for each batch
 */
export function batched<T>(
  source: ReiterableSource<T>,
  size: number,
  options?: BatchOptions,
): AsyncReiterable<T[]>;
export function batched<T>(
  source: Source<T>,
  size: number,
  options?: BatchOptions,
): AsyncIterable<T[]>;
export function batched<T>(
  source: Source<T>,
  size: number,
  options?: BatchOptions,
): AsyncIterable<T[]> {
  requireWhole("batched", "size", size, 1);
  const maxWait = readOption("batched", options, "maxWait", Infinity);
  if (maxWait !== Infinity) requireDelay(maxWait);
  return staged("batched", source, (input) =>
    maxWait === Infinity ? batches(input, size) : new TimedBatchReader(input, size, maxWait),
  );
}

function requireDelay(maxWait: number): void {
  if (typeof maxWait !== "number" || Number.isNaN(maxWait)) {
    throw wrongKind("batched", "a number of milliseconds as maxWait", maxWait);
  }
  if (maxWait < 0 || maxWait > LONGEST_TIMER) {
    throw new ValueError(
      `batched: maxWait must be from 0 to ${LONGEST_TIMER}, or Infinity, got ${maxWait}`,
    );
  }
}

function batches<T>(input: AsyncReader<T>, size: number): AsyncReader<T[]> {
  let filling: T[] = [];
  let closed = false;
  const full = stage<T, T[]>(input, (item) => (filling.push(item) < size ? MORE : filling));
  const reader: AsyncReader<T[]> = {
    async read() {
      if (closed) return END;
      if (isEnd(await full.read()) && !closed) await reader.close({});
      const batch = filling;
      filling = [];
      return batch.length > 0 ? batch : END;
    },
    close(options) {
      closed = true;
      return full.close(options);
    },
  };
  return reader;
}

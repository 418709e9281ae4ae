import { END, isEnd } from "../itertools/pipeline/reader.js";
import { readZipArguments, unequalLengths, type ZipOptions } from "../itertools/zip.js";
import { isAsyncIterator } from "../protocols/async-iterator.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { isIterator } from "../protocols/iterator.js";
import { AsyncPipeline, openReader } from "./pipeline/pipeline.js";
import { type AsyncReader, closeAll, failed } from "./pipeline/reader.js";
import {
  canReadAgain,
  type ReiterableSources,
  requireSource,
  type Source,
  type Sources,
} from "./pipeline/sources.js";

/**
 * Rows of one item from each source, until the shortest ends. The longer ones are then closed. The
 * sources are read one after another, so none is pulled for a row that an earlier one cannot fill.
 *
 * @example
 * await toArray(zip(["a", "b"], [1, 2, 3])); // => [["a", 1], ["b", 2]]
 * await toArray(zip(["a", "b"], [1], { strict: true })); // throws ValueError
 *
 * @throws {ValueError} with `strict`, on finding that one source has ended and another has not.
 * @complexity O(k) a row, for k sources
 */
export function zip<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): AsyncReiterable<{ [K in keyof Items]: Awaited<Items[K]> }>;
export function zip<Items extends unknown[]>(
  ...sources: Sources<Items>
): AsyncIterable<{ [K in keyof Items]: Awaited<Items[K]> }>;
export function zip<Items extends unknown[]>(
  ...args: [...sources: ReiterableSources<Items>, options: ZipOptions]
): AsyncReiterable<{ [K in keyof Items]: Awaited<Items[K]> }>;
export function zip<Items extends unknown[]>(
  ...args: [...sources: Sources<Items>, options: ZipOptions]
): AsyncIterable<{ [K in keyof Items]: Awaited<Items[K]> }>;
export function zip(...args: unknown[]): AsyncIterable<unknown[]> {
  const [sources, strict] = readZipArguments(args);
  for (const source of sources) requireSource("zip", source);
  return new AsyncPipeline("zip", sources.every(canReadAgain), (depth) => {
    const inputs: AsyncReader<unknown>[] = [];
    const dealt = new Map<unknown, AsyncReader<unknown>>();
    try {
      // They are checked above.
      for (const source of sources as Source<unknown>[]) {
        const input = dealt.get(source) ?? openReader("zip", source, depth);
        if (isOneShotIterator(source)) dealt.set(source, input);
        inputs.push(input);
      }
    } catch (error) {
      return failed(error, inputs);
    }
    return { read: () => readRow(inputs, strict), close: (signal) => closeAll(inputs, signal) };
  });
}

/** Such a source may be given twice: its items are dealt to its places in turn. */
function isOneShotIterator(source: unknown): boolean {
  return isIterator(source) || (isAsyncIterator(source) && !canReadAgain(source));
}

async function readRow<T>(
  inputs: readonly AsyncReader<T>[],
  strict: boolean,
): Promise<T[] | typeof END> {
  const row: T[] = [];
  for (const input of inputs) {
    const item = await input.read();
    if (isEnd(item)) {
      if (strict) await requireAllEnded(inputs, row.length);
      return END;
    }
    row.push(item);
  }
  return row.length > 0 ? row : END;
}

/** Rejects unless every input ends in the same row as the one at `ended`, the first to do so. */
async function requireAllEnded(
  inputs: readonly AsyncReader<unknown>[],
  ended: number,
): Promise<void> {
  if (ended > 0) throw unequalLengths(ended, 0);
  for (const [place, input] of inputs.entries()) {
    if (place > 0 && !isEnd(await input.read())) throw unequalLengths(0, place);
  }
}

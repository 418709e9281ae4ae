import { END, isEnd } from "../itertools/pipeline/reader.js";
import { readZipArguments, unequalLengths, type ZipOptions } from "../itertools/zip.js";
import { isAsyncIterator } from "../protocols/async-iterator.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { isIterator } from "../protocols/iterator.js";
import { ofNewRows } from "./pipeline/new-rows.js";
import { AsyncPipeline, openReader } from "./pipeline/pipeline.js";
import { type AsyncReader, type CloseOptions, closeAll, failed } from "./pipeline/reader.js";
import {
  canReadAgain,
  type ReiterableSources,
  requireSource,
  type Source,
  type Sources,
} from "./pipeline/sources.js";

/**
 * Rows of one item from each source, until the shortest ends. The longer ones are then closed. The
 * sources are read one after another, so none is read for a row that an earlier one cannot fill.
 *
 * @example
 * await toArray(zip(["a", "b"], [1, 2, 3])); // => [["a", 1], ["b", 2]]
 * await toArray(zip(["a", "b"], [1], { strict: true })); // throws ValueError
 *
 * @throws {ValueError} with `strict`, on finding that one source has ended and another has not.
 * @complexity O(k) for each row, with k sources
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
  const rows = new AsyncPipeline("zip", sources.every(canReadAgain), (depth) => {
    const inputs: AsyncReader<unknown>[] = [];
    const shared = new Map<unknown, AsyncReader<unknown>>();
    try {
      // They are checked above.
      for (const source of sources as Source<unknown>[]) {
        const input = shared.get(source) ?? openReader("zip", source, depth);
        if (isOneShotIterator(source)) shared.set(source, input);
        inputs.push(input);
      }
    } catch (error) {
      return failed(error, inputs);
    }
    return new RowReader(inputs, strict);
  });
  return ofNewRows(rows);
}

/** Such a source may be given twice: each of its positions then takes the next item. */
function isOneShotIterator(source: unknown): boolean {
  return isIterator(source) || (isAsyncIterator(source) && !canReadAgain(source));
}

class RowReader<T> implements AsyncReader<T[]> {
  private closed = false;

  constructor(
    private readonly inputs: readonly AsyncReader<T>[],
    private readonly strict: boolean,
  ) {}

  async read(): Promise<T[] | typeof END> {
    const row: T[] = [];
    for (const input of this.inputs) {
      const item = await input.read();
      if (isEnd(item)) {
        // An input that was closed has not shown its length.
        if (this.strict && !this.closed) await this.requireAllEnded(row.length);
        return END;
      }
      row.push(item);
    }
    return row.length > 0 ? row : END;
  }

  close(options: CloseOptions): Promise<void> {
    this.closed = true;
    return closeAll(this.inputs, options);
  }

  /** Rejects unless every input ends in the same row as the one at `ended`, the first to do so. */
  private async requireAllEnded(ended: number): Promise<void> {
    if (ended > 0) throw unequalLengths(ended, 0);
    for (const [position, input] of this.inputs.entries()) {
      if (position > 0 && !isEnd(await input.read())) throw unequalLengths(0, position);
    }
  }
}

import { END } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { AsyncPipeline, iterate, staged } from "./pipeline/pipeline.js";
import type { AsyncPipelineIterator } from "./pipeline/pipeline-iterator.js";
import type { AsyncReader } from "./pipeline/reader.js";
import { canReadAgain, requireSource, type Source } from "./pipeline/sources.js";

/**
 * `source` as an async iterable that can be read again. A one-shot source is read once, into a cache
 * that fills as items are needed. Several iterations may run at the same time.
 *
 * Early exit leaves a one-shot source open, since a later iteration may read further. If the source
 * fails, every iteration that gets that far rejects with the same error.
 *
 * @example
 * async function* download() {
 *   yield* ["a", "b"];
 * }
 * const lines = toReiterable(download());
 * await Promise.all([toArray(lines), toArray(lines)]); // => [["a", "b"], ["a", "b"]]
 *
 * @complexity O(1) for each item. The cache keeps every item that has been read.
 */
export function toReiterable<T>(source: Source<T>): AsyncReiterable<T>;
export function toReiterable<T>(source: Source<T>): AsyncIterable<T> {
  requireSource("toReiterable", source);
  if (canReadAgain(source)) return staged("toReiterable", source, (input) => input);
  const cache = new Cache(source);
  return new AsyncPipeline("toReiterable", true, () => cache.reader());
}

class Cache<T> {
  private readonly items: T[] = [];
  private iterator: AsyncPipelineIterator<T> | undefined;
  /** Whether the read in progress finds an item. After the end or an error, that outcome stays. */
  private growing: Promise<boolean> | undefined;

  constructor(private readonly source: Source<T>) {}

  reader(): AsyncReader<T> {
    let position = 0;
    let closed = false;
    let stopWaiting: ((grew: false) => void) | undefined;
    // The source stays open for other readers, so `close` has to end this wait itself.
    const growsInTime = () =>
      new Promise<boolean>((resolve, reject) => {
        stopWaiting = resolve;
        this.grow().then(resolve, reject);
      });
    return {
      read: async () => {
        if (closed || (position === this.items.length && !(await growsInTime()))) return END;
        // In range, so `undefined` here is an item.
        return this.items[position++] as T;
      },
      close: async () => {
        closed = true;
        stopWaiting?.(false);
      },
    };
  }

  private grow(): Promise<boolean> {
    // Starting from an empty stack lets a loop nest caches.
    this.growing ??= Promise.resolve().then(() => this.readOne());
    return this.growing;
  }

  private async readOne(): Promise<boolean> {
    this.iterator ??= iterate("toReiterable", this.source);
    const step = await this.iterator.next();
    if (step.done) return false;
    this.items.push(step.value);
    this.growing = undefined;
    return true;
  }
}

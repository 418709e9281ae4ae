import { requireFunction } from "../internal/arguments/kinds.js";
import { isEnd } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { mappedWith } from "./map.js";
import { AsyncConcatReader, type Parts } from "./pipeline/concat-reader.js";
import { type MapOptions, type MapSettings, readMapOptions } from "./pipeline/map-options.js";
import { openReader, staged } from "./pipeline/pipeline.js";
import { type AsyncReader, closeAll, type Eventual, ignore, isPending } from "./pipeline/reader.js";
import { isSource, type ReiterableSource, requireSource, type Source } from "./pipeline/sources.js";
import { withSignal } from "./pipeline/with-signal.js";

/**
 * The items of each source that `transform` returns, flattened one level. It takes the options of
 * `map`. They apply to the calls of `transform`: the sources are still read one at a time.
 *
 * @example
 * const words = flatMap(["to be", "or"], async (line) => line.split(" "), { concurrency: 2 });
 * await toArray(words); // => ["to", "be", "or"]
 *
 * @throws {TypeError} while it is read, if `transform` returns a string or something not iterable.
 * @complexity O(1) for each item read. An iteration holds at most `concurrency` sources.
 */
export function flatMap<T, U>(
  source: ReiterableSource<T>,
  transform: (item: T, index: number) => Eventual<Source<U>>,
  options?: MapOptions,
): AsyncReiterable<U>;
export function flatMap<T, U>(
  source: Source<T>,
  transform: (item: T, index: number) => Eventual<Source<U>>,
  options?: MapOptions,
): AsyncIterable<U>;
export function flatMap<T, U>(
  source: Source<T>,
  transform: (item: T, index: number) => Eventual<Source<U>>,
  options?: MapOptions,
): AsyncIterable<U> {
  requireFunction("flatMap", "transform", transform);
  return flatMapped("flatMap", "transform", source, transform, options);
}

/** `flatMap`, where error messages name `operation` and its `parameter`. */
export function flatMapped<T, U>(
  operation: string,
  parameter: string,
  source: Source<T>,
  transform: (item: T, index: number) => Eventual<Source<U>>,
  options?: MapOptions,
): AsyncIterable<U> {
  const settings = readMapOptions(operation, options);
  return staged(operation, source, (input, depth) => {
    function open(part: Source<U>): AsyncReader<U> {
      requireSource(operation, part, `${parameter} to return an async or sync iterable`);
      return openReader(operation, part, depth);
    }
    const parts = partsFrom(input, transform, open, settings);
    return withSignal(new AsyncConcatReader(parts), settings.signal);
  });
}

/** Opens each source as soon as `transform` returns it, so that it is closed even if it is never read. */
function partsFrom<T, U>(
  input: AsyncReader<T>,
  transform: (item: T, index: number) => Eventual<Source<U>>,
  open: (part: Source<U>) => AsyncReader<U>,
  settings: MapSettings,
): Parts<U> {
  const unread = new Set<AsyncReader<U>>();
  let closed = false;
  /** Whether `next` is waiting for a part on behalf of a user who still wants an item of it. */
  let wanted = false;

  function adopt(part: Source<U>): AsyncReader<U> {
    const reader = open(part);
    if (closed && !wanted) reader.close({}).catch(ignore);
    else unread.add(reader);
    return reader;
  }

  function makePart(item: T, index: number): Eventual<AsyncReader<U>> {
    const part = transform(item, index);
    // Many SDKs return a pager that is also a promise of its first page. Awaiting it would lose the rest.
    return isPending(part) && !isSource(part) ? Promise.resolve(part).then(adopt) : adopt(part);
  }

  function takeUnread(): AsyncReader<U>[] {
    const taken = [...unread];
    unread.clear();
    return taken;
  }

  const readers = mappedWith(input, makePart, settings);
  return {
    async next() {
      wanted = true;
      try {
        const reader = await readers.read();
        return !isEnd(reader) && unread.delete(reader) ? reader : undefined;
      } finally {
        wanted = false;
        if (closed) closeAll(takeUnread(), {}).catch(ignore);
      }
    },
    close({ finishRead = false, signal }) {
      closed = true;
      wanted &&= finishRead;
      return closeAll([...takeUnread(), readers], { finishRead: wanted, signal });
    },
  };
}

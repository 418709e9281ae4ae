import { requireFunction } from "../internal/arguments/kinds.js";
import { isEnd } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { mapped } from "./map.js";
import { InTurn } from "./pipeline/in-turn.js";
import { openReader, staged } from "./pipeline/pipeline.js";
import type { AsyncReader, Eventual } from "./pipeline/reader.js";
import { type ReiterableSource, requireSource, type Source } from "./pipeline/sources.js";

/**
 * The items of each source that `transform` makes, one source at a time and one level deep.
 *
 * @example
 * await toArray(flatMap(["to be", "or"], async (line) => line.split(" "))); // => ["to", "be", "or"]
 *
 * @throws {TypeError} in a pass, if `transform` gives a string, or anything that is not iterable.
 * @complexity O(1) an item read
 */
export function flatMap<T, U>(
  source: ReiterableSource<T>,
  transform: (item: T, index: number) => Eventual<Source<U>>,
): AsyncReiterable<U>;
export function flatMap<T, U>(
  source: Source<T>,
  transform: (item: T, index: number) => Eventual<Source<U>>,
): AsyncIterable<U>;
export function flatMap<T, U>(
  source: Source<T>,
  transform: (item: T, index: number) => Eventual<Source<U>>,
): AsyncIterable<U> {
  requireFunction("flatMap", "transform", transform);
  return staged("flatMap", source, (input, depth) =>
    flattened("flatMap", "transform", mapped<T, Source<U>>(input, transform), depth),
  );
}

/** The items of each of the `parts` that a callback, which messages call `name`, has made. */
export function flattened<T>(
  operation: string,
  name: string,
  parts: AsyncReader<Source<T>>,
  depth: number,
): AsyncReader<T> {
  return new InTurn({
    async next() {
      const part = await parts.read();
      if (isEnd(part)) return undefined;
      requireSource(operation, part, `${name} to return an async or sync iterable`);
      return openReader(operation, part, depth);
    },
    rest: () => [parts],
  });
}

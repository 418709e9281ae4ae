import { requireFunction } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { ConcatReader } from "./pipeline/concat-reader.js";
import { openReader, pipe } from "./pipeline/pipeline.js";
import { isEnd } from "./pipeline/reader.js";

/**
 * Calls `transform` on each item, and gives the items of each iterable that it returns.
 *
 * @example
 * [...flatMap(["to be", "or not"], (line) => line.split(" "))]; // => ["to", "be", "or", "not"]
 *
 * @throws {TypeError} if `transform` gives a string, or anything that is not iterable.
 * @complexity O(1) an item read
 */
export function flatMap<T, U>(
  source: Reiterable<T> & NonStringIterable<T>,
  transform: (item: T, index: number) => NonStringIterable<U>,
): Reiterable<U>;
export function flatMap<T, U>(
  source: NonStringIterable<T>,
  transform: (item: T, index: number) => NonStringIterable<U>,
): NonStringIterable<U>;
export function flatMap<T, U>(
  source: Iterable<T>,
  transform: (item: T, index: number) => Iterable<U>,
): Iterable<U> {
  requireFunction("flatMap", "transform", transform);
  return pipe("flatMap", source, (input, depth) => {
    let index = 0;
    return new ConcatReader({
      next() {
        const item = input.read();
        if (isEnd(item)) return undefined;
        const part = transform(item, index++);
        requireSource("flatMap", part, "transform to return an iterable");
        return openReader("flatMap", part, depth);
      },
      rest: () => input,
    });
  });
}

import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipeRows } from "./pipeline/pipeline.js";
import { END, isEnd, stage } from "./pipeline/reader.js";

/**
 * Gives `[item, next]` for each two neighbouring items.
 *
 * @example
 * [...pairwise([1, 4, 9])]; // => [[1, 4], [4, 9]]
 *
 * @complexity O(1) a pair
 */
export function pairwise<T>(source: Reiterable<T> & NonStringIterable<T>): Reiterable<[T, T]>;
export function pairwise<T>(source: NonStringIterable<T>): NonStringIterable<[T, T]>;
export function pairwise<T>(source: Iterable<T>): Iterable<[T, T]> {
  return pipeRows("pairwise", source, (input) => {
    let last: T | typeof END = END;
    return stage<[T, T]>(input, () => {
      if (isEnd(last)) last = input.read();
      const previous = last;
      if (isEnd(previous)) return END;
      last = input.read();
      return isEnd(last) ? END : [previous, last];
    });
  });
}

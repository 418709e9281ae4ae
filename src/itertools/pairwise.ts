import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipeRows } from "./pipeline/pipeline.js";
import { END, type Inputs, isEnd, type Reader } from "./pipeline/reader.js";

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
  return pipeRows("pairwise", source, (input) => new PairReader(input));
}

class PairReader<T> implements Reader<[T, T]> {
  private previous: T | typeof END = END;

  constructor(private readonly input: Reader<T>) {}

  read(): [T, T] | typeof END {
    for (;;) {
      const { previous } = this;
      const item = this.input.read();
      if (isEnd(item)) return END;
      this.previous = item;
      if (!isEnd(previous)) return [previous, item];
    }
  }

  close(): Inputs {
    return this.input;
  }
}

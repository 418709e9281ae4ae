import { requireFunction } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipe } from "./pipeline/pipeline.js";
import { END, type Inputs, isEnd, type Reader } from "./pipeline/reader.js";

/**
 * Gives `transform(item, index)` for each item. It is lazy: each iteration calls `transform` again.
 *
 * @example
 * const doubled = map([1, 2, 3], (n) => n * 2);
 * [...doubled]; // => [2, 4, 6]
 * [...doubled]; // => [2, 4, 6]
 *
 * @complexity O(1) an item
 */
export function map<T, U>(
  source: Reiterable<T> & NonStringIterable<T>,
  transform: (item: T, index: number) => U,
): Reiterable<U>;
export function map<T, U>(
  source: NonStringIterable<T>,
  transform: (item: T, index: number) => U,
): NonStringIterable<U>;
export function map<T, U>(
  source: Iterable<T>,
  transform: (item: T, index: number) => U,
): Iterable<U> {
  requireFunction("map", "transform", transform);
  return pipe("map", source, (input) => new MapReader(input, transform));
}

/** The stage behind `map`. A `transform` of another stage may return `END` to stop early. */
export class MapReader<T, U> implements Reader<U> {
  private index = 0;

  constructor(
    private readonly input: Reader<T>,
    private readonly transform: (item: T, index: number) => U | typeof END,
  ) {}

  read(): U | typeof END {
    const { input, transform } = this;
    const item = input.read();
    return isEnd(item) ? END : transform(item, this.index++);
  }

  close(): Inputs {
    return this.input;
  }
}

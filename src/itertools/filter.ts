import { requireFunction } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipeSubset } from "./pipeline/pipeline.js";
import { type END, type Inputs, isEnd, type Reader } from "./pipeline/reader.js";

/**
 * The items for which `predicate` is true. A type guard narrows their type.
 *
 * @example
 * const names = filter(["ada", 7, "alan"], (value) => typeof value === "string");
 * [...names]; // => ["ada", "alan"]
 *
 * @complexity O(1) an item read
 */
export function filter<T, Kept extends T>(
  source: Reiterable<T> & NonStringIterable<T>,
  predicate: (item: T, index: number) => item is Kept,
): Reiterable<Kept>;
export function filter<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  predicate: (item: T, index: number) => unknown,
): Reiterable<T>;
export function filter<T, Kept extends T>(
  source: NonStringIterable<T>,
  predicate: (item: T, index: number) => item is Kept,
): NonStringIterable<Kept>;
export function filter<T>(
  source: NonStringIterable<T>,
  predicate: (item: T, index: number) => unknown,
): NonStringIterable<T>;
export function filter<T>(
  source: Iterable<T>,
  predicate: (item: T, index: number) => unknown,
): Iterable<T> {
  requireFunction("filter", "predicate", predicate);
  return pipeSubset("filter", source, (input) => new FilterReader(input, predicate));
}

/** The stage behind `filter`. */
export class FilterReader<T> implements Reader<T> {
  private index = 0;

  constructor(
    readonly input: Reader<T>,
    private readonly predicate: (item: T, index: number) => unknown,
  ) {}

  read(): T | typeof END {
    const { input, predicate } = this;
    for (;;) {
      const item = input.read();
      if (isEnd(item) || predicate(item, this.index++)) return item;
    }
  }

  close(): Inputs {
    return this.input;
  }
}

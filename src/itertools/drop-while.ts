import { requireFunction } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { FilterReader } from "./filter.js";
import { pipeSubset } from "./pipeline/pipeline.js";

/**
 * Skips items while `predicate` is true, and then gives all the rest without calling it again.
 *
 * @example
 * [...dropWhile([1, 2, 9, 3], (n) => n < 5)]; // => [9, 3]
 *
 * @complexity O(1) an item read
 */
export function dropWhile<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  predicate: (item: T, index: number) => unknown,
): Reiterable<T>;
export function dropWhile<T>(
  source: NonStringIterable<T>,
  predicate: (item: T, index: number) => unknown,
): NonStringIterable<T>;
export function dropWhile<T>(
  source: Iterable<T>,
  predicate: (item: T, index: number) => unknown,
): Iterable<T> {
  requireFunction("dropWhile", "predicate", predicate);
  return pipeSubset("dropWhile", source, (input) => {
    let keeping = false;
    return new FilterReader(input, (item, index) => (keeping ||= !predicate(item, index)));
  });
}

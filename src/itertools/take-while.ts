import { requireFunction } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { MapReader } from "./map.js";
import { pipeSubset } from "./pipeline/pipeline.js";
import { END } from "./pipeline/reader.js";

/**
 * Gives items while `predicate` is true. The first item that fails is read but not given, and then the
 * source is closed. A type guard narrows the type of the items.
 *
 * @example
 * [...takeWhile([1, 2, 9, 3], (n) => n < 5)]; // => [1, 2]
 *
 * @complexity O(1) an item
 */
export function takeWhile<T, Kept extends T>(
  source: Reiterable<T> & NonStringIterable<T>,
  predicate: (item: T, index: number) => item is Kept,
): Reiterable<Kept>;
export function takeWhile<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  predicate: (item: T, index: number) => unknown,
): Reiterable<T>;
export function takeWhile<T, Kept extends T>(
  source: NonStringIterable<T>,
  predicate: (item: T, index: number) => item is Kept,
): NonStringIterable<Kept>;
export function takeWhile<T>(
  source: NonStringIterable<T>,
  predicate: (item: T, index: number) => unknown,
): NonStringIterable<T>;
export function takeWhile<T>(
  source: Iterable<T>,
  predicate: (item: T, index: number) => unknown,
): Iterable<T> {
  requireFunction("takeWhile", "predicate", predicate);
  const itemOrEnd = (item: T, index: number) => (predicate(item, index) ? item : END);
  return pipeSubset("takeWhile", source, (input) => new MapReader<T, T>(input, itemOrEnd));
}

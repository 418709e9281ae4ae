import { requireFunction } from "../internal/arguments/kinds.js";
import { END } from "../itertools/pipeline/reader.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { mapped } from "./map.js";
import { ofItemsOf } from "./pipeline/new-rows.js";
import { staged } from "./pipeline/pipeline.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";

/**
 * The items before the first that fails `predicate`, which may be async. That item is read too, and
 * then the source is closed. A type guard narrows them.
 *
 * @example
 * await toArray(takeWhile([1, 2, 9, 3], async (n) => n < 5)); // => [1, 2]
 *
 * @complexity O(1) for each item
 */
export function takeWhile<T, Kept extends T>(
  source: ReiterableSource<T>,
  predicate: (item: T, index: number) => item is Kept,
): AsyncReiterable<Kept>;
export function takeWhile<T>(
  source: ReiterableSource<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncReiterable<T>;
export function takeWhile<T, Kept extends T>(
  source: Source<T>,
  predicate: (item: T, index: number) => item is Kept,
): AsyncIterable<Kept>;
export function takeWhile<T>(
  source: Source<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncIterable<T>;
export function takeWhile<T>(
  source: Source<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncIterable<T> {
  requireFunction("takeWhile", "predicate", predicate);
  const itemOrEnd = async (item: T, index: number) => ((await predicate(item, index)) ? item : END);
  const result = staged("takeWhile", source, (input) => mapped<T, T>(input, itemOrEnd));
  return ofItemsOf([source], result);
}

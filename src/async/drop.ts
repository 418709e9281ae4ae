import { requireLimit } from "../internal/arguments/numbers.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { filtered } from "./filter.js";
import { ofItemsOf } from "./pipeline/new-rows.js";
import { staged } from "./pipeline/pipeline.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";

/**
 * The items after the first `count`.
 *
 * @example
 * await toArray(drop(["header", "a", "b"], 1)); // => ["a", "b"]
 *
 * @throws {ValueError} if `count` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(1) for each item read
 */
export function drop<T>(source: ReiterableSource<T>, count: number): AsyncReiterable<T>;
export function drop<T>(source: Source<T>, count: number): AsyncIterable<T>;
export function drop<T>(source: Source<T>, count: number): AsyncIterable<T> {
  requireLimit("drop", "count", count);
  const result = staged("drop", source, (input) => filtered(input, (_, index) => index >= count));
  return ofItemsOf([source], result);
}

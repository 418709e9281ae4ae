import { requireLimit, requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { FilterReader } from "./filter.js";
import { pipeSubset } from "./pipeline/pipeline.js";
import { firstItems } from "./take.js";

/**
 * Every `step`th item from position `start` up to but not including `stop`. It reads nothing after the
 * last of them. As in `Array.prototype.slice`, a single number is the start.
 *
 * @example
 * [...slice(count(), 2, 9, 3)]; // => [2, 5, 8]
 * [...slice(["a", "b", "c"], 1)]; // => ["b", "c"]
 *
 * @throws {ValueError} if `start` or `stop` is negative, or `step` is below 1.
 * @throws {TypeError} if one of them is fractional or `NaN`.
 * @complexity O(1) an item read
 */
export function slice<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  start?: number,
  stop?: number,
  step?: number,
): Reiterable<T>;
export function slice<T>(
  source: NonStringIterable<T>,
  start?: number,
  stop?: number,
  step?: number,
): NonStringIterable<T>;
export function slice<T>(source: Iterable<T>, start = 0, stop = Infinity, step = 1): Iterable<T> {
  requireLimit("slice", "start", start);
  requireLimit("slice", "stop", stop);
  requireWhole("slice", "step", step, 1);
  const count = stop > start ? Math.ceil((stop - start) / step) : 0;
  const isWanted = (_: T, index: number) => index >= start && (index - start) % step === 0;
  return pipeSubset("slice", source, (input) =>
    firstItems(new FilterReader(input, isWanted), count),
  );
}

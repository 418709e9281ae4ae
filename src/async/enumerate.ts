import { requireWhole } from "../internal/arguments/numbers.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { mapped } from "./map.js";
import { ofNewRows } from "./pipeline/new-rows.js";
import { staged } from "./pipeline/pipeline.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";

/**
 * `[number, item]` for each item. The numbers count up from `start`, which is 0 by default.
 *
 * @example
 * await toArray(enumerate(["a", "b"], 1)); // => [[1, "a"], [2, "b"]]
 *
 * @throws {TypeError} if `start` is fractional or `NaN`.
 * @complexity O(1) for each item
 */
export function enumerate<T>(
  source: ReiterableSource<T>,
  start?: number,
): AsyncReiterable<[number, T]>;
export function enumerate<T>(source: Source<T>, start?: number): AsyncIterable<[number, T]>;
export function enumerate<T>(source: Source<T>, start = 0): AsyncIterable<[number, T]> {
  requireWhole("enumerate", "start", start);
  const numbered = (item: T, index: number): [number, T] => [start + index, item];
  return ofNewRows(staged("enumerate", source, (input) => mapped(input, numbered)));
}

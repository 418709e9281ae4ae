import { requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { MapReader } from "./map.js";
import { pipeRows } from "./pipeline/pipeline.js";

/**
 * Gives `[number, item]` for each item. The numbers begin at `start` (default 0).
 *
 * @example
 * [...enumerate(["a", "b"], 1)]; // => [[1, "a"], [2, "b"]]
 *
 * @throws {TypeError} if `start` is fractional or `NaN`.
 * @complexity O(1) an item
 */
export function enumerate<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  start?: number,
): Reiterable<[number, T]>;
export function enumerate<T>(
  source: NonStringIterable<T>,
  start?: number,
): NonStringIterable<[number, T]>;
export function enumerate<T>(source: Iterable<T>, start = 0): Iterable<[number, T]> {
  requireWhole("enumerate", "start", start);
  const numbered = (item: T, index: number): [number, T] => [start + index, item];
  return pipeRows("enumerate", source, (input) => new MapReader(input, numbered));
}

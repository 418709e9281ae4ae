import { requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { backtrack } from "./pipeline/backtrack.js";
import { ItemCache } from "./pipeline/item-cache.js";
import { pipeRows } from "./pipeline/pipeline.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import type { Repeated } from "./pipeline/repeated.js";

/**
 * Every way to choose `size` of the items. Each row keeps the order of the source. Equal items at
 * different positions count as different.
 *
 * @example
 * [...combinations(["a", "b", "c"], 2)]; // => [["a", "b"], ["a", "c"], ["b", "c"]]
 *
 * @throws {ValueError} if `size` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(size) a row. An iteration keeps the items that it has read.
 */
export function combinations<T, Size extends number>(
  source: Reiterable<T> & NonStringIterable<T>,
  size: Size,
): Reiterable<Repeated<[T], Size>>;
export function combinations<T, Size extends number>(
  source: NonStringIterable<T>,
  size: Size,
): NonStringIterable<Repeated<[T], Size>>;
export function combinations<T>(source: Iterable<T>, size: number): Iterable<T[]> {
  return ascending("combinations", source, size, 1);
}

/**
 * Every way to choose `size` of the items, where one item may be chosen several times.
 *
 * @example
 * [...combinationsWithReplacement(["a", "b"], 2)]; // => [["a", "a"], ["a", "b"], ["b", "b"]]
 *
 * @throws {ValueError} if `size` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(size) a row. An iteration keeps the items that it has read.
 */
export function combinationsWithReplacement<T, Size extends number>(
  source: Reiterable<T> & NonStringIterable<T>,
  size: Size,
): Reiterable<Repeated<[T], Size>>;
export function combinationsWithReplacement<T, Size extends number>(
  source: NonStringIterable<T>,
  size: Size,
): NonStringIterable<Repeated<[T], Size>>;
export function combinationsWithReplacement<T>(source: Iterable<T>, size: number): Iterable<T[]> {
  return ascending("combinationsWithReplacement", source, size, 0);
}

/** The choices in which each position is at least `gap` past the one before. */
function ascending<T>(
  operation: string,
  source: Iterable<T>,
  size: number,
  gap: 0 | 1,
): Iterable<T[]> {
  requireWhole(operation, "size", size, 0);
  return pipeRows(operation, source, (input) => {
    const cache = new ItemCache(fused(operation, input));
    return backtrack(cache.input, {
      slots: () => size,
      allow(chosen, from) {
        const position = Math.max(from, (chosen[chosen.length - 1] ?? -gap) + gap);
        // Leaving room for the later slots keeps the search out of dead ends.
        const room = gap * (size - chosen.length - 1);
        return cache.has(position + room) ? position : undefined;
      },
      itemAt: (position) => cache.get(position),
    });
  });
}

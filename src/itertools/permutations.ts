import { requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { backtrack, type Search } from "./pipeline/backtrack.js";
import { ItemCache } from "./pipeline/item-cache.js";
import { pipeRows } from "./pipeline/pipeline.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import type { Repeated } from "./pipeline/repeated.js";

/**
 * Every way to order `size` of the items, by default all of them. Equal items at different positions
 * count as different.
 *
 * @example
 * [...permutations(["a", "b"])]; // => [["a", "b"], ["b", "a"]]
 * [...take(permutations([1, 2, 3], 2), 3)]; // => [[1, 2], [1, 3], [2, 1]]
 *
 * @throws {ValueError} if `size` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(size) a row, amortized. An iteration keeps the items that it has read.
 */
export function permutations<T, Size extends number = number>(
  source: Reiterable<T> & NonStringIterable<T>,
  size?: Size,
): Reiterable<Repeated<[T], Size>>;
export function permutations<T, Size extends number = number>(
  source: NonStringIterable<T>,
  size?: Size,
): NonStringIterable<Repeated<[T], Size>>;
export function permutations<T>(source: Iterable<T>, size?: number): Iterable<T[]> {
  if (size !== undefined) requireWhole("permutations", "size", size, 0);
  return pipeRows("permutations", source, (input) => {
    const cache = new ItemCache(fused("permutations", input));
    return backtrack(cache.input, {
      slots() {
        const slots = size ?? cache.count();
        // Without this, every ordering of too few items would be tried, and none would fit.
        return cache.has(slots - 1) ? slots : undefined;
      },
      allow: unused(cache),
      itemAt: (position) => cache.get(position),
    });
  });
}

/** Allows any position in `cache` that no earlier slot holds. */
function unused(cache: ItemCache<unknown>): Search<unknown>["allow"] {
  const held: boolean[] = [];
  return (_, from) => {
    if (from > 0) held[from - 1] = false;
    let position = from;
    while (held[position]) position++;
    if (!cache.has(position)) return undefined;
    held[position] = true;
    return position;
  };
}

import { requireLimit } from "../internal/arguments/numbers.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import type { Reiterable } from "../protocols/reiterable.js";

/**
 * Repeats `value` a number of `times`, by default without end.
 *
 * @example
 * [...repeat("na", 3)]; // => ["na", "na", "na"]
 *
 * @throws {ValueError} if `times` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(1) an item
 */
export function repeat<T>(value: T, times = Infinity): Reiterable<T> {
  requireLimit("repeat", "times", times);
  return lazyReiterable("repeat", function* () {
    for (let given = 0; given < times; given++) yield value;
  });
}

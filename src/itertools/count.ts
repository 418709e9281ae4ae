import { wrongKind } from "../errors/describe.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import type { Reiterable } from "../protocols/reiterable.js";

/**
 * An endless run of numbers or bigints. It begins at `start` (default 0) and adds `step` (default 1).
 *
 * @example
 * [...take(count(10, -2.5), 3)]; // => [10, 7.5, 5]
 * [...take(count(2n ** 64n), 2)]; // => [18446744073709551616n, 18446744073709551617n]
 *
 * @throws {TypeError} unless `start` and `step` are both finite numbers or both bigints.
 * @throws {RangeError} when a whole number would go past `Number.MAX_SAFE_INTEGER`.
 * @complexity O(1) an item
 */
export function count(start?: number, step?: number): Reiterable<number>;
export function count(start: bigint, step?: bigint): Reiterable<bigint>;
export function count(
  start: number | bigint = 0,
  step: number | bigint = typeof start === "bigint" ? 1n : 1,
): Reiterable<number | bigint> {
  if (typeof start === "bigint" && typeof step === "bigint") {
    return lazyReiterable("count", function* () {
      for (let value = start; ; value += step) yield value;
    });
  }
  if (!isFiniteNumber(start) || !isFiniteNumber(step)) {
    throw wrongKind("count", "two finite numbers or two bigints as start and step", [start, step]);
  }
  const limit =
    Number.isInteger(start) && Number.isInteger(step) ? Number.MAX_SAFE_INTEGER : Infinity;
  return lazyReiterable("count", function* () {
    for (let value = start; Math.abs(value) <= limit; value += step) yield value;
    throw new RangeError(
      "count: numbers beyond Number.MAX_SAFE_INTEGER are not exact; use bigints",
    );
  });
}

function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

import { wrongKind } from "../errors/describe.js";
import { requireFunction } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipe } from "./pipeline/pipeline.js";
import { END, isEnd, stage } from "./pipeline/reader.js";

/**
 * The running totals of numbers or bigints. With `combine`, it is like `reduce`, but gives every
 * intermediate value. If you pass `initial`, it is the first item, even if it is `undefined`.
 *
 * @example
 * [...accumulate([1, 2, 3])]; // => [1, 3, 6]
 * [...accumulate([2, 7, 5], Math.max)]; // => [2, 7, 7]
 * [...accumulate(["usr", "bin"], (path, part) => `${path}/${part}`, "")]; // => ["", "/usr", "/usr/bin"]
 *
 * @throws {TypeError} without `combine`, if the items are not all numbers or all bigints.
 * @complexity O(1) an item
 */
export function accumulate(source: Reiterable<number>): Reiterable<number>;
export function accumulate(source: Reiterable<bigint>): Reiterable<bigint>;
export function accumulate<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  combine: (total: T, item: T) => T,
): Reiterable<T>;
export function accumulate<T, Total>(
  source: Reiterable<T> & NonStringIterable<T>,
  combine: (total: Total, item: T) => Total,
  initial: Total,
): Reiterable<Total>;
export function accumulate(source: NonStringIterable<number>): NonStringIterable<number>;
export function accumulate(source: NonStringIterable<bigint>): NonStringIterable<bigint>;
export function accumulate<T>(
  source: NonStringIterable<T>,
  combine: (total: T, item: T) => T,
): NonStringIterable<T>;
export function accumulate<T, Total>(
  source: NonStringIterable<T>,
  combine: (total: Total, item: T) => Total,
  initial: Total,
): NonStringIterable<Total>;
export function accumulate(
  source: Iterable<unknown>,
  combine: (total: unknown, item: unknown) => unknown = add,
  ...initial: unknown[]
): Iterable<unknown> {
  requireFunction("accumulate", "combine", combine);
  return pipe("accumulate", source, (input) => {
    let total: unknown = END;
    return stage(input, () => {
      const isFirst = isEnd(total);
      const item = isFirst && initial.length > 0 ? initial[0] : input.read();
      total = isFirst || isEnd(item) ? item : combine(total, item);
      return total;
    });
  });
}

function add(total: unknown, item: unknown): unknown {
  if (typeof total === "number" && typeof item === "number") return total + item;
  if (typeof total === "bigint" && typeof item === "bigint") return total + item;
  const fix = "pass a function that combines them";
  throw wrongKind("accumulate", "two numbers or two bigints to add", [total, item], fix);
}

import { requireLimit } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { FilterReader } from "./filter.js";
import { pipeSubset } from "./pipeline/pipeline.js";
import type { Reader } from "./pipeline/reader.js";

/**
 * The items after the first `count`.
 *
 * @example
 * [...drop(["header", "a", "b"], 1)]; // => ["a", "b"]
 *
 * @throws {ValueError} if `count` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(1) an item read
 */
export function drop<T>(source: Reiterable<T> & NonStringIterable<T>, count: number): Reiterable<T>;
export function drop<T>(source: NonStringIterable<T>, count: number): NonStringIterable<T>;
export function drop<T>(source: Iterable<T>, count: number): Iterable<T> {
  requireLimit("drop", "count", count);
  return pipeSubset("drop", source, (input) => new DropReader(input, count));
}

/** The stage behind `drop`. */
export class DropReader<T> extends FilterReader<T> {
  constructor(input: Reader<T>, count: number) {
    super(input, (_, index) => index >= count);
  }
}

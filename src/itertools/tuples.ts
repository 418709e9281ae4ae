import { type Tuple, tuple } from "../containers/tuple.js";
import { wrongIterable } from "../internal/arguments/kinds.js";
import { isNonStringIterable, type NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { MapReader } from "./map.js";
import { pipe } from "./pipeline/pipeline.js";

/**
 * Turns each row into a `tuple`, so that equal rows are the same key. Use it before you count or
 * deduplicate the rows of `zip` or `pairwise`: those are arrays, and no two arrays are the same key.
 *
 * @example
 * const bigrams = new Counter(tuples(pairwise(["to", "be", "to", "be"])));
 * bigrams.getItem(tuple("to", "be")); // => 2
 *
 * @throws {TypeError} on reaching a row that is a string, or is not iterable.
 * @complexity O(k) a row of k items
 */
export function tuples<Row extends readonly unknown[]>(
  rows: Reiterable<Row> & NonStringIterable<Row>,
): Reiterable<Tuple<[...Row]>>;
export function tuples<Row extends readonly unknown[]>(
  rows: NonStringIterable<Row>,
): NonStringIterable<Tuple<[...Row]>>;
export function tuples(rows: Iterable<unknown>): Iterable<Tuple> {
  return pipe("tuples", rows, (input) => new MapReader(input, toTuple));
}

function toTuple(row: unknown): Tuple {
  if (!isNonStringIterable(row)) throw wrongIterable("tuples", "an array as each row", row);
  return tuple(...row);
}

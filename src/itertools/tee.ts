import { requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { Pipeline, sharedReader } from "./pipeline/pipeline.js";
import type { Reader } from "./pipeline/reader.js";
import type { Repeated } from "./pipeline/repeated.js";
import { branchesOf } from "./pipeline/tee-branch.js";

/**
 * Splits `source` into `count` (default 2) branches, which each give all its items. A one-shot source is
 * read once, and is closed when the last branch is. If it throws, each branch throws that error. For a
 * re-iterable source, each branch is the source itself.
 *
 * @example
 * const [prices, later] = tee([5, 8, 6].values());
 * [...zip(prices, drop(later, 1))]; // => [[5, 8], [8, 6]]
 *
 * @throws {ValueError} if `count` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(1) an item, also in a loop that splits a branch again. It keeps only the items that
 * the slowest open branch has not read.
 */
export function tee<T, Count extends number = 2>(
  source: Reiterable<T> & NonStringIterable<T>,
  count?: Count,
): Repeated<[Reiterable<T>], Count>;
export function tee<T, Count extends number = 2>(
  source: NonStringIterable<T>,
  count?: Count,
): Repeated<[NonStringIterable<T>], Count>;
export function tee<T>(source: Iterable<T>, count = 2): Iterable<T>[] {
  requireSource("tee", source);
  requireWhole("tee", "count", count, 0);
  if (isReiterable(source)) return Array.from({ length: count }, () => source);
  return branchesOf(sharedReader<T>("tee", source), count).map(toResult);
}

/** It is not inside `tee`, where its closure would keep `source` and every earlier `tee` alive. */
function toResult<T>(branch: Reader<T>): Pipeline<T> {
  return new Pipeline("tee", false, false, () => branch);
}

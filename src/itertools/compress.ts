import { makesNewRows } from "../internal/iteration/new-rows.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { FilterReader } from "./filter.js";
import { MapReader } from "./map.js";
import { combine } from "./pipeline/combine.js";
import { ZipReader } from "./zip.js";

/**
 * The items for which the value at the same position in `selectors` is truthy. It ends when either ends.
 *
 * @example
 * [...compress(["a", "b", "c"], [true, false, true])]; // => ["a", "c"]
 *
 * @complexity O(1) an item read
 */
export function compress<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  selectors: Reiterable<unknown> & NonStringIterable<unknown>,
): Reiterable<T>;
export function compress<T>(
  source: NonStringIterable<T>,
  selectors: NonStringIterable<unknown>,
): NonStringIterable<T>;
export function compress(
  source: Iterable<unknown>,
  selectors: Iterable<unknown>,
): Iterable<unknown> {
  const options = { newRows: makesNewRows(source), sharesIterators: true };
  return combine("compress", [source, selectors], options, (inputs) => {
    const pairs = new ZipReader(inputs);
    const selected = new FilterReader(pairs, ([, selector]) => selector);
    return new MapReader(selected, ([item]) => item);
  });
}

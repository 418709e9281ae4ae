import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { FilterReader } from "./filter.js";
import { MapReader } from "./map.js";
import { passingOn } from "./pipeline/pipeline.js";
import { inStep } from "./pipeline/side-by-side.js";
import { ZipReader } from "./zip.js";

/**
 * The items whose partner in `selectors` is truthy, until either ends.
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
  return passingOn(
    [source],
    inStep("compress", [source, selectors], (inputs) => {
      const pairs = new ZipReader(inputs);
      const selected = new FilterReader(pairs, ([, selector]) => selector);
      return new MapReader(selected, ([item]) => item);
    }),
  );
}

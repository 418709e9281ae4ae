import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { ItemCache } from "./pipeline/item-cache.js";
import { Pipeline, sharedReader } from "./pipeline/pipeline.js";

/**
 * Makes a one-shot `source` re-iterable, by storing its items as they are first read. A re-iterable
 * source is returned as it is.
 *
 * Early exit leaves the source open, since a later iteration may read further. If the source throws,
 * every iteration that gets that far throws the same error.
 *
 * @example
 * const words = toReiterable("to be".matchAll(/\w+/g));
 * [...words].length; // => 2
 * [...words].length; // => 2
 *
 * @complexity O(1) an item. The cache keeps every item that has been read.
 */
export function toReiterable<T>(source: NonStringIterable<T>): Reiterable<T>;
export function toReiterable<T>(source: Iterable<T>): Iterable<T> {
  requireSource("toReiterable", source);
  if (isReiterable(source)) return source;
  const cache = new ItemCache(sharedReader<T>("toReiterable", source));
  return new Pipeline("toReiterable", true, false, () => cache.reader());
}

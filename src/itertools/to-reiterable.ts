import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { ItemCache } from "./pipeline/item-cache.js";
import { Pipeline, sharedReader } from "./pipeline/pipeline.js";

/**
 * `source` itself if it can be read again, and otherwise a cache that fills as passes need items.
 *
 * Early exit leaves a one-shot source open, since a later pass may read further. If the source
 * throws, every pass that gets that far throws the same error.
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

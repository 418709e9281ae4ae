import { makesNewRows } from "../internal/iteration/new-rows.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { openReader, Pipeline } from "./pipeline/pipeline.js";

/**
 * Allows only one iteration of `source`. Wrap a generator in it, and a second iteration throws instead
 * of being empty. Wrap an array in it to test that a function reads its argument only once.
 *
 * @example
 * const ids = once(new Set([1, 2]).values());
 * [...ids]; // => [1, 2]
 * [...ids]; // throws ExhaustedError
 *
 * @complexity O(1) an item
 */
export function once<T>(source: NonStringIterable<T>): NonStringIterable<T> {
  requireSource("once", source);
  const open = (depth: number) => openReader("once", source, depth);
  return new Pipeline("once", false, makesNewRows(source), open);
}

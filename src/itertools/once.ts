import { makesNewRows } from "../internal/iteration/new-rows.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { openReader, Pipeline } from "./pipeline/pipeline.js";

/**
 * The items of `source`, for one pass only. Around a generator, it turns a second pass that would be
 * empty into an error. Around an array, it tests that a function reads its argument only once.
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

import { requireFunction } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { requireLasting, requireSource } from "./pipeline/arguments.js";
import { openReader, Pipeline } from "./pipeline/pipeline.js";

/**
 * Makes a generator function re-iterable: each iteration calls `generate(...args)` again. No items
 * are stored.
 *
 * @example
 * function* halves(n: number) {
 *   for (; n >= 1; n /= 2) yield n;
 * }
 * const sizes = reiterable(halves, 4);
 * [...sizes, ...sizes]; // => [4, 2, 1, 4, 2, 1]
 *
 * @throws {TypeError} if one of `args` can be read only once, as a second call would find it empty.
 * @throws {ExhaustedError} during iteration, if `generate` returns the same iterator a second time.
 * @complexity that of `generate`, in each iteration
 */
export function reiterable<T, Args extends unknown[]>(
  generate: (...args: Args) => NonStringIterable<T>,
  ...args: Args
): Reiterable<T>;
export function reiterable<T>(
  generate: (...args: unknown[]) => Iterable<T>,
  ...args: unknown[]
): Iterable<T> {
  requireFunction("reiterable", "generate", generate);
  requireLasting("reiterable", args);
  return new Pipeline("reiterable", true, false, (depth) => {
    const source = generate(...args);
    requireSource("reiterable", source, "generate to return an iterable that is not a string");
    return openReader("reiterable", source, depth);
  });
}

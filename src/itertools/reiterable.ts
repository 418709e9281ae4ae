import { requireFunction } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { requireLasting, requireSource } from "./pipeline/arguments.js";
import { openReader, Pipeline } from "./pipeline/pipeline.js";

/**
 * Makes a generator function into a source that can be read again: each pass calls it afresh with
 * `args`. Nothing is stored.
 *
 * @example
 * function* halves(n: number) {
 *   for (; n >= 1; n /= 2) yield n;
 * }
 * const sizes = reiterable(halves, 4);
 * [...sizes, ...sizes]; // => [4, 2, 1, 4, 2, 1]
 *
 * @throws {TypeError} if one of `args` can be read only once, as a second call would find it empty.
 * @throws {ExhaustedError} on a pass for which `generate` returns an iterator that it returned before.
 * @complexity that of `generate`, on each pass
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

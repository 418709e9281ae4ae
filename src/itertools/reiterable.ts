import { wrongKind } from "../errors/describe.js";
import { refusal, requireFunction } from "../internal/arguments/kinds.js";
import { isIterable } from "../protocols/iterable.js";
import { isNonStringIterable, type NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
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
  const oneShot = args.find((arg) => isIterable(arg) && !isReiterable(arg));
  if (oneShot) throw refusal("reiterable", "arguments that last for more than one call", oneShot);
  return new Pipeline("reiterable", true, () => {
    const source = generate(...args);
    if (!isNonStringIterable(source)) {
      throw wrongKind("reiterable", "generate to return an iterable that is not a string", source);
    }
    return openReader("reiterable", source);
  });
}

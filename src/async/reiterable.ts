import { wrongKind } from "../errors/describe.js";
import { requireFunction } from "../internal/arguments/kinds.js";
import { requireLasting } from "../itertools/pipeline/arguments.js";
import { isAsyncIterable } from "../protocols/async-iterator.js";
import { type AsyncReiterable, isAsyncReiterable } from "../protocols/async-reiterable.js";
import { flatMapped } from "./flat-map.js";
import type { Eventual } from "./pipeline/reader.js";
import type { Source } from "./pipeline/sources.js";

/**
 * Turns a function that returns a source, such as a generator function, into a source that can be read
 * again. Each iteration calls it with `args`, on its first read. Nothing is stored.
 *
 * @example
 * async function* halves(n: number) {
 *   for (; n >= 1; n /= 2) yield n;
 * }
 * const sizes = reiterable(halves, 4);
 * await toArray(chain(sizes, sizes)); // => [4, 2, 1, 4, 2, 1]
 *
 * @throws {TypeError} if one of `args` can be read only once, as a second call would find it empty.
 * @throws {ExhaustedError} while it is read, if `generate` returns the same one-shot source again.
 * @complexity that of `generate`, for each iteration
 */
export function reiterable<T, Args extends unknown[]>(
  generate: (...args: Args) => Eventual<Source<T>>,
  ...args: Args
): AsyncReiterable<T>;
export function reiterable<T>(
  generate: (...args: unknown[]) => Eventual<Source<T>>,
  ...args: unknown[]
): AsyncIterable<T> {
  requireFunction("reiterable", "generate", generate);
  requireLasting("reiterable", args);
  const oneShot = args.find((arg) => isAsyncIterable(arg) && !isAsyncReiterable(arg));
  if (oneShot) {
    const fix = "it can be read only once: pass toReiterable(it), or make it inside generate";
    throw wrongKind("reiterable", "arguments that last for more than one call", oneShot, fix);
  }
  return flatMapped<unknown[], T>("reiterable", "generate", [args], (given) => generate(...given));
}

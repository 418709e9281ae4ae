import { wrongKind } from "../errors/describe.js";
import { requireFunction } from "../internal/arguments/kinds.js";
import { requireLasting } from "../itertools/pipeline/arguments.js";
import { isAsyncIterable } from "../protocols/async-iterator.js";
import { type AsyncReiterable, isAsyncReiterable } from "../protocols/async-reiterable.js";
import { flattened } from "./flat-map.js";
import { mapped } from "./map.js";
import { staged } from "./pipeline/pipeline.js";
import type { Eventual } from "./pipeline/reader.js";
import type { Source } from "./pipeline/sources.js";

/**
 * Makes a function that gives a source, such as a generator function, into a source that can be read
 * again: each pass calls it afresh with `args`, on its first read. Nothing is stored.
 *
 * @example
 * async function* halves(n: number) {
 *   for (; n >= 1; n /= 2) yield n;
 * }
 * const sizes = reiterable(halves, 4);
 * await toArray(chain(sizes, sizes)); // => [4, 2, 1, 4, 2, 1]
 *
 * @throws {TypeError} if one of `args` can be read only once, as a second call would find it empty.
 * @throws {ExhaustedError} in a pass for which `generate` gives a one-shot source that it gave before.
 * @complexity that of `generate`, on each pass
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
  return staged("reiterable", [args], (oneCall, depth) => {
    const made = mapped<unknown[], Source<T>>(oneCall, (given) => generate(...given));
    return flattened("reiterable", "generate", made, depth);
  });
}

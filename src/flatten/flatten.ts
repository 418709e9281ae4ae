import { LazyResult } from "../internal/iteration/lazy-result.js";
import { REITERABLE } from "../protocols/brands.js";
import { isIterable } from "../protocols/iterable.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import type { Flattened } from "./flattened.js";
import { type FlattenOptions, isAtomicUnder, readOptions } from "./options.js";
import { Walk } from "./walk/walk.js";

/** An iterable of `Leaf`, which is re-iterable unless `Root` may be one-shot. */
type LeavesOf<Root, Leaf> = unknown extends Root
  ? NonStringIterable<Leaf>
  : [Extract<Root, Iterable<unknown>>] extends [Reiterable<unknown>]
    ? Reiterable<Leaf>
    : NonStringIterable<Leaf>;

/**
 * The leaves of nested iterables, lazily and depth first. Strings, bytes and other atomic iterables
 * are leaves; so is a `value` that is not iterable at all.
 *
 * The result is re-iterable if `value` is. Early exit or an error closes every open iterator.
 *
 * @example
 * [...flatten(["ab", [1, new Set([2, ["cd"]])]])]; // => ["ab", 1, 2, "cd"]
 * [...flatten([1, [2, [3]]], { depth: 1 })]; // => [1, 2, [3]]
 *
 * @throws {TypeError} at the call, if an option is wrong.
 * @throws {CycleError} on reaching a container inside itself, unless `depth` sets a limit.
 * @throws {ExhaustedError} on reaching an iterator that `flatten` or the itertools have already read.
 * @throws {RangeError} on nesting past `maxDepth`.
 * @complexity O(n) time in all that is visited, O(depth) memory
 */
export function flatten<T, const Options extends FlattenOptions = Record<never, never>>(
  value: T,
  options?: Options,
): LeavesOf<T, Flattened<T, Options>>;
export function flatten(value: unknown, options?: FlattenOptions): Iterable<unknown> {
  const settings = readOptions(options);
  const reiterable = !isIterable(value) || isReiterable(value) || isAtomicUnder(settings, value);
  return new FlattenResult(reiterable, () => new Walk(value, settings));
}

class FlattenResult extends LazyResult<unknown> {
  readonly operation = "flatten";
  readonly [REITERABLE]: boolean;

  constructor(
    reiterable: boolean,
    protected readonly start: () => Walk,
  ) {
    super();
    this[REITERABLE] = reiterable;
  }
}

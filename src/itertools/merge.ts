import {
  type KeyedOrder,
  ORDER_OPTIONS,
  type Orderable,
  type OrderOptions,
  type OwnOrder,
  readOrder,
} from "../internal/arguments/order.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { allMakeNewRows, splitSources } from "./pipeline/arguments.js";
import { combine } from "./pipeline/combine.js";
import { MergeReader } from "./pipeline/merge-reader.js";

/** `unknown` if `T` has a natural order. Otherwise a type that nothing fits, whose member says why. */
type Ordered<T> = [unknown, { readonly theseItemsNeedKeyOrCompare: never }][Orderable<T>["length"]];

type MergeOptions<T, Key> =
  | OwnOrder<T, Key>
  // For a call that names `T`, and so cannot have `Key` inferred.
  | (OwnOrder<T, unknown> & { readonly compare?: undefined })
  // All these are optional, so without this a last source would be accepted as the options.
  | (OrderOptions<T, Key> & Ordered<T> & { readonly [Symbol.iterator]?: never });

/**
 * Merges sorted sources into one sorted result. If items tie, those of an earlier source come first.
 * The options are those of `sorted`, and say how the sources are already sorted.
 *
 * @example
 * [...merge([1, 4, 9], [2, 3], [5])]; // => [1, 2, 3, 4, 5, 9]
 * const key = (word: string) => word.length;
 * [...merge(["three", "a"], ["four", "to"], { key, reverse: true })]; // => ["three", "four", "to", "a"]
 *
 * @throws {ValueError} on reaching an item that is out of order in its source.
 * @throws {TypeError} on reaching two items that cannot be ordered.
 * @complexity O(log k) an item, for k sources. An iteration holds one item of each.
 */
export function merge<T, Key = T>(
  ...args: [...sources: (Reiterable<T> & NonStringIterable<T>)[], options: KeyedOrder<T, Key>]
): Reiterable<T>;
export function merge<T, Key = T>(
  ...args: [...sources: NonStringIterable<T>[], options: KeyedOrder<T, Key>]
): NonStringIterable<T>;
export function merge<T, Key = T>(
  ...args: [...sources: (Reiterable<T> & NonStringIterable<T>)[], options: MergeOptions<T, Key>]
): Reiterable<T>;
export function merge<T, Key = T>(
  ...args: [...sources: NonStringIterable<T>[], options: MergeOptions<T, Key>]
): NonStringIterable<T>;
// These come last, since the compiler explains an error by the last overload.
export function merge<T>(
  ...sources: (Reiterable<T> & NonStringIterable<T> & Ordered<T>)[]
): Reiterable<T>;
export function merge<T>(...sources: (NonStringIterable<T> & Ordered<T>)[]): NonStringIterable<T>;
export function merge(...args: unknown[]): Iterable<unknown> {
  const last = args.at(-1);
  // A bare function is treated as the options, so that the error says how to pass it.
  const [sources, options] =
    typeof last === "function" ? [[], last] : splitSources("merge", args, ORDER_OPTIONS);
  const order = readOrder("merge", options as OrderOptions<unknown>);
  const newRows = allMakeNewRows(sources);
  return combine("merge", sources, { newRows }, (inputs) => new MergeReader(inputs, order));
}

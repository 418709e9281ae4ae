import { requireWhole } from "../internal/arguments/numbers.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { splitSources } from "./pipeline/arguments.js";
import { backtrack } from "./pipeline/backtrack.js";
import { combine } from "./pipeline/combine.js";
import { ItemCache } from "./pipeline/item-cache.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import type { Reader } from "./pipeline/reader.js";
import type { Repeated } from "./pipeline/repeated.js";
import type { ReiterableSources, Sources } from "./pipeline/sources.js";

type ProductOptions<Times> = {
  /** How many times to repeat the list of sources. */
  readonly repeat: Times;
};

/**
 * Every row of one item from each source, as nested loops would give them: the last source varies
 * fastest. An iteration reads each source once, as far as needed, so the first may be endless.
 *
 * @example
 * [...product(["a", "b"], [1, 2])]; // => [["a", 1], ["a", 2], ["b", 1], ["b", 2]]
 * [...product([0, 1], { repeat: 2 })]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 *
 * @throws {ValueError} if `repeat` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(k) a row of k items. An iteration keeps the items that it has read.
 */
export function product<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): Reiterable<Items>;
export function product<Items extends unknown[]>(
  ...sources: Sources<Items>
): NonStringIterable<Items>;
export function product<Items extends unknown[], Times extends number>(
  ...args: [...sources: ReiterableSources<Items>, options: ProductOptions<Times>]
): Reiterable<Repeated<Items, Times>>;
export function product<Items extends unknown[], Times extends number>(
  ...args: [...sources: Sources<Items>, options: ProductOptions<Times>]
): NonStringIterable<Repeated<Items, Times>>;
export function product(...args: unknown[]): Iterable<unknown[]> {
  const [sources, { repeat = 1 }] = splitSources("product", args, ["repeat"]);
  requireWhole("product", "repeat", repeat, 0);
  return combine("product", sources, { newRows: true }, (inputs) => rowsOf(inputs, repeat));
}

function rowsOf<T>(inputs: readonly Reader<T>[], repeat: number): Reader<T[]> {
  const readers = inputs.map((input) => fused("product", input));
  const caches = readers.map((reader) => new ItemCache(reader));
  const cacheFor = (slot: number) => caches[slot % caches.length] as ItemCache<T>;
  return backtrack(readers, {
    // Without this test, an endless source beside an empty one would be read for ever.
    slots: () =>
      repeat === 0 || caches.every((cache) => cache.has(0)) ? caches.length * repeat : undefined,
    allow: (chosen, from) => (cacheFor(chosen.length).has(from) ? from : undefined),
    itemAt: (position, slot) => cacheFor(slot).get(position),
  });
}

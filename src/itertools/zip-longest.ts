import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { MapReader } from "./map.js";
import { splitSources } from "./pipeline/arguments.js";
import { combine } from "./pipeline/combine.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import { END, isEnd, type Reader, stage } from "./pipeline/reader.js";
import type { ReiterableSources, Sources } from "./pipeline/sources.js";
import { ZipReader } from "./zip.js";

type Filled<Items extends unknown[], Fill> = { [K in keyof Items]: Items[K] | Fill };

type ZipLongestOptions<Fill> = {
  /** What replaces the items of a source that has ended. */
  readonly fillValue: Fill;
};

/**
 * Rows of one item from each source, until the longest ends. A source that has ended gives
 * `fillValue`, or else `undefined`.
 *
 * @example
 * [...zipLongest(["a", "b"], [1])]; // => [["a", 1], ["b", undefined]]
 * [...zipLongest([1, 2], [3], { fillValue: 0 })]; // => [[1, 3], [2, 0]]
 *
 * @complexity O(k) a row, for k sources
 */
export function zipLongest<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): Reiterable<Filled<Items, undefined>>;
export function zipLongest<Items extends unknown[]>(
  ...sources: Sources<Items>
): NonStringIterable<Filled<Items, undefined>>;
export function zipLongest<Items extends unknown[], Fill>(
  ...args: [...sources: ReiterableSources<Items>, options: ZipLongestOptions<Fill>]
): Reiterable<Filled<Items, Fill>>;
export function zipLongest<Items extends unknown[], Fill>(
  ...args: [...sources: Sources<Items>, options: ZipLongestOptions<Fill>]
): NonStringIterable<Filled<Items, Fill>>;
export function zipLongest(...args: unknown[]): Iterable<unknown> {
  const [sources, { fillValue }] = splitSources("zipLongest", args, ["fillValue"]);
  return combine("zipLongest", sources, { newRows: true, sharesIterators: true }, (inputs) =>
    filledRows(inputs, fillValue),
  );
}

function filledRows(inputs: readonly Reader<unknown>[], fillValue: unknown): Reader<unknown[]> {
  let rowHasItem = false;
  const fill = (input: Reader<unknown>) =>
    stage(input, () => {
      const item = input.read();
      if (isEnd(item)) return fillValue;
      rowHasItem = true;
      return item;
    });
  const rows = new ZipReader(inputs.map((input) => fill(fused("zipLongest", input))));
  return new MapReader(rows, (row) => {
    if (!rowHasItem) return END;
    rowHasItem = false;
    return row;
  });
}

import { splitOptions } from "../internal/arguments/options.js";
import { withNewRows } from "../internal/passes/new-rows.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { inStep } from "./pipeline/in-step.js";
import type { ReiterableSources, Sources } from "./pipeline/sources.js";

type Filled<Items extends unknown[], Fill> = { [K in keyof Items]: Items[K] | Fill };

type ZipLongestOptions<Fill> = {
  /** What stands in for the items of a source that has ended. */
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
  const [sources, fillValue] = splitOptions("zipLongest", args, "fillValue");
  return withNewRows(
    inStep("zipLongest", sources, function* (inputs) {
      for (;;) {
        const steps = inputs.map((input) => input.next());
        if (steps.every((step) => step.done)) return;
        yield steps.map((step) => (step.done ? fillValue : step.value));
      }
    }),
  );
}

import { ValueError } from "../errors/classes.js";
import { wrongKind } from "../errors/describe.js";
import { splitOptions } from "../internal/arguments/options.js";
import { withNewRows } from "../internal/passes/new-rows.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { inStep } from "./pipeline/in-step.js";
import type { Pass } from "./pipeline/pass.js";
import type { ReiterableSources, Sources } from "./pipeline/sources.js";

type ZipOptions = {
  /** Whether sources of different lengths are a `ValueError`. Default: `false`. */
  readonly strict?: boolean | undefined;
};

/**
 * Rows of one item from each source, until the shortest ends. The longer ones are then closed.
 *
 * @example
 * [...zip(["a", "b"], count(1))]; // => [["a", 1], ["b", 2]]
 * [...zip(["a", "b"], [1], { strict: true })]; // throws ValueError
 *
 * @throws {ValueError} with `strict`, on finding that one source has ended and another has not.
 * @complexity O(k) a row, for k sources
 */
export function zip<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): Reiterable<Items>;
export function zip<Items extends unknown[]>(...sources: Sources<Items>): NonStringIterable<Items>;
export function zip<Items extends unknown[]>(
  ...args: [...sources: ReiterableSources<Items>, options: ZipOptions]
): Reiterable<Items>;
export function zip<Items extends unknown[]>(
  ...args: [...sources: Sources<Items>, options: ZipOptions]
): NonStringIterable<Items>;
export function zip(...args: unknown[]): Iterable<unknown[]> {
  const [sources, strict = false] = splitOptions("zip", args, "strict");
  if (typeof strict !== "boolean") throw wrongKind("zip", "true or false as strict", strict);
  return withNewRows(
    inStep("zip", sources, function* (inputs) {
      while (inputs.length > 0) {
        const row: unknown[] = [];
        for (const input of inputs) {
          const step = input.next();
          if (step.done) {
            if (strict) requireAllEnded(inputs, row.length);
            return;
          }
          row.push(step.value);
        }
        yield row;
      }
    }),
  );
}

/** Throws unless every input ends in the same row as the one at `ended`, the first to do so. */
function requireAllEnded(inputs: readonly Pass<unknown>[], ended: number): void {
  const longer = ended > 0 ? 0 : inputs.findIndex((input) => !input.next().done);
  if (longer >= 0) {
    throw new ValueError(
      `zip: source ${ended + 1} ended before source ${longer + 1}; leave out strict to stop there, or use zipLongest to fill in`,
    );
  }
}

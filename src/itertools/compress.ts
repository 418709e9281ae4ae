import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { inStep } from "./pipeline/in-step.js";
import type { Pass } from "./pipeline/pass.js";
import { passingOn } from "./pipeline/passing-on.js";

/**
 * The items whose partner in `selectors` is truthy, until either ends.
 *
 * @example
 * [...compress(["a", "b", "c"], [true, false, true])]; // => ["a", "c"]
 *
 * @complexity O(1) an item read
 */
export function compress<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  selectors: Reiterable<unknown> & NonStringIterable<unknown>,
): Reiterable<T>;
export function compress<T>(
  source: NonStringIterable<T>,
  selectors: NonStringIterable<unknown>,
): NonStringIterable<T>;
export function compress<T>(source: Iterable<T>, selectors: Iterable<unknown>): Iterable<T> {
  return passingOn(
    [source],
    inStep("compress", [source, selectors], function* (inputs) {
      // There is one input for each source, in order.
      const [items, verdicts] = inputs as [Pass<T>, Pass<unknown>];
      for (const item of items) {
        const verdict = verdicts.next();
        if (verdict.done) return;
        if (verdict.value) yield item;
      }
    }),
  );
}

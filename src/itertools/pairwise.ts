import { withNewRows } from "../internal/passes/new-rows.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { generated } from "./pipeline/generated.js";

/**
 * Each item with the one after it.
 *
 * @example
 * [...pairwise([1, 4, 9])]; // => [[1, 4], [4, 9]]
 *
 * @complexity O(1) a pair
 */
export function pairwise<T>(source: Reiterable<T> & NonStringIterable<T>): Reiterable<[T, T]>;
export function pairwise<T>(source: NonStringIterable<T>): NonStringIterable<[T, T]>;
export function pairwise<T>(source: Iterable<T>): Iterable<[T, T]> {
  return withNewRows(
    generated("pairwise", source, function* (input): Generator<[T, T]> {
      const first = input.next();
      if (first.done) return;
      let previous = first.value;
      for (const item of input) {
        yield [previous, item];
        previous = item;
      }
    }),
  );
}

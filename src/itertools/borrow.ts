import { requireMany } from "../internal/arguments/kinds.js";
import { lend } from "../internal/passes/ownership.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { passingOn } from "./pipeline/passing-on.js";
import { Pipeline } from "./pipeline/pipeline.js";
import { IteratorReader } from "./pipeline/reader.js";

/**
 * The items of a one-shot `source`, where early exit leaves it open for its next reader to go on.
 * A reiterable has no position to keep, and is returned as it is.
 *
 * @example
 * const lines = ["name", "ada", "alan"].values();
 * [...take(borrow(lines), 1)]; // => ["name"]
 * [...lines]; // => ["ada", "alan"]
 *
 * @complexity O(1) an item
 */
export function borrow<T>(source: Reiterable<T> & NonStringIterable<T>): Reiterable<T>;
export function borrow<T>(source: NonStringIterable<T>): NonStringIterable<T>;
export function borrow<T>(source: Iterable<T>): Iterable<T> {
  requireMany("borrow", source);
  if (isReiterable(source)) return source;
  return passingOn(
    [source],
    new Pipeline("borrow", false, () => {
      const iterator = lend<T>("borrow", source);
      return new IteratorReader("borrow", { next: () => iterator.next() });
    }),
  );
}

import { lend } from "../internal/iteration/ownership.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { Pass } from "./pipeline/pass.js";
import { openReader, Pipeline, passingOn, readerOf } from "./pipeline/pipeline.js";
import { stage } from "./pipeline/reader.js";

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
  requireSource("borrow", source);
  if (isReiterable(source)) return source;
  return passingOn(
    [source],
    new Pipeline("borrow", false, (depth) => {
      const iterator = lend<T>("borrow", source, () => startPass(source, depth));
      const input = readerOf("borrow", iterator);
      return stage(undefined, () => input.read());
    }),
  );
}

/** As `source[Symbol.iterator]()`, but a result of ours learns how deep it lies. */
function startPass<T>(source: Iterable<T>, depth: number): Iterator<T> {
  return source instanceof Pipeline
    ? new Pass("borrow", openReader<T>("borrow", source, depth))
    : source[Symbol.iterator]();
}

import { makesNewRows } from "../internal/iteration/new-rows.js";
import { lend } from "../internal/iteration/ownership.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { openReader, Pipeline, readerOf } from "./pipeline/pipeline.js";
import { PipelineIterator } from "./pipeline/pipeline-iterator.js";
import { stage } from "./pipeline/reader.js";

/**
 * Lets you read part of a one-shot `source`. Early exit leaves `source` open, so you can read the rest
 * later. A re-iterable source is returned as it is.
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
  return new Pipeline("borrow", false, makesNewRows(source), (depth) => {
    const iterator = lend<T>(source, () => startIterator(source, depth));
    const input = readerOf("borrow", iterator);
    return stage(undefined, () => input.read());
  });
}

/** The same as `source[Symbol.iterator]()`, except that a pipeline is told its depth. */
function startIterator<T>(source: Iterable<T>, depth: number): Iterator<T> {
  return source instanceof Pipeline
    ? new PipelineIterator("borrow", openReader<T>("borrow", source, depth))
    : source[Symbol.iterator]();
}

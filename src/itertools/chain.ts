import { isOnLoan } from "../internal/iteration/ownership.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { allMakeNewRows, requireSource } from "./pipeline/arguments.js";
import { ConcatReader } from "./pipeline/concat-reader.js";
import { openReader, Pipeline } from "./pipeline/pipeline.js";
import { afterClosingDown, type Reader } from "./pipeline/reader.js";
import { SourceQueue } from "./pipeline/source-queue.js";
import type { ReiterableSources, Sources } from "./pipeline/sources.js";

/**
 * The items of each source in turn. Early exit also closes the one-shot sources not yet reached.
 *
 * @example
 * [...chain([1, 2], new Set(["a"]))]; // => [1, 2, "a"]
 *
 * @complexity O(1) an item and a source, also where chains are nested in chains
 */
export function chain<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): Reiterable<Items[number]>;
export function chain<Items extends unknown[]>(
  ...sources: Sources<Items>
): NonStringIterable<Items[number]>;
export function chain(...sources: Iterable<unknown>[]): Iterable<unknown> {
  for (const source of sources) requireSource("chain", source);
  return new Chain(sources);
}

class Chain<T> extends Pipeline<T> {
  constructor(readonly sources: readonly Iterable<T>[]) {
    const open = (depth: number) => concatenate(sources, depth);
    super("chain", sources.every(isReiterable), allMakeNewRows(sources), open);
  }
}

function concatenate<T>(sources: readonly Iterable<T>[], depth: number): Reader<T> {
  const queue = new SourceQueue<Iterable<T>, Reader<T>>({
    isReiterable,
    unchain: (source) =>
      source instanceof Chain && !isOnLoan(source) ? source.claim().sources : undefined,
    open: (source) => openReader("chain", source, depth),
  });
  try {
    queue.fill(sources);
  } catch (error) {
    throw afterClosingDown(queue.rest(), error);
  }
  return new ConcatReader(queue);
}

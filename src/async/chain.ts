import { SourceQueue } from "../itertools/pipeline/source-queue.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { AsyncConcatReader } from "./pipeline/concat-reader.js";
import { ofItemsOf } from "./pipeline/new-rows.js";
import { AsyncPipeline, openReader } from "./pipeline/pipeline.js";
import { type AsyncReader, closeAll, failed } from "./pipeline/reader.js";
import {
  canReadAgain,
  type ReiterableSources,
  requireSource,
  type Source,
  type Sources,
} from "./pipeline/sources.js";

/**
 * The items of each source in turn. Early exit also closes the one-shot sources not yet reached.
 *
 * @example
 * await toArray(chain(["name"], [Promise.resolve("ada")])); // => ["name", "ada"]
 *
 * @complexity O(1) for each item and each source, even where chains are nested in chains
 */
export function chain<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): AsyncReiterable<Awaited<Items[number]>>;
export function chain<Items extends unknown[]>(
  ...sources: Sources<Items>
): AsyncIterable<Awaited<Items[number]>>;
export function chain(...sources: Source<unknown>[]): AsyncIterable<unknown> {
  for (const source of sources) requireSource("chain", source);
  return ofItemsOf(sources, new Chain(sources));
}

class Chain<T> extends AsyncPipeline<T> {
  constructor(readonly sources: readonly Source<T>[]) {
    super("chain", sources.every(canReadAgain), (depth) => concatenated(sources, depth));
  }
}

function concatenated<T>(sources: readonly Source<T>[], depth: number): AsyncReader<T> {
  const queue = new SourceQueue<Source<T>, AsyncReader<T>>({
    isReiterable: canReadAgain,
    unchain: (source) => (source instanceof Chain ? source.claim().sources : undefined),
    open: (source) => openReader("chain", source, depth),
  });
  try {
    queue.fill(sources);
  } catch (error) {
    return failed(error, queue.rest());
  }
  return new AsyncConcatReader({
    next: () => queue.next(),
    close: (options) => closeAll(queue.rest(), options),
  });
}

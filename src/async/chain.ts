import { SourceQueue } from "../itertools/pipeline/source-queue.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { InTurn } from "./pipeline/in-turn.js";
import { AsyncPipeline, openReader } from "./pipeline/pipeline.js";
import { type AsyncReader, failed } from "./pipeline/reader.js";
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
 * @complexity O(1) an item and a source, also where chains are nested in chains
 */
export function chain<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): AsyncReiterable<Awaited<Items[number]>>;
export function chain<Items extends unknown[]>(
  ...sources: Sources<Items>
): AsyncIterable<Awaited<Items[number]>>;
export function chain(...sources: Source<unknown>[]): AsyncIterable<unknown> {
  for (const source of sources) requireSource("chain", source);
  return new Chain(sources);
}

class Chain<T> extends AsyncPipeline<T> {
  constructor(readonly sources: readonly Source<T>[]) {
    super("chain", sources.every(canReadAgain), (depth) => inLine(sources, depth));
  }
}

function inLine<T>(sources: readonly Source<T>[], depth: number): AsyncReader<T> {
  const lineup = new SourceQueue<Source<T>, AsyncReader<T>>({
    isReiterable: canReadAgain,
    unchain: (source) => (source instanceof Chain ? source.claim().sources : undefined),
    open: (source) => openReader("chain", source, depth),
  });
  try {
    lineup.fill(sources);
  } catch (error) {
    return failed(error, lineup.rest());
  }
  return new InTurn(lineup);
}

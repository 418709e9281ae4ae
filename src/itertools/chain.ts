import { isOnLoan } from "../internal/iteration/ownership.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { requireSource } from "./pipeline/arguments.js";
import { InTurn } from "./pipeline/in-turn.js";
import { Lineup } from "./pipeline/lineup.js";
import { openReader, Pipeline, passingOn } from "./pipeline/pipeline.js";
import { afterClosingDown, type Reader } from "./pipeline/reader.js";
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
  return passingOn(sources, new Chain(sources));
}

class Chain<T> extends Pipeline<T> {
  constructor(readonly sources: readonly Iterable<T>[]) {
    super("chain", sources.every(isReiterable), (depth) => inLine(sources, depth));
  }
}

function inLine<T>(sources: readonly Iterable<T>[], depth: number): Reader<T> {
  const lineup = new Lineup<Iterable<T>, Reader<T>>({
    isReiterable,
    unchain: (source) =>
      source instanceof Chain && !isOnLoan(source) ? source.claim().sources : undefined,
    open: (source) => openReader("chain", source, depth),
  });
  try {
    lineup.fill(sources);
  } catch (error) {
    throw afterClosingDown(lineup.rest(), error);
  }
  return new InTurn(lineup);
}

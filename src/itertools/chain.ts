import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { generatedFromAll } from "./pipeline/generated.js";
import { passingOn } from "./pipeline/passing-on.js";
import type { ReiterableSources, Sources } from "./pipeline/sources.js";

/**
 * The items of each source in turn. Early exit also closes the one-shot sources not yet reached.
 *
 * @example
 * [...chain([1, 2], new Set(["a"]))]; // => [1, 2, "a"]
 *
 * @complexity O(1) an item
 */
export function chain<Items extends unknown[]>(
  ...sources: ReiterableSources<Items>
): Reiterable<Items[number]>;
export function chain<Items extends unknown[]>(
  ...sources: Sources<Items>
): NonStringIterable<Items[number]>;
export function chain(...sources: Iterable<unknown>[]): Iterable<unknown> {
  return passingOn(
    sources,
    generatedFromAll("chain", sources, (open) =>
      // A one-shot source may hold something open already. A reiterable holds nothing until reached.
      inTurn(sources.map((source) => (isReiterable(source) ? source : open(source)))),
    ),
  );
}

function* inTurn<T>(parts: readonly Iterable<T>[]): Generator<T> {
  for (const part of parts) for (const item of part) yield item;
}

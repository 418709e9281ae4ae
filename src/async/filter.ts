import { requireFunction } from "../internal/arguments/kinds.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { ofItemsOf } from "./pipeline/new-rows.js";
import { staged } from "./pipeline/pipeline.js";
import { type AsyncReader, isPending, MORE } from "./pipeline/reader.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";
import { stage } from "./pipeline/stage.js";

/**
 * The items for which `predicate` is true. It may be async. A type guard narrows them.
 *
 * @example
 * await toArray(filter([1, 2, 3], async (n) => n !== 2)); // => [1, 3]
 *
 * @complexity O(1) for each item read
 */
export function filter<T, Kept extends T>(
  source: ReiterableSource<T>,
  predicate: (item: T, index: number) => item is Kept,
): AsyncReiterable<Kept>;
export function filter<T>(
  source: ReiterableSource<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncReiterable<T>;
export function filter<T, Kept extends T>(
  source: Source<T>,
  predicate: (item: T, index: number) => item is Kept,
): AsyncIterable<Kept>;
export function filter<T>(
  source: Source<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncIterable<T>;
export function filter<T>(
  source: Source<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncIterable<T> {
  requireFunction("filter", "predicate", predicate);
  const result = staged("filter", source, (input) => filtered(input, predicate));
  return ofItemsOf([source], result);
}

/** The stage behind `filter`. */
export function filtered<T>(
  input: AsyncReader<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncReader<T> {
  let index = 0;
  return stage<T, T>(input, (item) => {
    const verdict = predicate(item, index++);
    return isPending(verdict) ? keptLater(item, verdict) : verdict ? item : MORE;
  });
}

async function keptLater<T>(item: T, verdict: PromiseLike<unknown>): Promise<T | typeof MORE> {
  return (await verdict) ? item : MORE;
}

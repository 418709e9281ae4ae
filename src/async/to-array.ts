import { iterate } from "./pipeline/pipeline.js";
import { requireSource, type Source } from "./pipeline/sources.js";

/**
 * Reads `source` to its end, into a new array.
 *
 * @example
 * await toArray([Promise.resolve(1), 2]); // => [1, 2]
 *
 * @complexity O(n)
 */
export async function toArray<T>(source: Source<T>): Promise<T[]> {
  requireSource("toArray", source);
  const items: T[] = [];
  for await (const item of iterate("toArray", source)) items.push(item);
  return items;
}

import { requireFunction } from "../internal/arguments/kinds.js";
import { equals } from "../operations/equals.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipeRows } from "./pipeline/pipeline.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import { END, isEnd, type Reader, stage } from "./pipeline/reader.js";

/**
 * Groups neighbours only. To get all the items of each key, as `Map.groupBy` does, use `grouped`
 * from `collections-abc`.
 *
 * It gives `[key, items]` for each run of items with equal keys, so one key may come several times.
 * Keys are compared with `equals`. By default, an item is its own key.
 *
 * @example
 * const byInitial = groupBy(["ant", "ape", "bee", "asp"], (word) => word[0]);
 * [...byInitial]; // => [["a", ["ant", "ape"]], ["b", ["bee"]], ["a", ["asp"]]]
 *
 * @complexity O(1) an item. It holds one whole run, and reads one more item to find its end.
 */
export function groupBy<T, Key = T>(
  source: Reiterable<T> & NonStringIterable<T>,
  keyOf?: (item: T, index: number) => Key,
): Reiterable<[Key, T[]]>;
export function groupBy<T, Key = T>(
  source: NonStringIterable<T>,
  keyOf?: (item: T, index: number) => Key,
): NonStringIterable<[Key, T[]]>;
export function groupBy<T>(
  source: Iterable<T>,
  keyOf: (item: T, index: number) => unknown = (item) => item,
): Iterable<[unknown, T[]]> {
  requireFunction("groupBy", "keyOf", keyOf);
  return pipeRows("groupBy", source, (input) => groups(fused("groupBy", input), keyOf));
}

function groups<T, Key>(
  input: Reader<T>,
  keyOf: (item: T, index: number) => Key,
): Reader<[Key, T[]]> {
  let growing: [Key, T[]] | undefined;
  let index = 0;
  return stage(input, () => {
    for (;;) {
      const item = input.read();
      const group = growing;
      if (isEnd(item)) {
        growing = undefined;
        return group ?? END;
      }
      const key = keyOf(item, index++);
      if (group !== undefined && equals(group[0], key)) {
        group[1].push(item);
      } else {
        growing = [key, [item]];
        if (group !== undefined) return group;
      }
    }
  });
}

import { requireFunction } from "../internal/arguments/kinds.js";
import { equals } from "../operations/equals.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { pipeRows } from "./pipeline/pipeline.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import { END, isEnd, type Reader, stage } from "./pipeline/reader.js";

/**
 * Runs of neighbours whose keys are equal by `equals`, each as `[key, items]`. An item is its own
 * key by default. Unlike `Map.groupBy`, it starts a new group whenever the key changes.
 *
 * @example
 * const byInitial = groupBy(["ant", "ape", "bee", "asp"], (word) => word[0]);
 * [...byInitial]; // => [["a", ["ant", "ape"]], ["b", ["bee"]], ["a", ["asp"]]]
 *
 * @complexity O(1) an item. A group is held whole, and is known to end by pulling the item after it.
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

import { requireFunction } from "../internal/arguments/kinds.js";
import { withNewRows } from "../internal/passes/new-rows.js";
import { equals } from "../operations/equals.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { generated } from "./pipeline/generated.js";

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
  return withNewRows(
    generated("groupBy", source, function* (input) {
      let group: [unknown, T[]] | undefined;
      let index = 0;
      for (const item of input) {
        const key = keyOf(item, index++);
        if (group !== undefined && equals(group[0], key)) {
          group[1].push(item);
        } else {
          if (group !== undefined) yield group;
          group = [key, [item]];
        }
      }
      if (group !== undefined) yield group;
    }),
  );
}

import { requireFunction } from "../internal/arguments/kinds.js";
import { rejectNewRows } from "../internal/iteration/new-rows.js";
import { canonicalKeys } from "../internal/keys/canonical-keys.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { FilterReader } from "./filter.js";
import { pipeSubset } from "./pipeline/pipeline.js";

/**
 * Drops duplicates: it gives only the first item for each key. By default, an item is its own key. As
 * in an `OrderedSet`, primitives and `tuple`s are compared by value, and other objects by identity.
 *
 * @example
 * [...unique([3, 1, 3, 2, 1])]; // => [3, 1, 2]
 * [...unique(["Ada", "ADA", "Alan"], (name) => name.toLowerCase())]; // => ["Ada", "Alan"]
 *
 * @throws {TypeError} without `keyOf`, if every item is a new array, as with `zip`. Use `tuples`.
 * @complexity O(1) an item read. An iteration keeps each key that it has seen.
 */
export function unique<T>(
  source: Reiterable<T> & NonStringIterable<T>,
  keyOf?: (item: T, index: number) => unknown,
): Reiterable<T>;
export function unique<T>(
  source: NonStringIterable<T>,
  keyOf?: (item: T, index: number) => unknown,
): NonStringIterable<T>;
export function unique<T>(
  source: Iterable<T>,
  keyOf?: (item: T, index: number) => unknown,
): Iterable<T> {
  if (keyOf === undefined) rejectNewRows("unique", source);
  else requireFunction("unique", "keyOf", keyOf);
  return pipeSubset("unique", source, (input) => {
    const intern = canonicalKeys();
    const seen = new Set<unknown>();
    return new FilterReader(input, (item, index) => {
      const key = intern(keyOf ? keyOf(item, index) : item);
      if (seen.has(key)) return false;
      seen.add(key);
      return true;
    });
  });
}

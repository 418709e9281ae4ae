import { requireFunction, requireMany } from "../internal/arguments/kinds.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { OrderedDict } from "./ordered-dict.js";

/**
 * An `OrderedDict` from each key to an array of all the items with that key, wherever they are in
 * `items`. Keys and items keep the order in which they came. To group by several fields, return a
 * `tuple` from `keyOf`: an array would be a new key each time.
 *
 * @example
 * const byInitial = grouped(["ant", "bee", "ape"], (word) => word[0]);
 * [...byInitial]; // => [["a", ["ant", "ape"]], ["b", ["bee"]]]
 *
 * const byBoth = grouped(["ant", "asps", "ape"], (word) => tuple(word[0], word.length));
 * byBoth.get(tuple("a", 3)); // => ["ant", "ape"]
 *
 * @throws {TypeError} if `items` is a string or is not iterable, or `keyOf` is not a function.
 * @complexity O(n)
 */
export function grouped<T, Key>(
  items: NonStringIterable<T>,
  keyOf: (item: T, index: number) => Key,
): OrderedDict<Key, T[]> {
  requireMany("grouped", items);
  requireFunction("grouped", "keyOf", keyOf);
  const groups = new OrderedDict<Key, T[]>();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

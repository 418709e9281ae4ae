import { readMany } from "../internal/arguments/kinds.js";
import {
  type KeyedOrder,
  type Orderable,
  type OrderOptions,
  type OwnOrder,
  readOrder,
} from "../internal/arguments/order.js";
import { compareUnder, keyUnder, requireOrderable } from "../internal/order/comparing.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";

/**
 * The items in a new array, in order. Ties keep their original order, even with `reverse`.
 *
 * To sort by a property, pass `{ key: (hit) => hit.ms }`. Items that are plain objects need `{ key }`
 * or `{ compare }`.
 *
 * @example
 * sorted(new Set([20, 100, 3])); // => [3, 20, 100]
 * sorted(["toast", "jam", "tea"], { key: (word) => word.length }); // => ["jam", "tea", "toast"]
 *
 * @throws {TypeError} if `values` is a string, or two items cannot be ordered.
 * @complexity O(n log n), with one call of `key` for each item
 */
export function sorted<T, Key = T>(values: NonStringIterable<T>, options: KeyedOrder<T, Key>): T[];
export function sorted<T, Key = T>(values: NonStringIterable<T>, options: OwnOrder<T, Key>): T[];
export function sorted<T, Key = T>(
  values: NonStringIterable<T>,
  options?: OrderOptions<T, Key>,
  ...check: Orderable<T>
): T[];
export function sorted<T>(values: Iterable<T>, options?: OrderOptions<T, unknown>): T[] {
  const order = readOrder("sorted", options);
  const items = readMany("sorted", values);
  const keys = order.key === undefined ? items : items.map((item) => keyUnder(order, item));
  if (keys.length === 1) requireOrderable("sorted", order, keys[0]);
  // `sort` would put `undefined` last without asking, so then positions are sorted instead.
  if (keys === items && !keys.includes(undefined)) {
    return items.sort((a, b) => compareUnder("sorted", order, a, b));
  }
  return [...items.keys()]
    .sort((a, b) => compareUnder("sorted", order, keys[a], keys[b]))
    .map((position) => items[position] as T);
}

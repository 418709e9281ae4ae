import { isOrder, naturalOrder, unordered } from "../internal/keys/natural-order.js";

/**
 * The default order: two numbers, strings (by code unit), bigints, booleans or dates, or two arrays
 * or tuples item by item. The result is below 0 if `a` comes first, above 0 if `b` does, else 0.
 *
 * @example
 * [tuple(20), tuple(100), tuple(3)].sort(compare); // => [tuple(3), tuple(20), tuple(100)]
 * compare<unknown>(3, "3"); // throws TypeError
 *
 * @throws {TypeError} for any other pair, and for `NaN`.
 * @complexity O(1), or O(length) for strings and arrays
 */
export function compare<T>(a: T, b: T): number {
  const order = naturalOrder(a, b);
  if (isOrder(order)) return order;
  throw unordered("compare", a, b, order);
}

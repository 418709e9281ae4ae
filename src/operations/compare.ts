import { compareByDefault } from "../internal/order/comparing.js";

/**
 * The default order, as a function for `Array.prototype.sort`. It compares numbers and bigints,
 * strings (by code unit), booleans, dates, and arrays or tuples item by item. It returns a number
 * below 0 if `a` comes first, above 0 if `b` does, and 0 for a tie.
 *
 * @example
 * [tuple(20), tuple(100), tuple(3)].sort(compare); // => [tuple(3), tuple(20), tuple(100)]
 * compare<unknown>(3, "3"); // throws TypeError
 *
 * @throws {TypeError} for any other pair, and for `NaN`.
 * @complexity O(1), or O(length) for strings and arrays
 */
export function compare<T>(a: T, b: T): number {
  return compareByDefault("compare", a, b);
}

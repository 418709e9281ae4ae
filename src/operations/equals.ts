import { areEqual } from "../internal/keys/equality.js";

/**
 * Whether two values are equal, as Python's `==` would say. In this order: they are the same value
 * (`NaN` equals itself, and `0` equals `-0`); one has an `equals` method, which decides; they are two
 * dates with one time; or they are two sequences, two sets or two mappings with equal contents, at
 * any depth, cycles included. Any other object equals only itself.
 *
 * @example
 * equals([1, [2]], [1, [2]]); // => true
 * equals(new Set([1, 2]), new Set([2, 1])); // => true
 * equals([1], new Set([1])); // => false
 * equals({ id: 1 }, { id: 1 }); // => false
 *
 * @complexity O(n) in all that the two hold
 */
export function equals(a: unknown, b: unknown): boolean {
  return areEqual(a, b);
}

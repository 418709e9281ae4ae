import { requireMany } from "../internal/arguments/kinds.js";
import { requireLimit } from "../internal/arguments/numbers.js";
import {
  type KeyedOrder,
  type Orderable,
  type OrderOptions,
  type OwnOrder,
  readOrder,
} from "../internal/arguments/order.js";
import {
  compareUnder,
  keyUnder,
  type Order,
  requireOrderable,
} from "../internal/order/comparing.js";
import { ItemHeap } from "../internal/order/item-heap.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";

/**
 * The `count` least items, least first. It gives the start of `sorted(values, options)` without
 * sorting the rest. Items that are plain objects need `{ key }` or `{ compare }`.
 *
 * @example
 * nSmallest([20, 100, 3], 2); // => [3, 20]
 *
 * @throws {TypeError} if `values` is a string, two items cannot be ordered, or `count` is fractional.
 * @throws {ValueError} if `count` is negative.
 * @complexity O(n log count) time, and memory for `count` items
 */
export function nSmallest<T, Key = T>(
  values: NonStringIterable<T>,
  count: number,
  options: KeyedOrder<T, Key>,
): T[];
export function nSmallest<T, Key = T>(
  values: NonStringIterable<T>,
  count: number,
  options: OwnOrder<T, Key>,
): T[];
export function nSmallest<T, Key = T>(
  values: NonStringIterable<T>,
  count: number,
  options?: OrderOptions<T, Key>,
  ...check: Orderable<T>
): T[];
export function nSmallest<T>(
  values: Iterable<T>,
  count: number,
  options?: OrderOptions<T, unknown>,
): T[] {
  const order = readOrder("nSmallest", options);
  return leading("nSmallest", values, count, order);
}

/**
 * The `count` greatest items, greatest first. Ties keep their original order. Items that are plain
 * objects need `{ key }` or `{ compare }`.
 *
 * @example
 * nLargest([20, 100, 3], 2); // => [100, 20]
 *
 * @throws {TypeError} if `values` is a string, two items cannot be ordered, or `count` is fractional.
 * @throws {ValueError} if `count` is negative.
 * @complexity O(n log count) time, and memory for `count` items
 */
export function nLargest<T, Key = T>(
  values: NonStringIterable<T>,
  count: number,
  options: KeyedOrder<T, Key>,
): T[];
export function nLargest<T, Key = T>(
  values: NonStringIterable<T>,
  count: number,
  options: OwnOrder<T, Key>,
): T[];
export function nLargest<T, Key = T>(
  values: NonStringIterable<T>,
  count: number,
  options?: OrderOptions<T, Key>,
  ...check: Orderable<T>
): T[];
export function nLargest<T>(
  values: Iterable<T>,
  count: number,
  options?: OrderOptions<T, unknown>,
): T[] {
  const order = readOrder("nLargest", options);
  return leading("nLargest", values, count, { ...order, reverse: !order.reverse });
}

interface Candidate<T> {
  readonly item: T;
  readonly key: unknown;
  readonly position: number;
}

function leading<T>(operation: string, values: Iterable<T>, count: number, order: Order<T>): T[] {
  requireLimit(operation, "count", count);
  requireMany(operation, values);
  if (count === 0) return [];
  const compare = (a: Candidate<T>, b: Candidate<T>) =>
    compareUnder(operation, order, a.key, b.key) || a.position - b.position;
  // The worst of the kept items is at the front, where a better one replaces it.
  const kept = new ItemHeap<Candidate<T>>(
    operation,
    readOrder<Candidate<T>, Candidate<T>>(operation, { compare, reverse: true }),
  );
  let position = 0;
  for (const item of values) {
    const key = keyUnder(order, item);
    if (position === 0) requireOrderable(operation, order, key);
    if (position < count) kept.push({ item, key, position });
    else if (compareUnder(operation, order, key, kept.itemAt(0).key) < 0) {
      kept.replace({ item, key, position });
    }
    position++;
  }
  return Array.from({ length: kept.cells.length }, () => kept.pop().item).reverse();
}

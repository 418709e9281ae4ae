import { wrongKind } from "../errors/describe.js";
import { changedMeanwhile } from "../errors/missing.js";
import { wrongIterable } from "../internal/arguments/kinds.js";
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
import { isMutableSequence, type MutableSequence } from "../protocols/mutable-sequence.js";
import { isSequence, type Sequence } from "../protocols/sequence.js";

/**
 * The position at which `value` belongs in a sorted `sequence`, before any items that tie with it.
 * With `{ key }`, `value` is a key: the function is applied to the items only.
 *
 * @example
 * bisectLeft([10, 20, 20, 30], 20); // => 1
 *
 * @throws {TypeError} if `sequence` is not a sequence, or `value` cannot be ordered among its items.
 * @complexity O(log n) calls of `at`
 */
export function bisectLeft<T, Key>(
  sequence: Sequence<T>,
  value: NoInfer<Key>,
  options: KeyedOrder<T, Key>,
): number;
export function bisectLeft<T>(
  sequence: Sequence<T>,
  value: NoInfer<T>,
  options: OwnOrder<T>,
): number;
export function bisectLeft<T>(
  sequence: Sequence<T>,
  value: NoInfer<T>,
  options?: OrderOptions<T>,
  ...check: Orderable<T>
): number;
export function bisectLeft<T>(
  sequence: Sequence<T>,
  value: unknown,
  options?: OrderOptions<T, unknown>,
): number {
  return bisect("bisectLeft", sequence, value, readOrder("bisectLeft", options), false);
}

/**
 * The position at which `value` belongs in a sorted `sequence`, after any items that tie with it.
 * With `{ key }`, `value` is a key: the function is applied to the items only.
 *
 * @example
 * bisectRight([10, 20, 20, 30], 20); // => 3
 *
 * @throws {TypeError} if `sequence` is not a sequence, or `value` cannot be ordered among its items.
 * @complexity O(log n) calls of `at`
 */
export function bisectRight<T, Key>(
  sequence: Sequence<T>,
  value: NoInfer<Key>,
  options: KeyedOrder<T, Key>,
): number;
export function bisectRight<T>(
  sequence: Sequence<T>,
  value: NoInfer<T>,
  options: OwnOrder<T>,
): number;
export function bisectRight<T>(
  sequence: Sequence<T>,
  value: NoInfer<T>,
  options?: OrderOptions<T>,
  ...check: Orderable<T>
): number;
export function bisectRight<T>(
  sequence: Sequence<T>,
  value: unknown,
  options?: OrderOptions<T, unknown>,
): number {
  return bisect("bisectRight", sequence, value, readOrder("bisectRight", options), true);
}

/**
 * Inserts `item` into a sorted `sequence`, after any items that tie with it. `key` is applied to
 * `item` too. For many insertions, a `SortedList` is faster.
 *
 * @example
 * const scores = [10, 30];
 * insort(scores, 20);
 * scores; // => [10, 20, 30]
 *
 * @throws {TypeError} if `sequence` cannot grow, or `item` cannot be ordered. Nothing changes then.
 * @complexity O(log n) calls of `at`, and one of `splice`
 */
export function insort<T, Key = T>(
  sequence: MutableSequence<T>,
  item: NoInfer<T>,
  options: KeyedOrder<T, Key>,
): void;
export function insort<T, Key = T>(
  sequence: MutableSequence<T>,
  item: NoInfer<T>,
  options: OwnOrder<T, Key>,
): void;
export function insort<T, Key = T>(
  sequence: MutableSequence<T>,
  item: NoInfer<T>,
  options?: OrderOptions<T, Key>,
  ...check: Orderable<T>
): void;
export function insort<T>(
  sequence: MutableSequence<T>,
  item: T,
  options?: OrderOptions<T, unknown>,
): void {
  const order = readOrder("insort", options);
  if (!isMutableSequence<unknown>(sequence))
    throw wrongKind("insort", "a sequence that can grow", sequence);
  sequence.splice(bisect("insort", sequence, keyUnder(order, item), order, true), 0, item);
}

function bisect<T>(
  operation: string,
  sequence: Sequence<T>,
  key: unknown,
  order: Order<T>,
  afterTies: boolean,
): number {
  if (!isSequence<unknown>(sequence)) throw wrongIterable(operation, "a sequence", sequence, false);
  const { length } = sequence;
  if (length === 0) requireOrderable(operation, order, key);
  let low = 0;
  let high = length;
  while (low < high) {
    // Not a shift: a `range` may be longer than 32 bits can count.
    const middle = low + Math.floor((high - low) / 2);
    const sign = compareUnder(operation, order, keyUnder(order, sequence.at(middle) as T), key);
    if (sequence.length !== length) throw changedMeanwhile(operation, "key or compare");
    if (sign < 0 || (sign === 0 && afterTies)) low = middle + 1;
    else high = middle;
  }
  return low;
}

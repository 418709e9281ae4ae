import { ValueError } from "../errors/classes.js";
import { requireMany } from "../internal/arguments/kinds.js";
import {
  type KeyedOrder,
  ORDER_OPTIONS,
  type Orderable,
  type OrderOptions,
  type OwnOrder,
  readOrder,
} from "../internal/arguments/order.js";
import { compareUnder, keyUnder, requireOrderable } from "../internal/order/comparing.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";

type Fallback<Default> = {
  /** The result when there are no items. */
  readonly default?: Default;
};

type Options<T> = OrderOptions<T, unknown> & Fallback<unknown>;

/**
 * The least item. If several tie, it is the first of them. Items that are plain objects need
 * `{ key }` or `{ compare }`.
 *
 * @example
 * min([20, 100, 3]); // => 3
 * min([] as number[], { default: null }); // => null
 *
 * @throws {ValueError} if there are no items and no `default`. `default: undefined` counts as one.
 * @throws {TypeError} if `values` is a string, or two items cannot be ordered.
 * @complexity O(n), with one call of `key` for each item
 */
export function min<T, Key = T, Default = never>(
  values: NonStringIterable<T>,
  options: KeyedOrder<T, Key> & Fallback<Default>,
): T | NoInfer<Default>;
export function min<T, Key = T, Default = never>(
  values: NonStringIterable<T>,
  options: OwnOrder<T, Key> & Fallback<Default>,
): T | NoInfer<Default>;
export function min<T, Key = T, Default = never>(
  values: NonStringIterable<T>,
  options?: OrderOptions<T, Key> & Fallback<Default>,
  ...check: Orderable<T>
): T | NoInfer<Default>;
export function min<T>(values: Iterable<T>, options?: Options<T>): unknown {
  return extreme("min", values, options, 1);
}

/**
 * The greatest item. If several tie, it is the first of them. Items that are plain objects need
 * `{ key }` or `{ compare }`.
 *
 * @example
 * max(["jam", "toast", "honey"], { key: (word) => word.length }); // => "toast"
 *
 * @throws {ValueError} if there are no items and no `default`. `default: undefined` counts as one.
 * @throws {TypeError} if `values` is a string, or two items cannot be ordered.
 * @complexity O(n), with one call of `key` for each item
 */
export function max<T, Key = T, Default = never>(
  values: NonStringIterable<T>,
  options: KeyedOrder<T, Key> & Fallback<Default>,
): T | NoInfer<Default>;
export function max<T, Key = T, Default = never>(
  values: NonStringIterable<T>,
  options: OwnOrder<T, Key> & Fallback<Default>,
): T | NoInfer<Default>;
export function max<T, Key = T, Default = never>(
  values: NonStringIterable<T>,
  options?: OrderOptions<T, Key> & Fallback<Default>,
  ...check: Orderable<T>
): T | NoInfer<Default>;
export function max<T>(values: Iterable<T>, options?: Options<T>): unknown {
  return extreme("max", values, options, -1);
}

function extreme<T>(
  operation: string,
  values: Iterable<T>,
  options: Options<T> | undefined,
  sign: 1 | -1,
): unknown {
  const order = readOrder(operation, options, [...ORDER_OPTIONS, "default"]);
  requireMany(operation, values);
  let found = false;
  let best: T | undefined;
  let bestKey: unknown;
  for (const item of values) {
    const key = keyUnder(order, item);
    if (!found) requireOrderable(operation, order, key);
    else if (sign * compareUnder(operation, order, key, bestKey) >= 0) continue;
    found = true;
    best = item;
    bestKey = key;
  }
  if (found) return best;
  if (options && "default" in options) return options.default;
  throw new ValueError(`${operation}: there are no items; pass { default } to get that instead`);
}

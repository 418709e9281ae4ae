import { badComparison, noDefaultOrder } from "./errors.js";
import { naturalOrder } from "./natural-order.js";

/** Order options that are checked and complete. It is plain data, so a container can keep one. */
export interface Order<T> {
  readonly key: ((item: T) => unknown) | undefined;
  readonly reverse: boolean;
  readonly compare: (a: unknown, b: unknown) => number;
}

/** The sort key of `item`: what `order` compares in its place. */
export function keyUnder<T>({ key }: Order<T>, item: T): unknown {
  return key === undefined ? item : key(item);
}

/** Whether `result`, which a compare function returned, is a number other than `NaN`. */
export function isOrder(result: unknown): result is number {
  return typeof result === "number" && !Number.isNaN(result);
}

/** Below 0 if sort key `a` comes first, and above 0 if `b` does. Throws if they cannot be ordered. */
export function compareUnder(
  operation: string,
  order: Order<never>,
  a: unknown,
  b: unknown,
): number {
  const { compare, reverse } = order;
  const result = compare(a, b);
  if (!isOrder(result)) throw unordered(operation, order, a, b, result);
  return reverse ? -result : result;
}

/** Compares in the default order, for an operation that has no order options. */
export function compareByDefault(operation: string, a: unknown, b: unknown): number {
  const result = naturalOrder(a, b);
  if (isOrder(result)) return result;
  throw noDefaultOrder(operation, a, b, false);
}

/** The error for two sort keys whose comparison returned `result`, which does not order them. */
export function unordered(
  operation: string,
  { compare }: Order<never>,
  a: unknown,
  b: unknown,
  result: unknown,
): TypeError {
  return compare === naturalOrder
    ? noDefaultOrder(operation, a, b, true)
    : badComparison(operation, a, b, result);
}

/**
 * Checks a sort key that has nothing to be compared with yet, and throws if it could never be ordered.
 * An array is accepted, because in `[priority, serial, task]` the task is never compared.
 */
export function requireOrderable(operation: string, order: Order<never>, key: unknown): void {
  if (order.compare === naturalOrder && !Array.isArray(key)) {
    compareUnder(operation, order, key, key);
  }
}

/** Throws unless a sort key ties with itself. Otherwise a container could not find it, or its ties. */
export function requireTieWithItself(operation: string, order: Order<never>, key: unknown): void {
  const { compare } = order;
  const result = compare(key, key);
  if (result !== 0) throw unordered(operation, order, key, key, result);
}

/**
 * Throws unless each of `keys` can be compared with the first. This finds a key of the wrong type
 * before a container changes.
 */
export function requireComparable(
  operation: string,
  order: Order<never>,
  keys: readonly unknown[],
): void {
  for (const key of keys) {
    requireTieWithItself(operation, order, key);
    compareUnder(operation, order, key, keys[0]);
  }
}

/**
 * `order`, except that two arrays that the default order cannot tell apart are a tie. A heap accepts
 * `[1, task]` twice before it ever compares the two, and must still be able to list its items.
 */
export function withLenientTies<T>(order: Order<T>): Order<T> {
  return order.compare === naturalOrder ? { ...order, compare: naturalOrderOrTie } : order;
}

function naturalOrderOrTie(a: unknown, b: unknown): number {
  return naturalOrder(a, b) || 0;
}

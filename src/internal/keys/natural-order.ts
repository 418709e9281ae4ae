import { describe } from "../../errors/describe.js";

/**
 * The default order of keys: two numbers, strings, bigints, booleans or dates, or two arrays item
 * by item. It is `NaN` for any other pair, so `3` and `"3"` are never taken for each other.
 */
export function naturalOrder(a: unknown, b: unknown): number {
  // Each kind has comparisons of its own, so that the engine can specialize them.
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a - b;
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : a === b ? 0 : 1;
  return rareOrder(a, b);
}

function rareOrder(a: unknown, b: unknown): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let position = 0; position < a.length && position < b.length; position++) {
      const order = naturalOrder(a[position], b[position]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  if (typeof a === "bigint" && typeof b === "bigint") return Number(a - b);
  if (typeof a === "boolean" && typeof b === "boolean") return Number(a) - Number(b);
  return isDate(a) && isDate(b) ? Number(a) - Number(b) : Number.NaN;
}

/** Whether `value` is a `Date` from any realm. */
function isDate(value: unknown): boolean {
  return value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";
}

/** The error for two keys whose comparison gave `order`, which does not order them. */
export function unordered(operation: string, a: unknown, b: unknown, order: unknown): TypeError {
  return new TypeError(
    `${operation}: cannot order ${describe(a)} and ${describe(b)}, which compare as ${describe(order)}; use keys of one kind, or a compare function that returns a number, 0 for equal keys`,
  );
}

import { describe } from "../../errors/describe.js";
import { isDate } from "./date.js";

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
  if (Array.isArray(a) && Array.isArray(b)) return rowOrder(a, b);
  if (typeof a === "bigint" && typeof b === "bigint") return Number(a - b);
  if (typeof a === "boolean" && typeof b === "boolean") return Number(a) - Number(b);
  return isDate(a) && isDate(b) ? Number(a) - Number(b) : Number.NaN;
}

/** Arrays are nested this deep only if they are inside themselves. */
const MAX_DEPTH = 2 ** 20;

/** Item by item, and then by length. Arrays inside are followed with a list, not the stack. */
function rowOrder(first: readonly unknown[], second: readonly unknown[]): number {
  let outer: [a: typeof first, b: typeof first, next: number][] | undefined;
  let [a, b, position] = [first, second, 0];
  for (;;) {
    if (position < a.length && position < b.length) {
      const mine = a[position];
      const theirs = b[position++];
      if (Array.isArray(mine) && Array.isArray(theirs)) {
        outer ??= [];
        if (outer.push([a, b, position]) > MAX_DEPTH) return Number.NaN;
        [a, b, position] = [mine, theirs, 0];
      } else {
        const order = naturalOrder(mine, theirs);
        if (order !== 0) return order;
      }
    } else {
      const resumed = outer?.pop();
      if (a.length !== b.length || resumed === undefined) return a.length - b.length;
      [a, b, position] = resumed;
    }
  }
}

/** Whether what a comparison gave does order its two keys. */
export function isOrder(order: unknown): order is number {
  return typeof order === "number" && !Number.isNaN(order);
}

/** The error for two keys whose comparison gave `order`, which does not order them. */
export function unordered(operation: string, a: unknown, b: unknown, order: unknown): TypeError {
  return new TypeError(
    `${operation}: cannot order ${describe(a)} and ${describe(b)}, which compare as ${describe(order)}; use keys of one kind, or a compare function that returns a number, 0 for equal keys`,
  );
}

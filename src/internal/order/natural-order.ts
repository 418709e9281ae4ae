import { isDate } from "../keys/date.js";

/**
 * The default order. It compares numbers and bigints, strings, booleans, dates, and arrays item by
 * item. It returns `NaN` for any other pair, so `3` and `"3"` never count as a tie.
 */
export function naturalOrder(a: unknown, b: unknown): number {
  // Each type has its own comparison, so that the engine can specialize them.
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a - b;
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : a === b ? 0 : 1;
  return rareOrder(a, b);
}

function rareOrder(a: unknown, b: unknown): number {
  if (Array.isArray(a) && Array.isArray(b)) return rowOrder(a, b);
  if (isNumeric(a) && isNumeric(b)) return numericOrder(a, b);
  if (typeof a === "boolean" && typeof b === "boolean") return Number(a) - Number(b);
  return isDate(a) && isDate(b) ? Number(a) - Number(b) : Number.NaN;
}

/** Whether `value` is a number or a bigint. */
export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** `<` compares a number with a bigint exactly. Converting either one could round it. */
function numericOrder(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a <= b ? 0 : Number.NaN;
}

/** Only an array that contains itself is nested this deep. */
const MAX_DEPTH = 2 ** 20;

/** Compares item by item, and then by length. It does not recurse, so nesting cannot overflow. */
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

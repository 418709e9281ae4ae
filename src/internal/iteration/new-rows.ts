// `new Counter(pairwise(words))` would count every pair as 1: each pair is a new array, and an array
// is a key by identity. So such a result carries a flag, and whatever takes keys rejects it.
import { members } from "../../protocols/support/members.js";

/** The flag. It is set when a result is made, if every item will be a new array of a fixed shape. */
export const NEW_ROWS: unique symbol = /* @__PURE__ */ Symbol.for("collections-abc.new-rows");

/** Sets the flag on `result`, which has just been made. */
export function withNewRows<Result extends object>(result: Result): Result {
  (result as { [NEW_ROWS]?: true })[NEW_ROWS] = true;
  return result;
}

/** Whether `values` has the flag. */
export function makesNewRows(values: unknown): boolean {
  return members(values)[NEW_ROWS] === true;
}

/** Throws a `TypeError` if `values`, which are to be keys as in a `Map`, are new rows. */
export function rejectNewRows(operation: string, values: unknown): void {
  if (!makesNewRows(values)) return;
  throw new TypeError(
    `${operation}: each of these rows is a new array, and an array is a key by identity, so no two would match; pass tuples(rows), from collections-abc/itertools`,
  );
}

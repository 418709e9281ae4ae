import { members } from "../../protocols/support/members.js";

/** The member that is `true` on what gives new rows. */
export const NEW_ROWS: unique symbol = /* @__PURE__ */ Symbol.for("collections-abc.new-rows");

/** Marks `result` as giving a new array for each item, which as a key could never be found again. */
export function withNewRows<Result extends object>(result: Result): Result {
  // Unlike an assignment, this lets a result be read after a store has frozen it.
  Reflect.set(result, NEW_ROWS, true);
  return result;
}

/** Whether `values` is a result of ours that makes a new array for each item. */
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

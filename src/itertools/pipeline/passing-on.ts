import { makesNewRows, withNewRows } from "../../internal/passes/new-rows.js";

/** `result`, whose items are those of `sources`: new rows, if those of any source are. */
export function passingOn<Result extends object>(
  sources: readonly unknown[],
  result: Result,
): Result {
  return sources.some(makesNewRows) ? withNewRows(result) : result;
}

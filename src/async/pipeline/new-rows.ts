// `zip` and `enumerate` make a new array for each item. `unique` compares arrays by identity, so it
// would silently keep them all. As in the itertools, such a result carries a flag, and `unique` throws.
import { makesNewRows } from "../../internal/iteration/new-rows.js";
import { AsyncPipeline } from "./pipeline.js";

/** Whether `source`, async or sync, has the flag. */
export function givesNewRows(source: unknown): boolean {
  return source instanceof AsyncPipeline ? source.newRows : makesNewRows(source);
}

/** Sets the flag on `result`, which has just been made. */
export function ofNewRows<T>(result: AsyncPipeline<T>): AsyncPipeline<T> {
  result.newRows = true;
  return result;
}

/** Sets the flag on `result`, which gives items of `sources` unchanged, if all of those have it. */
export function ofItemsOf<T>(
  sources: readonly unknown[],
  result: AsyncPipeline<T>,
): AsyncPipeline<T> {
  result.newRows = sources.length > 0 && sources.every(givesNewRows);
  return result;
}

import { areEqual } from "./equality.js";

/** Whether iterating `values` gives one that `equals` `value`. */
export function scanFor(values: Iterable<unknown>, value: unknown): boolean {
  for (const item of values) if (areEqual(item, value)) return true;
  return false;
}

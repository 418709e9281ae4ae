import { STORED_KEY } from "../../protocols/brands.js";
import { makesNewRows, rejectNewRows } from "../iteration/new-rows.js";
import { hasCustomEquality, type Keyed, lookupOf } from "../keys/key-lookup.js";
import { readMany } from "./kinds.js";

/** Throws a `TypeError` if `values` are new rows, which `collection` would hold by identity. */
export function requireKeys(operation: string, collection: Keyed, values: unknown): void {
  if (!makesNewRows(values) || STORED_KEY in collection) return;
  if (!hasCustomEquality(lookupOf(collection))) rejectNewRows(operation, values);
}

/** `readMany` for `values` that are to be keys of `collection`, or looked for among them. */
export function readKeys<T>(operation: string, collection: Keyed, values: Iterable<T>): T[] {
  requireKeys(operation, collection, values);
  return readMany(operation, values);
}

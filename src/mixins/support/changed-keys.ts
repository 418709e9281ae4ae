import { changedKey } from "../../errors/missing.js";
import type { Keyed } from "../../internal/keys/key-lookup.js";

/** For when a deletion has left something behind: throws if `collection` cannot find a key of its own. */
export function rejectChangedKeys(operation: string, collection: Keyed): void {
  for (const key of collection.keys()) if (!collection.has(key)) throw changedKey(operation, key);
}

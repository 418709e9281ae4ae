import {
  ABSENT,
  byStoredKey,
  byValue,
  type Keyed,
  type KeyLookup,
  unknownKey,
} from "../../internal/keys/key-lookup.js";
import { naturalOrder } from "../../internal/keys/natural-order.js";
import { isObject } from "../../protocols/support/members.js";
import type { Tree } from "./tree.js";

/** The look-up of a collection whose keys are in `tree`: those that compare as 0 are one. */
export function treeLookup(collection: Keyed, tree: Tree<unknown, unknown>): KeyLookup {
  // The default order ties two primitives only if they are the same, and keys are all of one kind.
  const isPlain = tree.compare === naturalOrder && !isObject(tree.entryAt(0)?.[0]);
  return isPlain ? byValue(collection) : byStoredKey(collection, tree.compare);
}

/** The key in `tree` that `key` stands for, given that `collection` has it. */
export function storedKeyIn<K>(collection: object, tree: Tree<K, unknown>, key: K): K {
  // A subclass's `has` may accept what the tree does not.
  if (tree.get(key, ABSENT) === ABSENT) throw unknownKey("STORED_KEY", collection, key);
  return (tree.entryAt(tree.rank("STORED_KEY", key, false)) as [K, unknown])[0];
}

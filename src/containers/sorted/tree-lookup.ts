import { toRaw } from "../../internal/hosts/reactive.js";
import {
  byStoredKey,
  byValue,
  type Keyed,
  type KeyLookup,
  unknownKey,
} from "../../internal/keys/key-lookup.js";
import { naturalOrder } from "../../internal/order/natural-order.js";
import { isObject } from "../../protocols/support/members.js";
import { AT_MATCH } from "./search.js";
import type { Tree } from "./tree.js";

/** The look-up of a collection whose keys are in `tree`. Keys that tie are one key. */
export function treeLookup(collection: Keyed, tree: Tree<unknown, unknown>): KeyLookup {
  const { key, compare } = tree.order;
  // Only a set, its copies and the results of its operators share an order object.
  if (key !== undefined) return byStoredKey(collection, toRaw(tree.order));
  // In the default order, two primitives are one key only if they are one to a `Map`.
  const isPlain = compare === naturalOrder && !isObject(tree.keyAt(0));
  return isPlain ? byValue(collection, false) : byStoredKey(collection, compare);
}

/** The key in `tree` that ties with `key`, given that `collection` has it. */
export function storedKeyIn<K>(collection: object, tree: Tree<K, unknown>, key: K): K {
  const sortKey = tree.sortKey(key);
  // A subclass's `has` may accept what the tree does not.
  if (!tree.hasSortKey(sortKey)) throw unknownKey("STORED_KEY", collection, key);
  return tree.keyAt(tree.rank("STORED_KEY", sortKey, AT_MATCH)) as K;
}

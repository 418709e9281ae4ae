import type { Mapping } from "../../protocols/mapping.js";
import type { Sequence } from "../../protocols/sequence.js";
import { isPair } from "../arguments/entries.js";
import { areEqual, sameValueZero } from "./equality.js";
import { getOrInsert } from "./get-or-insert.js";
import { ABSENT, hasEnd, type KeyLookup, lookupOf } from "./key-lookup.js";

/** The look-up of a mapping's entries: keys match as in the mapping, and values by `equals`. */
export function entryLookup(mapping: Mapping<unknown, unknown>): KeyLookup {
  const keys = lookupOf(mapping);
  const seen = new Map<unknown, Sequence<unknown>[]>();

  function find(entry: unknown): unknown {
    if (!isPair(entry)) return ABSENT;
    const key = keys.find(entry.at(0));
    if (key === ABSENT || !areEqual(mapping.get(key), entry.at(1))) return ABSENT;
    return sameValueZero(key, entry.at(0)) ? entry : [key, entry.at(1)];
  }

  // Each iteration makes new arrays, so equal entries must be found by content.
  function idOf(entry: unknown): unknown {
    if (!isPair(entry)) return keys.idOf(entry);
    const underKey = getOrInsert(seen, keys.idOf(entry.at(0)), []);
    const known = underKey.find((other) => areEqual(other.at(1), entry.at(1)));
    if (!known) underKey.push(entry);
    return known ?? entry;
  }

  return {
    ...keys,
    ofEntries: true,
    holdsHashable: false,
    keyOf: undefined,
    has: (entry) => find(entry) !== ABSENT,
    // A copy, since `find` calls `get`, and the `get` of a cache moves an entry ahead of its iterator.
    keys: () => (hasEnd(mapping) ? [...mapping] : mapping),
    find,
    idOf,
  };
}

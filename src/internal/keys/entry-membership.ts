import type { Mapping } from "../../protocols/mapping.js";
import type { Sequence } from "../../protocols/sequence.js";
import { isPair } from "../arguments/entries.js";
import { areEqual, sameValueZero } from "./equality.js";
import { getOrInsert } from "./get-or-insert.js";
import { ABSENT, type Membership, membershipOf } from "./membership.js";

/** The membership of a mapping's entries: keys are the same as in the mapping, and values by `equals`. */
export function entriesOf(mapping: Mapping<unknown, unknown>): Membership {
  const keys = membershipOf(mapping);
  const seen = new Map<unknown, Sequence<unknown>[]>();
  return {
    ...keys,
    ofEntries: true,
    keys: () => mapping,
    find(entry) {
      if (!isPair(entry)) return ABSENT;
      const key = keys.find(entry.at(0));
      if (key === ABSENT || !areEqual(mapping.get(key), entry.at(1))) return ABSENT;
      return sameValueZero(key, entry.at(0)) ? entry : [key, entry.at(1)];
    },
    // Each pass makes new arrays, so equal entries must be found by content.
    intern<Entry>(entry: Entry): Entry {
      if (!isPair(entry)) return keys.intern(entry);
      const underKey = getOrInsert(seen, keys.intern(entry.at(0)), []);
      const known = underKey.find((other) => areEqual(other.at(1), entry.at(1)));
      if (!known) underKey.push(entry);
      return (known ?? entry) as Entry;
    },
  };
}

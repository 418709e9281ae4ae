import { isMapping, type Mapping } from "../../protocols/mapping.js";
import { isSequence, type Sequence } from "../../protocols/sequence.js";
import { isSetLike } from "../../protocols/set-like.js";
import { hasOwnIterator, walkedItems } from "../iteration/in-order.js";
import { getOrInsert } from "./get-or-insert.js";
import { hasCustomEquality, holds, type KeyLookup, lookupOf } from "./key-lookup.js";

/** Whether two items may be equal. What is left to check is checked later. */
type Match = (a: unknown, b: unknown) => boolean;

/** Whether `a` and `b` are two sequences, two mappings or two sets whose parts all `match`. */
export function matchContents(a: unknown, b: unknown, match: Match): boolean {
  if (isSequence(a)) return isSequence(b) && a.length === b.length && matchItems(a, b, match);
  if (isMapping(a)) return isMapping(b) && a.size === b.size && matchEntries(a, b, match);
  if (!isSetLike(a) || !isSetLike(b) || a.size !== b.size) return false;
  return haveSameMembers(lookupOf(a), lookupOf(b));
}

function matchItems(a: Sequence<unknown>, b: Sequence<unknown>, match: Match): boolean {
  const mine = hasOwnIterator(a) ? walkedItems(a) : a;
  const theirs = hasOwnIterator(b) ? walkedItems(b) : b;
  for (let position = 0; position < mine.length; position++) {
    if (!match(mine.at(position), theirs.at(position))) return false;
  }
  return true;
}

/**
 * Pairs entries up by iterating both, since `get` would reorder a cache and miss a repeated key.
 * Only a key that the other side does not iterate is looked up, by that side's key equality.
 */
function matchEntries(
  a: Mapping<unknown, unknown>,
  b: Mapping<unknown, unknown>,
  match: Match,
): boolean {
  const [mine, theirs] = [lookupOf(a), lookupOf(b)];
  const idOf = (key: unknown) => mine.idOf(theirs.idOf(key));
  const unpaired = new Map<unknown, unknown[]>();
  for (const [key, value] of [...b].reverse()) getOrInsert(unpaired, idOf(key), []).push(value);

  for (const [key, value] of [...a]) {
    const values = unpaired.get(idOf(key));
    if (values === undefined) {
      if (!b.has(key) || !match(value, b.get(key))) return false;
    } else if (values.length === 0 || !match(value, values.pop())) return false;
  }
  for (const [key, values] of unpaired) {
    if (!values.every((value) => a.has(key) && match(a.get(key), value))) return false;
  }
  return true;
}

function haveSameMembers(a: KeyLookup, b: KeyLookup): boolean {
  // With one key equality and one size, a second test would only double the work at each level.
  const isSymmetric = [a, b].every((set) => !hasCustomEquality(set) && !set.byIdentity);
  return hasAll(a, b) && (isSymmetric || hasAll(b, a));
}

function hasAll(whole: KeyLookup, part: KeyLookup): boolean {
  for (const member of part.keys()) {
    if (holds(whole, member)) continue;
    const id = part.idOf(member);
    if (id === member || !holds(whole, id)) return false;
  }
  return true;
}

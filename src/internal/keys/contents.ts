import { isMapping, type Mapping } from "../../protocols/mapping.js";
import { isSequence, type Sequence } from "../../protocols/sequence.js";
import { isSetLike, type SetLike } from "../../protocols/set-like.js";
import { isReactive, toRaw } from "../hosts/reactive.js";
import { canonicalKeys } from "./canonical-keys.js";
import { getOrInsert } from "./get-or-insert.js";
import { holds, membershipOf } from "./membership.js";

/** Whether two items may be equal. What is left to check is checked later. */
type Match = (a: unknown, b: unknown) => boolean;

/** Whether `a` and `b` are two sequences, two mappings or two sets whose parts all `match`. */
export function matchContents(a: unknown, b: unknown, match: Match): boolean {
  if (isSequence(a)) return isSequence(b) && a.length === b.length && matchItems(a, b, match);
  if (isMapping(a)) return isMapping(b) && a.size === b.size && matchEntries(a, b, match);
  return isSetLike(a) && isSetLike(b) && a.size === b.size && hasAll(a, b) && hasAll(b, a);
}

function matchItems(a: Sequence<unknown>, b: Sequence<unknown>, match: Match): boolean {
  for (let position = 0; position < a.length; position++) {
    if (!match(a.at(position), b.at(position))) return false;
  }
  return true;
}

/**
 * Pairs entries up by iterating both, since `get` would reorder a cache and miss a repeated key.
 * Only a key that the other side does not iterate is looked up, by that side's own idea.
 */
function matchEntries(
  a: Mapping<unknown, unknown>,
  b: Mapping<unknown, unknown>,
  match: Match,
): boolean {
  const canonical = canonicalKeys();
  // Behind Vue, a key is given as its proxy.
  const intern =
    isReactive(a) || isReactive(b) ? (key: unknown) => canonical(toRaw(key)) : canonical;
  const unpaired = new Map<unknown, unknown[]>();
  for (const [key, value] of [...b].reverse()) getOrInsert(unpaired, intern(key), []).push(value);

  for (const [key, value] of [...a]) {
    const values = unpaired.get(intern(key));
    if (values === undefined) {
      if (!b.has(key) || !match(value, b.get(key))) return false;
    } else if (values.length === 0 || !match(value, values.pop())) return false;
  }
  for (const [key, values] of unpaired) {
    if (!values.every((value) => a.has(key) && match(a.get(key), value))) return false;
  }
  return true;
}

function hasAll(whole: SetLike<unknown>, part: SetLike<unknown>): boolean {
  const membership = membershipOf(whole);
  for (const member of part) {
    if (holds(membership, member)) continue;
    if (!isReactive(part) || !holds(membership, toRaw(member))) return false;
  }
  return true;
}

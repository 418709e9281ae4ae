import { isMapping } from "../../protocols/mapping.js";
import { isSetLike } from "../../protocols/set-like.js";
import { readKeys } from "../arguments/keys.js";
import { entriesOf } from "../keys/entry-membership.js";
import { byIdentity, type Keyed, type Membership, membershipOf } from "../keys/membership.js";
import { Overlap } from "./overlap.js";
import { hasEnd } from "./stored-keys.js";

// The other side of an operator or an in-place form, which may be any iterable but a string.

/** The overlap of `set` with `values` that may become members. */
export function overlapWithValues(operation: string, set: Keyed, values: unknown): Overlap {
  const mine = membershipOf(set);
  return new Overlap(operation, mine, operandOf(operation, set, mine, values), {
    mayListMine: hasEnd(set),
  });
}

/** The overlap of `set` with `values` that it is only asked about. A mapping stands for its keys. */
export function overlapWithAsked(operation: string, set: Keyed, values: unknown): Overlap {
  const mine = membershipOf(set);
  if (mine.ofEntries || !isMapping(values)) return overlapWithValues(operation, set, values);
  return new Overlap(operation, mine, membershipOf(values), { mayListMine: hasEnd(set) });
}

function operandOf(operation: string, set: Keyed, mine: Membership, values: unknown): Membership {
  if (isSetLike(values)) return membershipOf(values);
  if (mine.ofEntries && isMapping(values)) return entriesOf(values);
  const list = readKeys(operation, set, values as Iterable<unknown>);
  // It has no idea of its own, so it is only listed, and its slow `has` is never needed.
  return byIdentity({ has: (value) => list.includes(value), keys: () => list });
}

import { isMapping } from "../../protocols/mapping.js";
import { isSetLike } from "../../protocols/set-like.js";
import { requireMany } from "../arguments/kinds.js";
import { entriesOf } from "../keys/entry-membership.js";
import { byIdentity, type Keyed, type Membership, membershipOf } from "../keys/membership.js";
import { makesNewRows, refuseNewRows } from "../passes/new-rows.js";
import { hasOwnIdea, Overlap } from "./overlap.js";
import { hasEnd } from "./stored-keys.js";

// The other side of an operator or an in-place form, which may be any iterable but a string.

/** The overlap of `set` with `values` that may become members. */
export function overlapWithValues(operation: string, set: Keyed, values: unknown): Overlap {
  requireMany(operation, values);
  const mine = membershipOf(set);
  return new Overlap(operation, mine, operandOf(operation, mine, values as Iterable<unknown>), {
    mayListMine: hasEnd(set),
  });
}

/** The overlap of `set` with `values` that it is only asked about. A mapping stands for its keys. */
export function overlapWithAsked(operation: string, set: Keyed, values: unknown): Overlap {
  const mine = membershipOf(set);
  if (mine.ofEntries || !isMapping(values)) return overlapWithValues(operation, set, values);
  return new Overlap(operation, mine, membershipOf(values), { mayListMine: hasEnd(set) });
}

/** Throws a `TypeError` if `values` are new rows, which `collection` would hold by identity. */
export function requireKeys(operation: string, collection: Keyed, values: unknown): void {
  if (makesNewRows(values) && !hasOwnIdea(membershipOf(collection))) {
    refuseNewRows(operation, values);
  }
}

function operandOf(operation: string, mine: Membership, values: Iterable<unknown>): Membership {
  if (isSetLike(values)) return membershipOf(values);
  if (mine.ofEntries && isMapping(values)) return entriesOf(values);
  if (!hasOwnIdea(mine)) refuseNewRows(operation, values);
  // It has no idea of its own, so it is only listed, and its slow `has` is never needed.
  const list = [...values];
  // What a `flatMap` gives is known only now.
  if (!hasOwnIdea(mine)) refuseNewRows(operation, values);
  return byIdentity({ has: (value) => list.includes(value), keys: () => list });
}

import { isHashable } from "../../protocols/hashable.js";
import type { SetOperand } from "../arguments/set-operand.js";
import { HashIndex } from "../keys/hash-index.js";
import { byValue, declareMembership } from "../keys/membership.js";
import { anyOf } from "./overlap.js";
import {
  areDisjoint,
  differenceOf,
  intersectionOf,
  isSubset,
  isSuperset,
  symmetricDifferenceOf,
  unionOf,
} from "./set-methods.js";

/** For each result that holds `Hashable`s, those members. */
const indexes = /* @__PURE__ */ new WeakMap<object, HashIndex<unknown>>();

/**
 * A native `Set` of `values`. If any is `Hashable`, the set finds it by value, through methods of its
 * own. A subclass would do too, but no assertion library takes one for equal to a `Set`.
 */
export function resultSet<T>(values: Iterable<unknown>): Set<T> {
  // The caller knows what the members are.
  const set = new Set(values as Iterable<T>);
  if (!anyOf(set, isHashable)) return set;
  const distinct = [...set];
  declareMembership(BY_VALUE, byValue);
  for (const [name, value] of Object.entries(BY_VALUE)) {
    Object.defineProperty(set, name, { value, writable: true, configurable: true });
  }
  set.clear();
  for (const member of distinct) set.add(member);
  return set;
}

type Operand = SetOperand<unknown>;

const BY_VALUE = {
  has(value: unknown): boolean {
    return Set.prototype.has.call(this, memberFor(this, value));
  },
  add(value: unknown): unknown {
    const member = isHashable(value) ? indexes.get(this)?.getOrInsert(value, value) : undefined;
    return Set.prototype.add.call(this, member ?? value);
  },
  delete(value: unknown): boolean {
    const member = memberFor(this, value);
    if (isHashable(member)) indexes.get(this)?.delete(member, member);
    return Set.prototype.delete.call(this, member);
  },
  clear(): void {
    indexes.set(this, new HashIndex());
    Set.prototype.clear.call(this);
  },
  // The engine's own would look at the members by identity.
  union(other: Operand): Set<unknown> {
    return resultSet(unionOf(this, other));
  },
  intersection(other: Operand): Set<unknown> {
    return resultSet(intersectionOf(this, other));
  },
  difference(other: Operand): Set<unknown> {
    return resultSet(differenceOf(this, other));
  },
  symmetricDifference(other: Operand): Set<unknown> {
    return resultSet(symmetricDifferenceOf(this, other));
  },
  isSubsetOf(other: Operand): boolean {
    return isSubset(this, other);
  },
  isSupersetOf(other: Operand): boolean {
    return isSuperset(this, other);
  },
  isDisjointFrom(other: Operand): boolean {
    return areDisjoint(this, other);
  },
} satisfies ThisType<Set<unknown>>;

function memberFor(set: object, value: unknown): unknown {
  return isHashable(value) ? (indexes.get(set)?.get(value) ?? value) : value;
}

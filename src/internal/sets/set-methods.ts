import type { HasSize } from "../../protocols/sized.js";
import { readSetOperand, type SetOperand } from "../arguments/set-operand.js";
import { byIdentity, hasOwnIdea, type Keyed, membershipOf } from "../keys/membership.js";
import { anyOf, Overlap, passing } from "./overlap.js";
import { hasEnd } from "./stored-keys.js";

// The seven set methods of ES2025, and what the proper forms add, for any set of ours. A result is
// given as a list of its members.

type Receiver = Keyed & HasSize;

/** A set and the argument of one of its methods. */
interface Pair {
  readonly overlap: Overlap;
  readonly mySize: number;
  readonly theirSize: number;
  /**
   * Whether sizes may settle an answer, as they do in the engine. They need not where the argument is
   * known: it may hold two members that are one to this set, and a look at it is never observed.
   */
  readonly bySize: boolean;
}

/** The members of `set.union(other)`. */
export function unionOf(set: Receiver, other: SetOperand<unknown>): unknown[] {
  return pair("union", set, other).overlap.either();
}

/** The members of `set.intersection(other)`, in the order of the smaller. */
export function intersectionOf(set: Receiver, other: SetOperand<unknown>): unknown[] {
  const { overlap, mySize, theirSize } = pair("intersection", set, other);
  return mySize <= theirSize ? passing(set.keys(), overlap.inTheirs) : [...overlap.shared().list];
}

/** The members of `set.difference(other)`. */
export function differenceOf(set: Receiver, other: SetOperand<unknown>): unknown[] {
  const { overlap, mySize, theirSize } = pair("difference", set, other);
  if (mySize > theirSize) return overlap.onlyMine();
  return [...set.keys()].filter((member) => !overlap.inTheirs(member));
}

/** The members of `set.symmetricDifference(other)`. */
export function symmetricDifferenceOf(set: Receiver, other: SetOperand<unknown>): unknown[] {
  return pair("symmetricDifference", set, other).overlap.justOne();
}

/** Whether every member of `set` is in `other`. */
export function isSubset(set: Receiver, other: SetOperand<unknown>): boolean {
  const { overlap, mySize, theirSize, bySize } = pair("isSubsetOf", set, other);
  return !(bySize && mySize > theirSize) && !hasOnlyMine(overlap);
}

/** Whether every member of `other` is in `set`. */
export function isSuperset(set: Receiver, other: SetOperand<unknown>): boolean {
  const { overlap, mySize, theirSize, bySize } = pair("isSupersetOf", set, other);
  return !(bySize && mySize < theirSize) && !hasOnlyTheirs(overlap);
}

/** Whether `set` and `other` share no member. */
export function areDisjoint(set: Receiver, other: SetOperand<unknown>): boolean {
  const { overlap, mySize, theirSize } = pair("isDisjointFrom", set, other);
  return !overlap.exists(mySize <= theirSize);
}

/** What makes a subset a proper one: `other` has more. */
export function hasFewer(set: Receiver, other: SetOperand<unknown>): boolean {
  const { overlap, mySize, theirSize, bySize } = pair("isProperSubsetOf", set, other);
  return bySize ? mySize < theirSize : hasOnlyTheirs(overlap);
}

/** What makes a superset a proper one: `set` has more. */
export function hasMore(set: Receiver, other: SetOperand<unknown>): boolean {
  const { overlap, mySize, theirSize, bySize } = pair("isProperSupersetOf", set, other);
  return bySize ? mySize > theirSize : hasOnlyMine(overlap);
}

function hasOnlyMine({ mine, inTheirs }: Overlap): boolean {
  return anyOf(mine.keys(), (member) => !inTheirs(member));
}

function hasOnlyTheirs({ theirs, inMine }: Overlap): boolean {
  return anyOf(theirs.keys(), (member) => !inMine(member));
}

function pair(operation: string, set: Receiver, other: SetOperand<unknown>): Pair {
  const operand = readSetOperand(operation, other);
  const mine = membershipOf(set);
  const [mySize, theirSize] = [set.size, operand.size];
  // Any other set-like is called as the engine calls it, unless this set is known to need more.
  const byTheBook = !operand.isKnown && (mine.unsure !== undefined || !hasOwnIdea(mine));
  // What is known is a set or a mapping, whose `keys()` is iterable.
  const theirs = operand.isKnown
    ? membershipOf(other as Keyed & typeof other)
    : byIdentity(operand);
  const overlap = new Overlap(operation, mine, theirs, {
    mayListMine: hasEnd(set),
    mayListTheirs: hasEnd(operand) && !byTheBook,
  });
  return { overlap, mySize, theirSize, bySize: byTheBook || !hasEnd(set) || !hasEnd(operand) };
}

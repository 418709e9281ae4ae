// Two members match if either set says so, so no answer depends on which set is larger. `null` and
// `undefined` match only themselves. If an answer depends on which member a value matches, and that
// cannot be found out, it is a `TypeError` that names `[STORED_KEY]`.
import { isHashable } from "../../protocols/hashable.js";
import { members } from "../../protocols/support/members.js";
import { getOrInsert } from "../keys/get-or-insert.js";
import { ABSENT, hasCustomEquality, holds, unknownKey } from "../keys/key-lookup.js";
import type { SetRecord } from "./es2025.js";
import { filter, some } from "./loops.js";
import type { Operand } from "./operand.js";

/** What `SameEquality` does, for two sets whose key equalities may differ. */
export class MixedEquality {
  private readonly mine: Side;
  private readonly theirs: Side;

  constructor(
    operation: string,
    readonly set: Operand,
    readonly other: Operand,
  ) {
    this.mine = new Side(operation, set, other);
    this.theirs = new Side(operation, other, set);
  }

  union(): Set<unknown> {
    const values = this.other.keys();
    return new Set([...this.set.keys(), ...this.onlyInOther(values)]);
  }

  intersection(): Set<unknown> {
    const { set, other, mine } = this;
    if (set.size <= other.size) return new Set(filter(set.keys(), mine.isShared));
    const found = mine.keysMatching(other.keys());
    // The specification takes the members from the smaller set, so its spelling is right too.
    return new Set(this.membersFor(found) ?? found);
  }

  difference(): Set<unknown> {
    const { set, other, mine } = this;
    if (set.size > other.size) return new Set(this.onlyInSet());
    return new Set([...set.keys()].filter((member) => !mine.isShared(member)));
  }

  symmetricDifference(): Set<unknown> {
    const values = [...this.other.keys()];
    return new Set([...this.onlyInSet(values), ...this.onlyInOther(values)]);
  }

  // Sizes settle nothing, since two members of one set may match one member of the other. They are
  // used only where a set may not be scanned.

  isSubsetOf(): boolean {
    return (this.mayScan() || this.set.size <= this.other.size) && !this.mine.hasUnshared();
  }

  isSupersetOf(): boolean {
    return (this.mayScan() || this.set.size >= this.other.size) && !this.theirs.hasUnshared();
  }

  otherHasMore(): boolean {
    return this.mayScan() ? this.theirs.hasUnshared() : this.set.size < this.other.size;
  }

  setHasMore(): boolean {
    return this.mayScan() ? this.mine.hasUnshared() : this.set.size > this.other.size;
  }

  isDisjointFrom(): boolean {
    const { mine, theirs } = this;
    const [smaller, larger] = this.set.size <= this.other.size ? [mine, theirs] : [theirs, mine];
    return !larger.matchesAny() && !(smaller.mustBeAsked && smaller.matchesAny());
  }

  shared(): unknown[] {
    return [...this.mine.keysMatching(this.other.keys()), ...this.matchedByOther()];
  }

  sharedMembers(): unknown[] {
    const found = this.mine.keysMatching(this.other.keys());
    // One match is one member, however it is spelled.
    if (found.length === 1 && this.matchedByOther().length === 0) return found;
    return this.membersFor(found) ?? this.mine.fail(found);
  }

  onlyInSet(values = this.other.keys()): unknown[] {
    const found = this.mine.keysMatching(values);
    const { includes } = this.mine.trace(found) ?? this.mine.fail(found);
    const rest = filter(this.set.keys(), (member) => !includes(member));
    return this.theirs.mustBeAsked ? rest.filter((member) => !holds(this.other, member)) : rest;
  }

  onlyInOther(values = this.other.keys()): unknown[] {
    return distinct(
      filter(values, (value) => !this.theirs.isShared(value)),
      this.set.idOf,
    );
  }

  private mayScan(): boolean {
    return this.set.mayScan && this.other.mayScan;
  }

  /** The members of `set` that the custom equality of `other` matches. */
  private matchedByOther(): unknown[] {
    const { set, other } = this;
    return this.theirs.mustBeAsked ? filter(set.keys(), (member) => holds(other, member)) : [];
  }

  /** Every shared member once, given the keys that `set` has `found`. */
  private membersFor(found: unknown[]): unknown[] | undefined {
    const { set } = this;
    if (!set.mayScan || !(set.withoutStoredKey || this.theirs.mustBeAsked)) return found;
    const traced = this.mine.trace(found);
    return (
      traced && [...traced.list, ...this.matchedByOther().filter((it) => !traced.includes(it))]
    );
  }
}

/** Some members of a set: as a list, and as a test for what its iteration gives. */
interface Subset {
  readonly list: unknown[];
  readonly includes: (member: unknown) => boolean;
}

/** One of the two sets, and how its members are matched with those of the other. */
class Side {
  /** Whether this set may match values that the other keeps apart, and so is asked about them all. */
  readonly mustBeAsked: boolean;
  private matched: Subset | undefined;

  constructor(
    private readonly operation: string,
    private readonly set: Operand,
    private readonly other: Operand,
  ) {
    const isSame = set.customEquality === other.customEquality && set.ofEntries === other.ofEntries;
    // A user's equality may keep equal `Hashable`s apart, where a standard one matches them.
    const matchesMore = () =>
      hasCustomEquality(set) ||
      (other.byIdentity === true &&
        set.mayScan &&
        (set.holdsHashable ?? some(set.keys(), isHashable)));
    this.mustBeAsked = !isSame && other.mayScan && matchesMore();
  }

  /** Whether a member of this set matches one of the other. */
  readonly isShared = (member: unknown): boolean => {
    if (holds(this.other, member)) return true;
    if (!this.mustBeAsked) return false;
    if (this.matched === undefined) {
      const found = this.keysMatching(this.other.keys());
      this.matched = this.trace(found) ?? this.fail(found);
    }
    return this.matched.includes(member);
  };

  hasUnshared(): boolean {
    return some(this.set.keys(), (member) => !this.isShared(member));
  }

  matchesAny(): boolean {
    return some(this.other.keys(), (value) => holds(this.set, value));
  }

  /** What `find` gives for those of `values` that this set has, each once. */
  keysMatching(values: Iterable<unknown>): unknown[] {
    const found = Array.from(values, (value) => this.set.find(value));
    return distinct(
      found.filter((key) => key !== ABSENT),
      this.set.idOf,
    );
  }

  /** The members behind the `found` keys, which iteration may spell otherwise or make afresh. */
  trace(found: unknown[]): Subset | undefined {
    return (
      this.traceById(found, this.set.idOf) ??
      this.traceById(found, arrayIds(this.set.idOf)) ??
      this.traceByNewSet(found) ??
      this.traceByOther(found)
    );
  }

  fail(found: unknown[]): never {
    const { set } = this;
    const iterated = new Set(Array.from(set.keys(), set.idOf));
    const value = found.find((key) => !iterated.has(set.idOf(key)));
    throw unknownKey(this.operation, set.withoutStoredKey ?? set.collection, value);
  }

  /** The usual case: iteration gives each of the keys. */
  private traceById(found: unknown[], idOf: (key: unknown) => unknown): Subset | undefined {
    const ids = new Set(found.map(idOf));
    const unseen = new Set(ids);
    const seeLast = (key: unknown) => unseen.delete(idOf(key)) && unseen.size === 0;
    if (ids.size > 0 && this.set.mayScan && !some(this.set.keys(), seeLast)) return undefined;
    return { list: distinct(found, idOf), includes: (member) => ids.has(idOf(member)) };
  }

  /** An `AbstractSet` can make a set of its own class from the keys, and that one can be asked. */
  private traceByNewSet(found: unknown[]): Subset | undefined {
    const { fromIterable } = members(this.set.collection);
    if (typeof fromIterable !== "function") return undefined;
    try {
      const made: SetRecord = fromIterable.call(this.set.collection, found);
      return this.subsetOfSize(made.size, (member) => made.has(member));
    } catch {
      // The constructor takes something else.
      return undefined;
    }
  }

  /** If the other set matches as many members as there are keys, the two sets agree. */
  private traceByOther(found: unknown[]): Subset | undefined {
    if (!this.other.mayScan || !hasCustomEquality(this.other)) return undefined;
    const subset = this.subsetOfSize(found.length, (member) => holds(this.other, member));
    return subset && { ...subset, list: found };
  }

  private subsetOfSize(size: number, includes: Subset["includes"]): Subset | undefined {
    const list = filter(this.set.keys(), includes);
    return list.length === size ? { list, includes } : undefined;
  }
}

/** The first of `values` for each id. */
function distinct(values: unknown[], idOf: (key: unknown) => unknown): unknown[] {
  const ids = new Set<unknown>();
  return values.filter((value) => ids.size < ids.add(idOf(value)).size);
}

/** `idOf`, except that arrays with the same items have one id: their node in a tree of maps. */
function arrayIds(idOf: (key: unknown) => unknown): (key: unknown) => unknown {
  type Node = Map<unknown, Node>;
  const root: Node = new Map();
  const descend = (node: Node, item: unknown) => getOrInsert(node, idOf(item), new Map());
  return (key) => (Array.isArray(key) ? key.reduce(descend, root) : idOf(key));
}

import { ABSENT, hasOwnIdea, holds, type Membership } from "../keys/membership.js";
import { asStoredKeys, type StoredKeys } from "./stored-keys.js";

/**
 * What two sets have in common. Two members are the same if either set says so, so that no answer
 * depends on which of them is larger, or is asked.
 */
export class Overlap {
  readonly mine: Membership;
  readonly theirs: Membership;
  /** Whether this side may take two values for one where the other does not, and so is asked too. */
  private readonly askMine: boolean;
  private readonly askTheirs: boolean;
  /** The keys of a side that the other's keys stand for. Found on first need. */
  private readonly claimed = new Map<Membership, StoredKeys>();

  constructor(
    private readonly operation: string,
    mine: Membership,
    theirs: Membership,
    { mayListMine = true, mayListTheirs = true } = {},
  ) {
    this.mine = facing(mine, theirs);
    this.theirs = facing(theirs, mine);
    const alike = mine.idea === theirs.idea && mine.ofEntries === theirs.ofEntries;
    this.askMine = !alike && hasOwnIdea(mine) && mayListTheirs;
    this.askTheirs = !alike && hasOwnIdea(theirs) && mayListMine;
  }

  /** Whether a member of mine is in theirs. */
  readonly inTheirs = (member: unknown): boolean =>
    holds(this.theirs, member) || (this.askMine && this.isClaimed(this.mine, this.theirs, member));

  /** Whether a member of theirs is in mine. */
  readonly inMine = (member: unknown): boolean =>
    holds(this.mine, member) || (this.askTheirs && this.isClaimed(this.theirs, this.mine, member));

  /** Whether the two share a member. It goes through mine or theirs, and both only if it must. */
  exists(throughMine: boolean): boolean {
    const { mine, theirs } = this;
    const fromMine = () => anyOf(mine.keys(), (member) => holds(theirs, member));
    const fromTheirs = () => anyOf(theirs.keys(), (member) => holds(mine, member));
    return throughMine
      ? fromMine() || (this.askMine && fromTheirs())
      : fromTheirs() || (this.askTheirs && fromMine());
  }

  /** A value that my `has` accepts for each member that is shared, in the order of `theirs`. */
  matches(theirs = this.theirs.keys()): unknown[] {
    const found = keysFor(this.mine, theirs);
    if (this.askTheirs) {
      for (const member of this.mine.keys()) if (holds(this.theirs, member)) found.push(member);
    }
    return found;
  }

  /** The members of mine that are shared, in the order of `theirs`. */
  shared(theirs?: Iterable<unknown>): StoredKeys {
    return asStoredKeys(this.operation, this.mine, this.matches(theirs));
  }

  /** The members that only I have. */
  onlyMine(theirs?: Iterable<unknown>): unknown[] {
    const shared = this.shared(theirs);
    const all = [...this.mine.keys()];
    const rest = all.filter((member) => !shared.includes(member));
    if (all.length - rest.length >= shared.list.length) return rest;
    throw new TypeError(
      `${this.operation}: [STORED_KEY](key) returned a value that iteration does not give; return the key as it is stored`,
    );
  }

  /** The members that only they have. Equal ones are given as one value, perhaps more than once. */
  onlyTheirs(theirs = this.theirs.keys()): unknown[] {
    return passing(theirs, (member) => !this.inMine(member)).map(this.mine.intern);
  }

  /** The members that either has. */
  either(): unknown[] {
    const added = this.onlyTheirs();
    return [...this.mine.keys(), ...added];
  }

  /** The members that just one has. */
  justOne(): unknown[] {
    const theirs = [...this.theirs.keys()];
    return [...this.onlyMine(theirs), ...this.onlyTheirs(theirs)];
  }

  private isClaimed(side: Membership, by: Membership, member: unknown): boolean {
    let claimed = this.claimed.get(side);
    if (claimed === undefined) {
      claimed = asStoredKeys(this.operation, side, keysFor(side, by.keys()));
      this.claimed.set(side, claimed);
    }
    return claimed.includes(member);
  }
}

/** Whether any of `values` passes `test`. It reads no further than the first that does. */
export function anyOf(values: Iterable<unknown>, test: (value: unknown) => boolean): boolean {
  for (const value of values) if (test(value)) return true;
  return false;
}

/** Those of `values` that pass `test`. */
export function passing(values: Iterable<unknown>, test: (value: unknown) => boolean): unknown[] {
  const passed: unknown[] = [];
  for (const value of values) if (test(value)) passed.push(value);
  return passed;
}

/** A set of pairs that accepts the new arrays of an item view must compare them by content too. */
function facing(side: Membership, other: Membership): Membership {
  return side.unsure && other.ofEntries && !side.ofEntries
    ? { ...side, intern: other.intern }
    : side;
}

function keysFor(side: Membership, values: Iterable<unknown>): unknown[] {
  const found: unknown[] = [];
  for (const value of values) {
    const key = side.find(value);
    if (key !== ABSENT) found.push(key);
  }
  return found;
}

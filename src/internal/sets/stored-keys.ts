import type { HasSize } from "../../protocols/sized.js";
import { members } from "../../protocols/support/members.js";
import { type Keyed, type Membership, unknownKey } from "../keys/membership.js";

/** Some of the keys of a set or mapping. */
export interface StoredKeys {
  readonly list: readonly unknown[];
  /** Whether a key, as iteration gives it, is one of them. */
  includes(key: unknown): boolean;
}

/**
 * The keys behind what `find` has `found`. A side that is unsure has only given back what it was
 * asked about, so those are looked for among its keys.
 */
export function asStoredKeys(
  operation: string,
  side: Membership,
  found: readonly unknown[],
): StoredKeys {
  const keys = new Set(found.map(side.intern));
  const asFound = { list: [...keys], includes: (key: unknown) => keys.has(side.intern(key)) };
  if (side.unsure === undefined || keys.size === 0) return asFound;
  const unseen = new Set(keys);
  for (const key of side.keys()) {
    if (unseen.delete(side.intern(key)) && unseen.size === 0) return asFound;
  }
  const resolved = askTwin(side.unsure, found);
  if (resolved) return resolved;
  const [stranger] = unseen;
  throw unknownKey(operation, side.unsure, stranger);
}

/** An `AbstractSet` can make a set of its own kind from `values`, which knows what they stand for. */
function askTwin(set: Keyed, values: readonly unknown[]): StoredKeys | undefined {
  const { fromIterable } = members(set);
  if (typeof fromIterable !== "function" || !hasEnd(set)) return undefined;
  try {
    const twin: Keyed & HasSize = fromIterable.call(set, values);
    const includes = (key: unknown) => twin.has(key);
    const list = [...set.keys()].filter(includes);
    // A constructor may have left the twin with another idea of sameness. Then the two do not tally.
    return list.length === twin.size ? { list, includes } : undefined;
  } catch {
    // The caller's error names a fix that needs no constructor.
    return undefined;
  }
}

/** Whether `set` can be read to its end, as a set of all even numbers cannot. */
export function hasEnd(set: object): boolean {
  return members(set).size !== Infinity;
}

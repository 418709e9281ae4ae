import { isHashable } from "../../protocols/hashable.js";
import { addKey, type HashIndex, lookUp } from "./hash-index.js";

/** Gives the key that stands for `key`, which is `key` itself from now on if none did. */
export type Intern = <K>(key: K) => K;

/**
 * Gives a native `Map` or `Set` keys by value. Of all `Hashable`s that are equal, the first that is
 * interned stands for the rest; every other key stands for itself.
 */
export function canonicalKeys(): Intern {
  const known: HashIndex<unknown> = new Map();
  // What equals a `K` serves as one.
  return <K>(key: K) =>
    (isHashable(key) ? (lookUp(known, key) ?? addKey(known, key, key)) : key) as K;
}

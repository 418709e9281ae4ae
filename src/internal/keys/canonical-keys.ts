import { isHashable } from "../../protocols/hashable.js";
import { HashIndex } from "./hash-index.js";

/** Gives the key that stands for `key`, which is `key` itself from now on if none did. */
export type Intern = <K>(key: K) => K;

/**
 * Gives a native `Map` or `Set` keys by value. Of all `Hashable`s that are equal, the first that is
 * interned stands for the rest; every other key stands for itself.
 */
export function canonicalKeys(): Intern {
  let known: HashIndex<unknown> | undefined;
  return <K>(key: K) => {
    if (!isHashable(key)) return key;
    known ??= new HashIndex();
    // What equals a `K` serves as one.
    return (known.get(key) ?? known.add(key, key)) as K;
  };
}

import { type Hashable, isHashable } from "../../protocols/hashable.js";
import { getOrInsert } from "./get-or-insert.js";

/**
 * Gives a native `Map` or `Set` keys by value. Of all `Hashable`s that are equal, the first that it
 * is given stands for the rest; every other key stands for itself.
 */
export function canonicalKeys(): <K>(key: K) => K {
  let byHash: Map<number, Hashable[]> | undefined;
  return <K>(key: K) => {
    if (!isHashable(key)) return key;
    byHash ??= new Map();
    const alike = getOrInsert(byHash, key.hashCode(), []);
    const known = alike.find((other) => other === key || key.equals(other));
    if (known === undefined) alike.push(key);
    // What equals a `K` serves as one.
    return (known ?? key) as K;
  };
}

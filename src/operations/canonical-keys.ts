import { isHashable } from "../protocols/hashable.js";
import { HashIndex } from "./hash-index.js";

/**
 * Gives a native `Map` or `Set` keys by value. Of all `Hashable`s that are equal, the first that is
 * interned stands for the rest; every other key stands for itself.
 */
export class CanonicalKeys {
  private readonly known = new HashIndex<unknown>();

  /** The key that stands for `key`, which is `key` itself from now on if none did. */
  intern<K>(key: K): K {
    if (!isHashable(key)) return key;
    const known = this.known.get(key);
    if (known === undefined) this.known.add(key, key);
    // It equals a `K`, so it serves as one.
    return (known ?? key) as K;
  }
}

import { type Hashable, isHashable } from "../protocols/hashable.js";

/**
 * Gives a native `Map` or `Set` keys by value. Of all `Hashable`s that are equal, the first that is
 * interned stands for the rest; every other key stands for itself.
 */
export class CanonicalKeys {
  private readonly byHash = new Map<number, Hashable[]>();

  /** The key that stands for `key`, which is `key` itself from now on if none did. */
  intern<K>(key: K): K {
    if (!isHashable(key)) return key;
    const code = key.hashCode();
    const bucket = this.byHash.get(code);
    const known = bucket?.find((other) => other === key || key.equals(other));
    // It equals a `K`, so it serves as one.
    if (known !== undefined) return known as K;
    if (bucket === undefined) this.byHash.set(code, [key]);
    else bucket.push(key);
    return key;
  }
}

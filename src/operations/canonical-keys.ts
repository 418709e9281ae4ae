import { type Hashable, isHashable } from "../protocols/hashable.js";

/**
 * Gives a native `Map` or `Set` keys by value. Of all `Hashable`s that are equal, the first that is
 * interned stands for the rest; every other key stands for itself.
 */
export class CanonicalKeys {
  /** Made on first use, since most collections never see a `Hashable`. */
  private byHash: Map<number, Hashable[]> | undefined;

  /** The key that stands for `key`, or `key` itself if none does. */
  find<K>(key: K): K {
    if (!isHashable(key)) return key;
    const code = key.hashCode();
    return equalAmong(this.byHash?.get(code), key) ?? key;
  }

  /** The key that stands for `key`, which is `key` itself from now on if none did. */
  intern<K>(key: K): K {
    if (!isHashable(key)) return key;
    const code = key.hashCode();
    this.byHash ??= new Map();
    const bucket = this.byHash.get(code);
    const known = equalAmong(bucket, key);
    if (known !== undefined) return known;
    if (bucket === undefined) this.byHash.set(code, [key]);
    else bucket.push(key);
    return key;
  }

  /** Forgets `key`, which `intern` returned. */
  release(key: unknown): void {
    if (!isHashable(key)) return;
    const code = key.hashCode();
    const others = this.byHash?.get(code)?.filter((other) => other !== key);
    if (others?.length) this.byHash?.set(code, others);
    else this.byHash?.delete(code);
  }
}

function equalAmong<K extends Hashable>(bucket: Hashable[] | undefined, key: K): K | undefined {
  // What equals a `K` serves as one.
  return bucket?.find((other) => other === key || key.equals(other)) as K | undefined;
}

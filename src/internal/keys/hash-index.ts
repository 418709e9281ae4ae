import type { Hashable } from "../../protocols/hashable.js";

/**
 * A key, its value, and the other keys with the same hash. A link never changes, and its tag has
 * lodash and es-toolkit share it between deep copies, as they share the keys of a `Map`.
 */
class Link<V> {
  constructor(
    readonly key: Hashable,
    readonly value: V,
    readonly next: Link<V> | undefined,
  ) {}

  get [Symbol.toStringTag](): string {
    return "Link";
  }
}

/** Values under `Hashable` keys. Whatever has keys by value gets them from here. */
export class HashIndex<V> {
  private readonly chains = new Map<number, Link<V>>();

  /** The value under the key that equals `key`. */
  get(key: Hashable): V | undefined {
    return this.linkOf(key, key.hashCode())?.value;
  }

  /** Stores `value` under `key`, which equals no key that is there. */
  add(key: Hashable, value: V): V {
    const code = key.hashCode();
    this.chains.set(code, new Link(key, value, this.chains.get(code)));
    return value;
  }

  /** Removes the key that has `value`, and the hash of `key`. No `equals` is called. */
  delete(key: Hashable, value: V): void {
    const code = key.hashCode();
    let rest: Link<V> | undefined;
    for (let link = this.chains.get(code); link; link = link.next) {
      if (link.value !== value) rest = new Link(link.key, link.value, rest);
    }
    if (rest) this.chains.set(code, rest);
    else this.chains.delete(code);
  }

  /** Each key with its value, in no order. */
  *entries(): Iterable<[Hashable, V]> {
    for (const first of this.chains.values()) {
      for (let link: Link<V> | undefined = first; link; link = link.next)
        yield [link.key, link.value];
    }
  }

  private linkOf(key: Hashable, code: number): Link<V> | undefined {
    let link = this.chains.get(code);
    while (link && link.key !== key && !key.equals(link.key)) link = link.next;
    return link;
  }
}

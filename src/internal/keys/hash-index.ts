import { describe } from "../../errors/describe.js";
import { changedMeanwhile } from "../../errors/missing.js";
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
  private changes = 0;

  /** The value under the key that equals `key`, whose hash is `code`. */
  get(key: Hashable, code = key.hashCode()): V | undefined {
    const { changes } = this;
    let link = this.chains.get(code);
    while (link && link.key !== key && !key.equals(link.key)) link = link.next;
    if (changes !== this.changes) throw changedMeanwhile(describe(key), "an equals method");
    return link?.value;
  }

  /** Stores `value` under `key`, which equals no key that is there. */
  add(key: Hashable, value: V, code = key.hashCode()): V {
    this.chains.set(code, new Link(key, value, this.chains.get(code)));
    this.changes++;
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
    this.changes++;
  }

  clear(): void {
    this.chains.clear();
    this.changes++;
  }

  /** Each key with its value, in no order. */
  *[Symbol.iterator](): Iterator<Link<V>> {
    for (const first of this.chains.values()) {
      for (let link: Link<V> | undefined = first; link; link = link.next) yield link;
    }
  }
}

import { describe } from "../../errors/describe.js";
import { changedMeanwhile } from "../../errors/missing.js";
import type { Hashable } from "../../protocols/hashable.js";
import { NeverCopied } from "../hosts/deep-copiers.js";
import { toRaw } from "../hosts/reactive.js";

/** A key, its value, and the other keys with the same hash. A link never changes. */
class Link<V> extends NeverCopied {
  constructor(
    readonly key: Hashable,
    readonly value: V,
    readonly next: Link<V> | undefined,
  ) {
    super();
  }
}

/** Values under `Hashable` keys. A key is hashed raw: the objects in a proxy have other hashes. */
export class HashIndex<V> {
  private readonly chains = new Map<number, Link<V>>();
  private changes = 0;

  get isEmpty(): boolean {
    return this.chains.size === 0;
  }

  /** The value under the key that equals `key`. */
  get(key: Hashable): V | undefined {
    const plain = toRaw(key);
    return this.linkOf(plain, plain.hashCode())?.value;
  }

  /** The value under the key that equals `key`, after storing `value` there if there was none. */
  getOrInsert(key: Hashable, value: V): V {
    const plain = toRaw(key);
    const code = plain.hashCode();
    const link = this.linkOf(plain, code);
    if (link) return link.value;
    this.chains.set(code, new Link(plain, value, this.chains.get(code)));
    this.changes++;
    return value;
  }

  /** Removes the key that has `value`, and the hash of `key`. No `equals` is called. */
  delete(key: Hashable, value: V): void {
    const code = toRaw(key).hashCode();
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

  private linkOf(key: Hashable, code: number): Link<V> | undefined {
    const { changes } = this;
    let link = this.chains.get(code);
    while (link && link.key !== key && !key.equals(link.key)) link = link.next;
    if (changes !== this.changes) throw changedMeanwhile(describe(key), "an equals method");
    return link;
  }
}

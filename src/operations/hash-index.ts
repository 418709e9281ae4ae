import type { Hashable } from "../protocols/hashable.js";

interface Link<V> {
  readonly key: Hashable;
  readonly value: V;
  /** Another key with the same hash. */
  next: Link<V> | undefined;
}

/** Values under `Hashable` keys. Whatever has keys by value gets them from here. */
export class HashIndex<V> {
  private readonly chains = new Map<number, Link<V>>();

  /** The value under the key that equals `key`. */
  get(key: Hashable): V | undefined {
    let link = this.chains.get(key.hashCode());
    while (link !== undefined && link.key !== key && !key.equals(link.key)) link = link.next;
    return link?.value;
  }

  /** Stores `value` under `key`, which equals no key that is here. */
  add(key: Hashable, value: V): void {
    const code = key.hashCode();
    this.chains.set(code, { key, value, next: this.chains.get(code) });
  }

  /** Removes `key`, which is the very object that was added. */
  delete(key: Hashable): void {
    const code = key.hashCode();
    const head = { next: this.chains.get(code) };
    for (let link = head; link.next !== undefined; link = link.next) {
      if (link.next.key !== key) continue;
      link.next = link.next.next;
      break;
    }
    if (head.next === undefined) this.chains.delete(code);
    else this.chains.set(code, head.next);
  }
}

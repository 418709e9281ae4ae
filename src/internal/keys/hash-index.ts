import type { Hashable } from "../../protocols/hashable.js";

interface Link<V> {
  readonly key: Hashable;
  readonly value: V;
  /** Another key with the same hash. */
  next: Link<V> | undefined;
}

/**
 * Values under `Hashable` keys, in a chain for each hash. Whatever has keys by value gets them from
 * here. It is not a class, so that a bundle holds only the functions that it calls.
 */
export type HashIndex<V> = Map<number, Link<V>>;

/** The value under the key that equals `key`. A key that cannot be hashed fails, index or none. */
export function lookUp<V>(index: HashIndex<V> | undefined, key: Hashable): V | undefined {
  const code = key.hashCode();
  let link = index?.get(code);
  while (link && link.key !== key && !key.equals(link.key)) link = link.next;
  return link?.value;
}

/** Stores `value` under `key`, which equals no key that is there. */
export function addKey<V>(index: HashIndex<V>, key: Hashable, value: V): V {
  const code = key.hashCode();
  index.set(code, { key, value, next: index.get(code) });
  return value;
}

/** Removes `key`, which is the very object that was added. */
export function removeKey<V>(index: HashIndex<V>, key: Hashable): void {
  const code = key.hashCode();
  const head = { next: index.get(code) };
  let link = head;
  while (link.next && link.next.key !== key) link = link.next;
  link.next = link.next?.next;
  if (head.next) index.set(code, head.next);
  else index.delete(code);
}

import { isHashable } from "../../protocols/hashable.js";
import { HashIndex } from "../keys/hash-index.js";
import { byValue, declareLookup } from "../keys/key-lookup.js";
import { some } from "./loops.js";

/** For each set that finds `Hashable`s by value, those members. */
const indexes = /* @__PURE__ */ new WeakMap<object, HashIndex<unknown>>();

/** A native `Set` of `values`. If any is `Hashable`, the set finds it by value. */
export function valueSet(values: Iterable<unknown>): Set<unknown> {
  const set = new Set(values);
  return some(set, isHashable) ? findByValue(set) : set;
}

/**
 * Gives `set` methods of its own, which find `Hashable`s by value. A subclass would work too, but
 * no assertion library takes one for equal to a `Set`.
 */
export function findByValue(set: Set<unknown>, moreMethods: object = {}): Set<unknown> {
  declareLookup(BY_VALUE, byValue);
  for (const [name, value] of Object.entries({ ...BY_VALUE, ...moreMethods })) {
    Object.defineProperty(set, name, { value, writable: true, configurable: true });
  }
  if (indexes.has(set)) return set;
  const values = [...set];
  set.clear();
  for (const value of values) set.add(value);
  return set;
}

const BY_VALUE = {
  has(value: unknown): boolean {
    return Set.prototype.has.call(this, memberFor(this, value));
  },
  add(value: unknown): unknown {
    const member = isHashable(value) ? indexes.get(this)?.getOrInsert(value, value) : undefined;
    return Set.prototype.add.call(this, member ?? value);
  },
  delete(value: unknown): boolean {
    const member = memberFor(this, value);
    if (isHashable(member)) indexes.get(this)?.delete(member, member);
    return Set.prototype.delete.call(this, member);
  },
  clear(): void {
    indexes.set(this, new HashIndex());
    Set.prototype.clear.call(this);
  },
} satisfies ThisType<Set<unknown>>;

function memberFor(set: object, value: unknown): unknown {
  return isHashable(value) ? (indexes.get(set)?.get(value) ?? value) : value;
}

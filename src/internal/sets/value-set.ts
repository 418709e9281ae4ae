import { isHashable } from "../../protocols/hashable.js";
import { getOrInsert } from "../keys/get-or-insert.js";
import { HashIndex } from "../keys/hash-index.js";
import { ABSENT, byValue, declareLookup, type KeyLookup, nullSafe } from "../keys/key-lookup.js";
import { some } from "./loops.js";

/** A native `Set` of `values`. If any is `Hashable`, the set finds it by value. */
export function valueSet(values: Iterable<unknown>): Set<unknown> {
  const set = new Set(values);
  return some(set, isHashable) ? findByValue(set) : set;
}

/**
 * Gives `set` methods of its own, which find `Hashable`s by value, or members by `keyOf`. A subclass
 * would work too, but no assertion library takes one for equal to a `Set`.
 */
export function findByValue(
  set: Set<unknown>,
  keyOf?: KeyLookup["keyOf"],
  moreMethods: object = {},
): Set<unknown> {
  declareLookup(METHODS, lookup);
  for (const [name, value] of Object.entries({ ...METHODS, ...moreMethods })) {
    Object.defineProperty(set, name, { value, writable: true, configurable: true });
  }
  const values = [...set];
  indexes.set(set, new MemberIndex(keyOf));
  set.clear();
  for (const value of values) set.add(value);
  return set;
}

/** The members of one set, by id. */
class MemberIndex {
  private readonly hashables = new HashIndex<unknown>();
  private readonly others = new Map<unknown, unknown>();

  constructor(readonly keyOf: KeyLookup["keyOf"]) {}

  /** The member that `value` matches, or else `value`. */
  memberFor(value: unknown): unknown {
    const id = this.idOf(value);
    return (isHashable(id) ? this.hashables.get(id) : this.others.get(id)) ?? value;
  }

  /** `memberFor`, after making `value` a member if none matched. */
  add(value: unknown): unknown {
    const id = this.idOf(value);
    return isHashable(id)
      ? this.hashables.getOrInsert(id, value)
      : getOrInsert(this.others, id, value);
  }

  delete(member: unknown): void {
    const id = this.idOf(member);
    if (isHashable(id)) this.hashables.delete(id, member);
    else this.others.delete(id);
  }

  private idOf(value: unknown): unknown {
    const { keyOf } = this;
    return keyOf && value !== null && value !== undefined ? keyOf(value as never) : value;
  }
}

/** A proxy of a set is not in here, and falls back on the engine's equality. */
const indexes = /* @__PURE__ */ new WeakMap<object, MemberIndex>();

const METHODS = {
  has(value: unknown): boolean {
    return Set.prototype.has.call(this, indexes.get(this)?.memberFor(value) ?? value);
  },
  add(value: unknown): unknown {
    return Set.prototype.add.call(this, indexes.get(this)?.add(value) ?? value);
  },
  delete(value: unknown): boolean {
    const member = indexes.get(this)?.memberFor(value) ?? value;
    indexes.get(this)?.delete(member);
    return Set.prototype.delete.call(this, member);
  },
  clear(): void {
    indexes.set(this, new MemberIndex(indexes.get(this)?.keyOf));
    Set.prototype.clear.call(this);
  },
} satisfies ThisType<Set<unknown>>;

function lookup(set: Set<unknown>): KeyLookup {
  const index = indexes.get(set);
  if (!index?.keyOf) return byValue(set);
  const find = (value: unknown) => (set.has(value) ? index.memberFor(value) : ABSENT);
  return { ...nullSafe(set, index.keyOf, find), keyOf: index.keyOf };
}

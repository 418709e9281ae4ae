import { claimOf, type MAPPING, SET_LIKE } from "./brands.js";
import type { HasHas } from "./container.js";
import type { Mapping } from "./mapping.js";
import type { NonStringIterable } from "./non-string-iterable.js";
import { isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { type HasSize, hasSize } from "./sized.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A collection of distinct members: a `Set`, an `AbstractSet`, a key or item view. Not a `Map`.
 *
 * @example
 * const shared = <T>(a: SetLike<T>, b: SetLike<T>) => [...a].filter((member) => b.has(member));
 * shared(new Set(["a", "b"]), keysView(new Map([["b", 1]]))); // => ["b"]
 */
export interface SetLike<T>
  extends NonStringIterable<T>,
    NonIteratorIterable<T>,
    HasSize,
    HasHas<T> {
  /** The members, as iteration gives them. */
  keys(): IterableIterator<T>;
  /** `true` is evidence for `isSetLike`; `false` opts out. */
  readonly [SET_LIKE]?: true;
  /** Never `true`: a mapping is not a set. */
  readonly [MAPPING]?: false;
  /** Never present. It keeps a `Map` out, and puts its advice in the compiler's message. */
  readonly set?: "a mapping is not a set: pass keysView(map)";
}

/**
 * Whether `value` has a set's members, and there is evidence that it is one: it is a `Set`, it is
 * branded or registered `SET_LIKE`, or its `[Symbol.iterator]` is its `keys`.
 *
 * @example
 * isSetLike(new Set()); // => true
 * isSetLike(new Map()); // => false
 */
export function isSetLike<V>(
  value: V,
): value is Narrowed<
  Exclude<V, Mapping<unknown, unknown>>,
  SetLike<unknown>,
  SetLike<ElementOf<V>>
> {
  const candidate = members(value);
  return (
    typeof candidate.has === "function" &&
    typeof candidate.keys === "function" &&
    (claimOf(value, SET_LIKE, candidate[SET_LIKE]) ??
      (candidate[Symbol.iterator] === candidate.keys ||
        candidate[Symbol.toStringTag] === "Set" ||
        value instanceof Set)) &&
    hasSize(value) &&
    isReiterable(value)
  );
}

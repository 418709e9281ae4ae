import { claimOf, type MAPPING, SET_LIKE } from "./brands.js";
import type { HasHas } from "./container.js";
import type { Mapping } from "./mapping.js";
import type { NonStringIterable } from "./non-string-iterable.js";
import { isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { type HasSize, hasSize } from "./sized.js";
import { type Members, members } from "./support/members.js";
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
  /** Needed only by a set that has `get` or `push`. `false` opts out. */
  readonly [SET_LIKE]?: true;
  /** Never `true`: a mapping is not a set. */
  readonly [MAPPING]?: false;
  /** Never present. It keeps a `Map` out, and puts its advice in the compiler's message. */
  readonly set?: "a mapping is not a set: pass keysView(map)";
}

/**
 * Whether `value` has a set's members, and nothing says that it is something else. Mappings and lists
 * can have them all too; `get`, `set` or `push` gives those away. The `SET_LIKE` brand settles it
 * either way.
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
    (claimOf(value, SET_LIKE, candidate[SET_LIKE]) ?? looksLikeSet(candidate)) &&
    hasSize(value) &&
    isReiterable(value)
  );
}

function looksLikeSet(candidate: Members): boolean {
  if (candidate[Symbol.iterator] === candidate.keys) return true;
  if (candidate[Symbol.toStringTag] === "Set" || candidate instanceof Set) return true;
  return (
    typeof candidate.get !== "function" &&
    typeof candidate.set !== "function" &&
    typeof candidate.push !== "function"
  );
}

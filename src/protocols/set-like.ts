import { claimOf, type MAPPING, SET_LIKE } from "./brands.js";
import type { HasHas } from "./container.js";
import type { Mapping } from "./mapping.js";
import type { NonStringIterable } from "./non-string-iterable.js";
import { isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { type HasSize, hasSize } from "./sized.js";
import { type Members, members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A collection of distinct members, such as a `Set`, an `AbstractSet`, or a view of a mapping's
 * keys or entries. A `Map` is not `SetLike`.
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
  /** The members, in the order of iteration. */
  keys(): IterableIterator<T>;
  /** A set needs this brand only if it has a `get` or `push` method. `false` opts out. */
  readonly [SET_LIKE]?: true;
  /** Never `true`: a mapping is not a set. */
  readonly [MAPPING]?: false;
  /**
   * Never present. It makes the compiler reject a `Map`, and show the fix in its message.
   *
   * @deprecated This member exists only for the compiler.
   */
  readonly set?: "a mapping is not a set: pass keysView(map)";
}

/**
 * Whether `value` is a set: a re-iterable with `size`, `has` and `keys`.
 *
 * Mappings and some lists have those members too. So the result is false for a value that has
 * `get`, `set` or `push`. The `SET_LIKE` brand overrides this rule.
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

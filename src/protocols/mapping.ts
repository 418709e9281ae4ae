import { claimOf, MAPPING, SET_LIKE } from "./brands.js";
import type { HasHas } from "./container.js";
import type { NonStringIterable } from "./non-string-iterable.js";
import { isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { type HasSize, hasSize } from "./sized.js";
import { type Members, members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A collection of values by key. It iterates `[key, value]` entries, as a `Map` does. A plain
 * object is not a `Mapping`.
 *
 * @example
 * const port = (settings: Mapping<string, number>) => settings.get("port") ?? 80;
 * port(new Map([["port", 8080]])); // => 8080
 */
export interface Mapping<K, V>
  extends NonStringIterable<[K, V]>,
    NonIteratorIterable<[K, V]>,
    HasSize,
    HasHas<K> {
  /** The value for `key`, or `undefined` if there is none. */
  get(key: K): V | undefined;
  /** The keys, in the order of iteration. */
  keys(): IterableIterator<K>;
  /** A mapping needs this brand only if it has an `add` or `push` method. `false` opts out. */
  readonly [MAPPING]?: true;
}

/** The key type (`Part` 0) or value type (`Part` 1) of the entries of `V`, if it is known. */
export type EntryPart<V, Part extends 0 | 1> =
  ElementOf<V> extends readonly [unknown, unknown] ? ElementOf<V>[Part] : unknown;

/**
 * Whether `value` is a mapping: a re-iterable with `size`, `has`, `get` and `keys`.
 *
 * Some lists and sets have those members too. So the result is false for a value that has `add` or
 * `push`, or whose iterator method is `values` or `keys`. The `MAPPING` brand overrides this rule.
 *
 * @example
 * isMapping(new Map()); // => true
 * isMapping({ port: 80 }); // => false
 */
export function isMapping<V>(
  value: V,
): value is Narrowed<V, Mapping<unknown, unknown>, Mapping<EntryPart<V, 0>, EntryPart<V, 1>>> {
  const candidate = members(value);
  return (
    typeof candidate.get === "function" &&
    typeof candidate.has === "function" &&
    typeof candidate.keys === "function" &&
    (claimOf(value, MAPPING, candidate[MAPPING]) ?? looksLikeMapping(candidate)) &&
    hasSize(value) &&
    isReiterable(value)
  );
}

function looksLikeMapping(candidate: Members): boolean {
  const iterate = candidate[Symbol.iterator];
  if (iterate === candidate.entries) return true;
  if (candidate[Symbol.toStringTag] === "Map" || candidate instanceof Map) return true;
  return (
    typeof candidate.add !== "function" &&
    typeof candidate.push !== "function" &&
    iterate !== candidate.values &&
    iterate !== candidate.keys &&
    claimOf(candidate, SET_LIKE, candidate[SET_LIKE]) !== true
  );
}

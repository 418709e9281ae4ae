import { claimOf, MAPPING } from "./brands.js";
import type { HasHas } from "./container.js";
import type { NonStringIterable } from "./non-string-iterable.js";
import { isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { type HasSize, hasSize } from "./sized.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A collection of values by key, which iterates its entries as a `Map` does. Not a plain object.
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
  /** The value under `key`; `undefined` if there is none. */
  get(key: K): V | undefined;
  /** The keys, in the order of iteration. */
  keys(): IterableIterator<K>;
  /** `true` is evidence for `isMapping`; `false` opts out. */
  readonly [MAPPING]?: true;
}

/** The key (`Part` 0) or value (`Part` 1) type of the entries that `V` iterates, if it says. */
export type EntryPart<V, Part extends 0 | 1> =
  ElementOf<V> extends readonly [unknown, unknown] ? ElementOf<V>[Part] : unknown;

/**
 * Whether `value` has a mapping's members, and there is evidence that it is one: it is a `Map`, it
 * is branded or registered `MAPPING`, or its `[Symbol.iterator]` is its `entries`.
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
    (claimOf(value, MAPPING, candidate[MAPPING]) ??
      (candidate[Symbol.iterator] === candidate.entries ||
        candidate[Symbol.toStringTag] === "Map" ||
        value instanceof Map)) &&
    hasSize(value) &&
    isReiterable(value)
  );
}

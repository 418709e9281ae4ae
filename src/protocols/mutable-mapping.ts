import { type EntryPart, isMapping, type Mapping } from "./mapping.js";
import { isPersistent, members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * A mapping that can be changed in place.
 *
 * @example
 * function bump(counts: MutableMapping<string, number>, key: string): void {
 *   counts.set(key, (counts.get(key) ?? 0) + 1);
 * }
 * const visits = new Map([["/", 1]]);
 * bump(visits, "/");
 * visits.get("/"); // => 2
 */
export interface MutableMapping<K, V> extends Mapping<K, V> {
  /** Sets the value for `key`. */
  set(key: K, value: V): unknown;
  /** Removes `key`, and returns whether it was there. */
  delete(key: K): boolean;
}

/**
 * Whether `value` is a mapping with `set` and `delete` methods that change it in place.
 *
 * @example
 * isMutableMapping(new Map()); // => true
 * isMutableMapping(new WeakMap()); // => false
 */
export function isMutableMapping<V>(
  value: V,
): value is Narrowed<
  V,
  MutableMapping<unknown, unknown>,
  MutableMapping<EntryPart<V, 0>, EntryPart<V, 1>>
> {
  const candidate = members(value);
  return (
    typeof candidate.set === "function" &&
    typeof candidate.delete === "function" &&
    isMapping(value) &&
    !isPersistent(value)
  );
}

import { type Container, isContainer } from "./container.js";
import { isSizedIterable, type SizedIterable } from "./sized-iterable.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A `SizedIterable` that can also be asked about membership. `Member` differs from `T` for a
 * mapping, which iterates entries and is asked about keys: a `Map` is a `Collection<[K, V], K>`.
 *
 * @example
 * const isAdmin = (roles: Collection<string>) => contains(roles, "admin");
 * isAdmin(new Set(["admin"])); // => true
 * // @ts-expect-error: a string is one value, and this one would pass as an admin
 * isAdmin("not an admin");
 */
export type Collection<T, Member = T> = SizedIterable<T> & Container<Member>;

/**
 * Whether `value` is sized, re-iterable, not a string, and can be asked about membership.
 *
 * @example
 * isCollection(new Map()); // => true
 * isCollection("admin"); // => false
 */
export function isCollection<V>(
  value: V,
): value is Narrowed<V, Collection<unknown, never>, Collection<ElementOf<V>>> {
  return isSizedIterable(value) && isContainer(value);
}

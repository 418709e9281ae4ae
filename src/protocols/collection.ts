import { type Container, type HasContains, isContainer } from "./container.js";
import type { NonStringIterable } from "./non-string-iterable.js";
import type { NonIteratorIterable } from "./reiterable.js";
import type { HasSize } from "./sized.js";
import { isSizedIterable, type SizedIterable } from "./sized-iterable.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A `SizedIterable` that also has a membership test. Count its items with `len`, and search it with
 * `contains`. A class implements `CollectionShape`.
 *
 * `Member` differs from `T` only for a mapping, which iterates entries but is searched by key. A
 * `Map` is a `Collection<[K, V], K>`.
 *
 * @example
 * const isAdmin = (roles: Collection<string>) => contains(roles, "admin");
 * isAdmin(new Set(["admin"])); // => true
 * // @ts-expect-error: a substring search would find "admin" in this string
 * isAdmin("not an admin");
 */
export type Collection<T, Member = T> = SizedIterable<T> & Container<Member>;

/**
 * The interface to implement if your class is a `Collection`. `Collection` itself is a union, so a
 * class cannot implement it. For parameters, use `Collection`, which also accepts arrays and
 * `Set`s.
 *
 * @example
 * class Dice implements CollectionShape<number> {
 *   readonly size = 6;
 *   contains(face: number) {
 *     return Number.isInteger(face) && face >= 1 && face <= 6;
 *   }
 *   *[Symbol.iterator]() {
 *     for (let face = 1; face <= 6; face++) yield face;
 *   }
 * }
 * const faces: Collection<number> = new Dice();
 * [len(faces), contains(faces, 7)]; // => [6, false]
 */
export interface CollectionShape<T, Member = T>
  extends NonStringIterable<T>,
    NonIteratorIterable<T>,
    HasSize,
    HasContains<Member> {}

/**
 * Whether `value` is sized, is re-iterable, has a membership test, and is not a string.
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

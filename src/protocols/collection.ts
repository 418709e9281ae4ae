import { type Container, type HasContains, isContainer } from "./container.js";
import type { NonStringIterable } from "./non-string-iterable.js";
import type { NonIteratorIterable } from "./reiterable.js";
import type { HasSize } from "./sized.js";
import { isSizedIterable, type SizedIterable } from "./sized-iterable.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A `SizedIterable` that can also be asked about membership. `Member` differs from `T` for a
 * mapping, which iterates entries and is asked about keys: a `Map` is a `Collection<[K, V], K>`.
 *
 * Count it with `len` and search it with `contains`. A class implements `CollectionShape`.
 *
 * @example
 * const isAdmin = (roles: Collection<string>) => contains(roles, "admin");
 * isAdmin(new Set(["admin"])); // => true
 * // @ts-expect-error: a string is one value, and this one would pass as an admin
 * isAdmin("not an admin");
 */
export type Collection<T, Member = T> = SizedIterable<T> & Container<Member>;

/**
 * What a class implements to be a `Collection`, which as a union cannot be implemented. Annotate
 * with `Collection`, so that arrays and `Set`s fit too.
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

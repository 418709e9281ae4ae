import { ATOMIC, claimOf } from "./brands.js";
import { type ByteString, isByteString } from "./byte-string.js";
import { isIterable } from "./iterable.js";
import { isText } from "./non-string-iterable.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * Tells the compiler what `register(Class, ATOMIC)` tells the guards. Add a member of any name to
 * this interface, with the instance type of the class.
 *
 * @example
 * import { ATOMIC, flattenToArray, register } from "collections-abc";
 *
 * declare module "collections-abc" {
 *   interface AtomicTypes {
 *     position: Vector;
 *   }
 * }
 * class Vector extends Float64Array {
 *   readonly unit = "m";
 * }
 * const undo = register(Vector, ATOMIC);
 * const vectors: Vector[] = flattenToArray([[new Vector(3)], new Vector(3)]);
 * vectors.length; // => 2
 * undo();
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be merged into.
export interface AtomicTypes {}

/**
 * An iterable with the `ATOMIC` brand. Implement it to make your class an `AtomicIterable`.
 *
 * @example
 * class Path extends Array<string> implements HasAtomicBrand<string> {
 *   readonly [ATOMIC] = true;
 * }
 * flattenToArray([Path.of("usr", "bin")]).length; // => 1
 */
export interface HasAtomicBrand<T> extends Iterable<T> {
  /** States that the iterable counts as one value. */
  readonly [ATOMIC]: true;
}

/** A string, boxed or not. */
// biome-ignore lint/complexity/noBannedTypes: the boxed kind is meant.
export type Text = string | String;

/**
 * An iterable that counts as one value, so `flatten` keeps it whole. Strings and `Uint8Array`s are
 * atomic. So is a class that has the `ATOMIC` brand, or is registered with it. A class implements
 * `HasAtomicBrand`.
 *
 * @example
 * const payloads: AtomicIterable[] = ["text", Uint8Array.of(1, 2)];
 * flattenToArray(payloads).length; // => 2
 */
export type AtomicIterable<T = unknown> =
  | HasAtomicBrand<T>
  | ((Text | ByteString | AtomicTypes[keyof AtomicTypes]) &
      Iterable<T> & { readonly [ATOMIC]?: true });

/**
 * Whether `value` is an iterable that counts as one value.
 *
 * @example
 * isAtomicIterable("abc"); // => true
 * isAtomicIterable(new Uint8Array(3)); // => true
 * isAtomicIterable(new Float64Array(3)); // => false
 */
export function isAtomicIterable<V>(
  value: V,
): value is Narrowed<V, AtomicIterable, AtomicIterable<ElementOf<V>>> {
  return (
    isText(value) ||
    (isIterable(value) && (claimOf(value, ATOMIC, members(value)[ATOMIC]) ?? isByteString(value)))
  );
}

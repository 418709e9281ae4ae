import { ATOMIC, claimOf } from "./brands.js";
import { type ByteString, isByteString } from "./byte-string.js";
import { isIterable } from "./iterable.js";
import { isText } from "./non-string-iterable.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * Tells the types what `register(Class, ATOMIC)` tells the guards. Merge a member of any name into
 * it, with the class's instance type:
 * `declare module "collections-abc" { interface AtomicTypes { vector: Float64Array } }`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be merged into.
export interface AtomicTypes {}

/** One way to be an `AtomicIterable`: the brand, which says so outright. */
export interface HasAtomicBrand<T> extends Iterable<T> {
  /** Claims that the iterable counts as one value. */
  readonly [ATOMIC]: true;
}

/** A string, boxed or not. */
// biome-ignore lint/complexity/noBannedTypes: the boxed kind is meant.
export type Text = string | String;

/**
 * An iterable that counts as one value: a string, a `Uint8Array`, or one that is branded or
 * registered `ATOMIC`. `flatten` keeps one whole. A class implements `HasAtomicBrand`.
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

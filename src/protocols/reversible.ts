import { isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { isSequence, type Sequence } from "./sequence.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/** One way to be `Reversible`: a `reversed` method, for an order that has no positions. */
export interface HasReversed<T> extends NonIteratorIterable<T> {
  /** What iteration gives, last first. */
  reversed(): Iterable<T>;
}

/**
 * Anything that `reversed` can read backwards without a copy. A class implements `Sequence` or
 * `HasReversed`.
 */
export type Reversible<T> = Sequence<T> | HasReversed<T>;

/**
 * Whether `value` is a sequence, or a re-iterable with a `reversed` method.
 *
 * @example
 * isReversible([1, 2]); // => true
 * isReversible(new Set([1, 2])); // => false
 */
export function isReversible<V>(
  value: V,
): value is Narrowed<V, Reversible<unknown>, Reversible<ElementOf<V>>> {
  return typeof members(value).reversed === "function" ? isReiterable(value) : isSequence(value);
}

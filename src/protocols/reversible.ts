import { isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { isSequence, type Sequence } from "./sequence.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * An iterable with a `reversed` method. Implement it to make a class `Reversible` if it has an
 * order but no indexes.
 *
 * @example
 * const steps: HasReversed<string> = new OrderedSet(["build", "test"]);
 * [...steps.reversed()]; // => ["test", "build"]
 */
export interface HasReversed<T> extends NonIteratorIterable<T> {
  /** The items, from last to first. */
  reversed(): Iterable<T>;
}

/**
 * Anything that `reversed` can iterate backwards without making a copy. A class implements
 * `Sequence` or `HasReversed`.
 *
 * @example
 * function last<T>(items: Reversible<T>): T | undefined {
 *   const [item] = reversed(items);
 *   return item;
 * }
 * last([1, 2]); // => 2
 * last(new OrderedSet(["a", "b"])); // => "b"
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

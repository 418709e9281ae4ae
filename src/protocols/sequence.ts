import type { HasIncludes } from "./container.js";
import { isText, type NonStringIterable } from "./non-string-iterable.js";
import { isReiterable, type NonIteratorIterable } from "./reiterable.js";
import { type HasLength, hasLength } from "./sized.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A collection that is read by index, such as an array, a typed array or a `Deque`. A string is not
 * a `Sequence`.
 *
 * @example
 * const middle = <T>(items: Sequence<T>) => items.at(items.length >> 1);
 * middle(Float64Array.of(1, 2, 3)); // => 2
 */
export interface Sequence<T>
  extends NonStringIterable<T>,
    NonIteratorIterable<T>,
    HasLength,
    HasIncludes<T> {
  /** The item at `index`, or `undefined` if there is none. A negative index counts from the end. */
  at(index: number): T | undefined;
}

/**
 * Whether `value` is a collection with `length`, `at` and `includes`.
 *
 * @example
 * isSequence(new Uint8Array(3)); // => true
 * isSequence({ length: 3 }); // => false
 */
export function isSequence<V>(
  value: V,
): value is Narrowed<V, Sequence<unknown>, Sequence<ElementOf<V>>> {
  const candidate = members(value);
  return (
    typeof candidate.at === "function" &&
    typeof candidate.includes === "function" &&
    !isText(value) &&
    hasLength(value) &&
    isReiterable(value)
  );
}

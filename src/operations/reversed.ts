import type { Reiterable } from "../protocols/reiterable.js";
import { isReversible, type Reversible } from "../protocols/reversible.js";
import type { Sequence } from "../protocols/sequence.js";
import { refusal } from "./arguments.js";
import { engineIterator } from "./engine-iterator.js";
import { reiterablePasses } from "./passes.js";

/**
 * The items of `values`, last first. Nothing is copied: each pass sees `values` as it is then.
 *
 * @example
 * [...reversed([1, 2, 3])]; // => [3, 2, 1]
 *
 * @throws {TypeError} if `values` is neither a sequence nor has a `reversed` method.
 * @complexity O(1), then O(1) an item
 */
export function reversed<T>(values: Reversible<T>): Reiterable<T> {
  if (!isReversible(values))
    throw refusal("reversed", "a sequence, or a reversed() method", values);
  return reiterablePasses(() =>
    "reversed" in values && typeof values.reversed === "function"
      ? engineIterator(values.reversed())
      : backwards(values as Sequence<T>),
  );
}

/** One pass over a sequence from its end. It stops if the sequence shrinks past its position. */
export function* backwards<T>(sequence: Sequence<T>): IterableIterator<T> {
  for (
    let position = sequence.length - 1;
    position >= 0 && position < sequence.length;
    position--
  ) {
    // In range, so `undefined` here is an item.
    yield sequence.at(position) as T;
  }
}

import { wrongIterable } from "../internal/arguments/kinds.js";
import { engineIterator } from "../internal/iteration/engine-iterator.js";
import { backwards } from "../internal/iteration/index-iterator.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { makesNewRows, withNewRows } from "../internal/iteration/new-rows.js";
import { isMapping } from "../protocols/mapping.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { isReversible, type Reversible } from "../protocols/reversible.js";
import type { Sequence } from "../protocols/sequence.js";

/** Marks the type of a wrapper that is reversible if what it wraps is, which the compiler cannot tell. */
export declare const MAY_REVERSE: unique symbol;

type MayReverse<T> = Iterable<T> & { readonly [MAY_REVERSE]: true };

/**
 * The items of `values`, last first. Nothing is copied: each iteration sees the current items.
 *
 * @example
 * [...reversed([1, 2, 3])]; // => [3, 2, 1]
 *
 * @throws {TypeError} if `values` is neither a sequence nor has a `reversed` method.
 * @complexity O(1), then O(1) an item
 */
export function reversed<T>(values: Reversible<T> | MayReverse<T>): Reiterable<T> {
  if (!isReversible(values))
    throw wrongIterable("reversed", "a sequence, or a reversed() method", values, false);
  const result = lazyReiterable("reversed", () =>
    "reversed" in values && typeof values.reversed === "function"
      ? engineIterator(values.reversed())
      : backwards(values as Sequence<T>),
  );
  return makesNewRows(values) || isMapping(values) ? withNewRows(result) : result;
}

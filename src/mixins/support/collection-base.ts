import type { EngineIterator } from "../../internal/iteration/engine-iterator.js";
import { printAsCollection } from "../../internal/printing/print.js";
import { REITERABLE } from "../../protocols/brands.js";

/** What every collection base has, whether it has a `length` or a `size`, items or entries. */
export abstract class CollectionBase<T> {
  /** A new iterator over the items. */
  abstract [Symbol.iterator](): EngineIterator<T>;

  /** Each iteration starts from the beginning, even in a subclass that has a `next` method of its own. */
  get [REITERABLE](): true {
    return true;
  }

  /**
   * What iteration gives, as an array: `JSON.stringify` then keeps the order and the types of keys.
   *
   * @complexity O(n)
   */
  toJSON(): T[] {
    return [...this];
  }
}

printAsCollection(CollectionBase);

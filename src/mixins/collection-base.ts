import type { EngineIterator } from "../operations/engine-iterator.js";
import { REITERABLE } from "../protocols/brands.js";
import { print } from "./print.js";

/** What every collection mixin has, whether it has a `length` or a `size`, items or entries. */
export abstract class CollectionBase<T> {
  static {
    // Not a method, which would put a symbol index signature on every subclass's type.
    Object.defineProperty(CollectionBase.prototype, Symbol.for("nodejs.util.inspect.custom"), {
      value: print,
      writable: true,
      configurable: true,
    });
  }

  /** Starts a new pass. */
  abstract [Symbol.iterator](): EngineIterator<T>;

  /** Each pass starts afresh, even in a subclass that has a `next` method of its own. */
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

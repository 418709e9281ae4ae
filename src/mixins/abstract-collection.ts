import { type EngineIterator, engineIterator } from "../internal/iteration/engine-iterator.js";
import { scanFor } from "../internal/keys/scan.js";
import { CollectionBase } from "./support/collection-base.js";
import { declareBase } from "./support/primitives.js";

/**
 * A `Collection` from `size` and `iterate()`.
 *
 * @example
 * class Corners extends AbstractCollection<string> {
 *   readonly size = 4;
 *   protected iterate() {
 *     return ["nw", "ne", "se", "sw"];
 *   }
 * }
 * new Corners().contains("ne"); // => true
 * JSON.stringify(new Corners()); // => '["nw","ne","se","sw"]'
 */
export abstract class AbstractCollection<T> extends CollectionBase<T> {
  /** How many items there are. */
  abstract readonly size: number;

  /** The items, from the start on each call: a generator, an array or any other iterable. */
  protected abstract iterate(): Iterable<T>;

  /**
   * A new iterator over the items.
   *
   * @complexity O(1)
   */
  [Symbol.iterator](): EngineIterator<T> {
    return engineIterator(this.iterate());
  }

  /**
   * Whether an item `equals` `value`.
   *
   * @complexity O(n)
   */
  contains(value: T): boolean {
    return scanFor(this, value);
  }
}

declareBase(AbstractCollection, ["size", "iterate"]);

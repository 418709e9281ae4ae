import { notFound } from "../errors/missing.js";
import { clampedBoundary, fromStart, strictBoundary } from "../internal/arguments/positions.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import {
  hasOwnIterator,
  iteratesByIndex,
  walk,
  walkedItems,
} from "../internal/iteration/in-order.js";
import { backwards, IndexIterator } from "../internal/iteration/index-iterator.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { equalsByContent, sameValueZero } from "../internal/keys/equality.js";
import { comparesByContent } from "../internal/keys/equals-methods.js";
import { equals } from "../operations/equals.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { CollectionBase } from "./support/collection-base.js";
import { declareBase } from "./support/primitives.js";

/**
 * A `Sequence` from `length` and `getItem(index)`. Costs are counted in calls to `getItem`.
 * If indexing is slow, as in a linked list, also write `[Symbol.iterator]`. Every method that reads
 * in order then uses it.
 *
 * @example
 * class Squares extends AbstractSequence<number> {
 *   constructor(readonly length: number) {
 *     super();
 *   }
 *   protected getItem(index: number) {
 *     return index * index;
 *   }
 * }
 * const squares = new Squares(5);
 * squares.at(-1); // => 16
 * squares.index(9); // => 3
 * [...squares.reversed()]; // => [16, 9, 4, 1, 0]
 */
export abstract class AbstractSequence<T> extends CollectionBase<T> {
  /** How many items there are. */
  abstract readonly length: number;

  /** The item at `index`, which is always a whole number from 0 to `length - 1`. */
  protected abstract getItem(index: number): T;

  /**
   * A new iterator. Like an array's, it goes by position, so it sees changes made meanwhile.
   *
   * @complexity O(1) an item
   */
  [Symbol.iterator](): EngineIterator<T> {
    return new IndexIterator(this, (position) => this.getItem(position), 1);
  }

  /**
   * The item at `index`, counted from the end if negative; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  at(index: number): T | undefined {
    const { length } = this;
    const position = fromStart(index, length);
    return position >= 0 && position < length ? this.getItem(position) : undefined;
  }

  /**
   * Whether an item `equals` `value`.
   *
   * @complexity O(n)
   */
  contains(value: T): boolean {
    if (hasOwnIterator(this)) return walk(this, (item) => equals(item, value)) >= 0;
    for (let position = 0; position < this.length; position++) {
      if (equals(this.getItem(position), value)) return true;
    }
    return false;
  }

  /**
   * Whether an item, from `fromIndex` on, is `value` itself, as `Array.prototype.includes` asks.
   *
   * @complexity O(n)
   */
  includes(value: T, fromIndex?: number): boolean {
    const { length } = this;
    const from = clampedBoundary(fromIndex, length);
    if (hasOwnIterator(this)) return walk(this, (item) => sameValueZero(item, value), from) >= 0;
    for (let position = from; position < length; position++) {
      if (sameValueZero(this.getItem(position), value)) return true;
    }
    return false;
  }

  /**
   * The position of the first item that `equals` `value`, from `start` up to but not including
   * `stop`. Negative bounds count from the end.
   *
   * @throws {ValueError} if there is no such item.
   * @throws {TypeError} if a bound is fractional or `NaN`.
   * @complexity O(n)
   */
  index(value: T, start = 0, stop = Infinity): number {
    const from = strictBoundary("index", start, this.length);
    const to = strictBoundary("index", stop, this.length);
    if (hasOwnIterator(this)) {
      const position = walk(this, (item) => equals(item, value), from, to);
      if (position >= 0) return position;
    } else {
      for (let position = from; position < to && position < this.length; position++) {
        if (equals(this.getItem(position), value)) return position;
      }
    }
    throw notFound("index", value);
  }

  /**
   * How many items `equals` `value`.
   *
   * @complexity O(n)
   */
  count(value: T): number {
    if (hasOwnIterator(this)) return walkedItems(this).filter((item) => equals(item, value)).length;
    let found = 0;
    for (let position = 0; position < this.length; position++) {
      if (equals(this.getItem(position), value)) found++;
    }
    return found;
  }

  /**
   * The items, last first. Nothing is copied: each iteration sees the sequence as it is then.
   *
   * @complexity O(1), then O(1) an item
   */
  reversed(): Reiterable<T> {
    return lazyReiterable("reversed", () => backwards(this));
  }

  /**
   * The items from `start` up to but not including `end`, as `Array.prototype.slice` gives them.
   *
   * @complexity O(k) for k items; with an iterator of your own, one walk up to `end`
   */
  slice(start?: number, end = Infinity): T[] {
    const from = clampedBoundary(start, this.length);
    const to = clampedBoundary(end, this.length);
    if (to - from > 1 && hasOwnIterator(this)) return walkedItems(this, from, to);
    const items: T[] = [];
    for (let position = from; position < to; position++) items.push(this.getItem(position));
    return items;
  }

  /**
   * Whether `other` is a sequence, of any class, with equal items in the same order.
   *
   * @complexity O(n)
   */
  equals(other: unknown): boolean {
    return equalsByContent(this, other);
  }
}

declareBase(AbstractSequence, ["length", "getItem"]);
comparesByContent(AbstractSequence.prototype);
iteratesByIndex(AbstractSequence.prototype);

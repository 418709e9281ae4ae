import { changedMeanwhile, notFound } from "../errors/missing.js";
import { readMany } from "../internal/arguments/kinds.js";
import { itemPosition, splicedRange, strictBoundary } from "../internal/arguments/positions.js";
import { hasOwnIterator, walk } from "../internal/iteration/in-order.js";
import { equals } from "../operations/equals.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { AbstractSequence } from "./abstract-sequence.js";
import { declareBase } from "./support/primitives.js";

/**
 * A `MutableSequence` from `length`, `getItem`, `setItem`, `deleteItem` and `insertItem`. Costs are
 * counted in calls to those.
 *
 * @example
 * class Names extends AbstractMutableSequence<string> {
 *   private readonly names: string[] = [];
 *   get length() {
 *     return this.names.length;
 *   }
 *   protected getItem(index: number) {
 *     return this.names[index] as string;
 *   }
 *   protected setItem(index: number, name: string) {
 *     this.names[index] = name.trim();
 *   }
 *   protected deleteItem(index: number) {
 *     this.names.splice(index, 1);
 *   }
 *   protected insertItem(index: number, name: string) {
 *     this.names.splice(index, 0, name.trim());
 *   }
 * }
 * const names = new Names();
 * names.push(" Ada ", "Alan ");
 * [...names.reverse()]; // => ["Alan", "Ada"]
 */
export abstract class AbstractMutableSequence<T> extends AbstractSequence<T> {
  /** Replaces the item at `index`, which is always from 0 to `length - 1`. */
  protected abstract setItem(index: number, value: T): void;

  /** Removes the item at `index`, which is always from 0 to `length - 1`. */
  protected abstract deleteItem(index: number): void;

  /** Inserts `value` before `index`, which is always from 0 to `length`. */
  protected abstract insertItem(index: number, value: T): void;

  /**
   * Replaces the item at `index`, counted from the end if negative.
   *
   * @throws {IndexError} if there is no such item.
   * @throws {TypeError} if `index` is fractional or `NaN`.
   * @complexity O(1)
   */
  set(index: number, value: T): this {
    this.setItem(itemPosition("set", index, this.length), value);
    return this;
  }

  /**
   * Inserts `value` before `index`, counted from the end if negative. Past an end means at that end.
   *
   * @throws {TypeError} if `index` is fractional or `NaN`.
   * @complexity O(1)
   */
  insert(index: number, value: T): void {
    this.insertItem(strictBoundary("insert", index, this.length), value);
  }

  /**
   * Removes and returns the item at `index`, counted from the end if negative.
   *
   * @throws {IndexError} if there is no such item.
   * @throws {TypeError} if `index` is fractional or `NaN`.
   * @complexity O(1)
   */
  removeAt(index: number): T {
    const position = itemPosition("removeAt", index, this.length);
    const item = this.getItem(position);
    this.deleteItem(position);
    return item;
  }

  /**
   * Appends `items` and returns the new length.
   *
   * @complexity O(k) for k items
   */
  push(...items: T[]): number {
    for (const item of items) this.insertItem(this.length, item);
    return this.length;
  }

  /**
   * Removes and returns the last item; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  pop(): T | undefined {
    const position = this.length - 1;
    if (position < 0) return undefined;
    const item = this.getItem(position);
    this.deleteItem(position);
    return item;
  }

  /**
   * Removes and returns the first item; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  shift(): T | undefined {
    // Not by `removeAt`, which a subclass may in turn build on this.
    if (this.length === 0) return undefined;
    const item = this.getItem(0);
    this.deleteItem(0);
    return item;
  }

  /**
   * Puts `items` at the start, in the order given, and returns the new length.
   *
   * @complexity O(k) for k items
   */
  unshift(...items: T[]): number {
    for (const item of items.reverse()) this.insertItem(0, item);
    return this.length;
  }

  /**
   * Replaces `deleteCount` items from `start` with `items`, and returns the removed ones, as
   * `Array.prototype.splice` does.
   *
   * @complexity O(k) for k items removed and inserted
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(...args: [start?: number, deleteCount?: number | undefined, ...items: T[]]): T[] {
    const [, , ...items] = args;
    const [from, to] = splicedRange(args, this.length);
    const removed = this.slice(from, to);
    for (let offset = removed.length - 1; offset >= 0; offset--) this.deleteItem(from + offset);
    // A subclass may drop items as it goes, and `insertItem` is promised a valid index.
    for (const [offset, item] of items.entries()) {
      this.insertItem(Math.min(from + offset, this.length), item);
    }
    return removed;
  }

  /**
   * Appends all of `values`, which may be this sequence.
   *
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @complexity O(k) for k values
   */
  extend(values: NonStringIterable<T>): void {
    for (const value of readMany("extend", values)) this.insertItem(this.length, value);
  }

  /**
   * Removes the first item that `equals` `value`.
   *
   * @throws {ValueError} if there is no such item.
   * @complexity O(n)
   */
  remove(value: T): void {
    const first = hasOwnIterator(this) ? walk(this, (item) => equals(item, value)) : 0;
    for (let position = first; position >= 0 && position < this.length; position++) {
      const item = this.getItem(position);
      if (!equals(item, value)) continue;
      // An `equals` method may have moved the item, and then another would go instead.
      const now = this.at(position);
      if (now !== item && !equals(now, value)) throw changedMeanwhile("remove", "an equals method");
      this.removeAt(position);
      return;
    }
    throw notFound("remove", value);
  }

  /**
   * Reverses the items in place.
   *
   * @complexity O(n)
   */
  reverse(): this {
    for (let left = 0, right = this.length - 1; left < right; left++, right--) {
      const item = this.getItem(left);
      this.setItem(left, this.getItem(right));
      this.setItem(right, item);
    }
    return this;
  }

  /**
   * Removes every item, last first.
   *
   * @complexity O(n)
   */
  clear(): void {
    for (let position = this.length - 1; position >= 0; position--) this.deleteItem(position);
  }
}

declareBase(AbstractMutableSequence, ["setItem", "deleteItem", "insertItem"]);

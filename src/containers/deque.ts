import { IndexError } from "../errors/classes.js";
import { wrongKind } from "../errors/describe.js";
import { readMany, requireMany } from "../internal/arguments/kinds.js";
import { requireAmount } from "../internal/arguments/numbers.js";
import { readOption } from "../internal/arguments/options.js";
import { clampedBoundary, splicedRange } from "../internal/arguments/positions.js";
import { asOneChange, changing } from "../internal/hosts/reactive.js";
import type { EngineIterator } from "../internal/iteration/engine-iterator.js";
import { iteratesByIndex } from "../internal/iteration/in-order.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { AbstractMutableSequence } from "../mixins/abstract-mutable-sequence.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { Ring } from "./ring/ring.js";
import { RingIterator } from "./ring/ring-iterator.js";
import { clone } from "./support/clone.js";

/** Not `Infinity`, which would make every comparison one of fractions. */
const UNBOUNDED = -1;

/**
 * A sequence that is O(1) at both ends and by index. With a `maxLength`, adding at one end of a full
 * deque drops an item from the other.
 *
 * @example
 * const recent = new Deque([1, 2, 3], { maxLength: 3 });
 * recent.push(4);
 * recent.shift(); // => 2
 * [...recent]; // => [3, 4]
 */
export class Deque<T> extends AbstractMutableSequence<T> {
  private ring = new Ring<T>();
  private readonly bound: number = UNBOUNDED;

  /**
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @throws {RangeError} if `maxLength` is negative or fractional.
   */
  constructor(values: NonStringIterable<T> = [], options?: { maxLength?: number | undefined }) {
    super();
    const maxLength = readOption("Deque", options, "maxLength", Infinity);
    if (maxLength !== Infinity) {
      requireAmount("Deque", "maxLength", maxLength);
      this.bound = maxLength;
    }
    requireMany("Deque", values);
    for (const value of values) this.insertItem(this.ring.length, value);
  }

  /** How many items there are. */
  get length(): number {
    return this.ring.length;
  }

  /** The most items that it holds; `undefined` if there is no limit. */
  get maxLength(): number | undefined {
    return this.bound === UNBOUNDED ? undefined : this.bound;
  }

  /**
   * A new iterator. It throws if items are added, removed or rotated before it ends.
   *
   * @complexity O(1) an item
   */
  override [Symbol.iterator](): EngineIterator<T> {
    return new RingIterator(this.ring, 1, (position) => this.getItem(position));
  }

  /**
   * The items, last first. An iteration throws if items are added, removed or rotated before it ends.
   *
   * @complexity O(1), then O(1) an item
   */
  override reversed(): Reiterable<T> {
    return lazyReiterable(
      "reversed",
      () => new RingIterator(this.ring, -1, (position) => this.getItem(position)),
    );
  }

  /**
   * The item at `index`, counted from the end if negative; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  override at(index: number): T | undefined {
    return index >>> 0 === index && index < this.ring.length
      ? this.getItem(index)
      : super.at(index);
  }

  /**
   * The items from `start` up to but not including `end`, as `Array.prototype.slice` gives them.
   *
   * @complexity O(k) for k items
   */
  override slice(start?: number, end = Infinity): T[] {
    const { ring } = this;
    if (this.getItem !== Deque.prototype.getItem) return super.slice(start, end);
    return ring.slice(clampedBoundary(start, ring.length), clampedBoundary(end, ring.length));
  }

  /**
   * The items in order, as an array. `new Deque(items, options)` reads it back.
   *
   * @complexity O(n)
   */
  override toJSON(): T[] {
    const { slice, [Symbol.iterator]: start } = Deque.prototype;
    return this[Symbol.iterator] === start ? slice.call(this) : super.toJSON();
  }

  /**
   * Appends `items` and returns the new length. A full deque drops its first item for each.
   *
   * @complexity O(1) an item, amortized
   */
  override push(...items: T[]): number {
    // Without a loop over `items`, the engine need not make the array.
    if (items.length === 1) this.insertItem(this.ring.length, items[0] as T);
    else this.extend(items);
    return this.ring.length;
  }

  /**
   * Puts `items` at the start, in the order given, and returns the new length. A full deque drops
   * its last item for each.
   *
   * @complexity O(1) an item, amortized
   */
  override unshift(...items: T[]): number {
    if (items.length === 1) this.insertItem(0, items[0] as T);
    else this.extendLeft(items.reverse());
    return this.ring.length;
  }

  /**
   * Appends all of `values`, which may be this deque.
   *
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @complexity O(k) for k values, holding no more than `maxLength` of them
   */
  override extend(values: NonStringIterable<T>): void {
    for (const value of this.survivors("extend", values)) this.insertItem(this.ring.length, value);
  }

  /**
   * Puts each of `values` at the start in turn, so that they end up reversed.
   *
   * @example
   * const queue = new Deque([3]);
   * queue.extendLeft([2, 1]);
   * [...queue]; // => [1, 2, 3]
   *
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @complexity O(k) for k values, holding no more than `maxLength` of them
   */
  extendLeft(values: NonStringIterable<T>): void {
    for (const value of this.survivors("extendLeft", values)) this.insertItem(0, value);
  }

  /**
   * Inserts `value` before `index`, counted from the end if negative. Past an end means at that end.
   *
   * @throws {IndexError} if the deque is full.
   * @throws {TypeError} if `index` is fractional or `NaN`.
   * @complexity O(distance to the nearer end)
   */
  override insert(index: number, value: T): void {
    this.requireRoom("insert", 1);
    super.insert(index, value);
  }

  /**
   * Replaces `deleteCount` items from `start` with `items`, and returns the removed ones, as
   * `Array.prototype.splice` does.
   *
   * @throws {IndexError} if the result would be longer than `maxLength`; nothing changes then.
   * @complexity O(k + distance to the nearer end) for k items removed and inserted
   */
  override splice(start: number, deleteCount?: number, ...items: T[]): T[];
  override splice(...args: [start?: number, deleteCount?: number | undefined, ...T[]]): T[] {
    const { ring } = this;
    const { insertItem, deleteItem } = Deque.prototype;
    const [, , ...items] = args;
    return asOneChange(ring, () => {
      const [from, to] = splicedRange(args, ring.length);
      const removed = this.slice(from, to);
      this.requireRoom("splice", items.length - removed.length);
      // A subclass is told of each item, at its true position.
      const isOverridden = this.insertItem !== insertItem || this.deleteItem !== deleteItem;
      if (isOverridden) super.splice(from, removed.length, ...items);
      else ring.splice(from, removed.length, items);
      return removed;
    });
  }

  /**
   * Moves the last `steps` items to the start or, if `steps` is negative, the first to the end.
   *
   * @example
   * const turns = new Deque(["a", "b", "c"]);
   * turns.rotate(-1);
   * [...turns]; // => ["b", "c", "a"]
   *
   * @throws {TypeError} if `steps` is not a whole number.
   * @complexity O(min(|steps|, n))
   */
  rotate(steps = 1): void {
    if (!Number.isInteger(steps)) throw wrongKind("rotate", "a whole number of steps", steps);
    changing(this.ring).rotate(steps);
  }

  /**
   * Reverses the items in place. An iteration that is under way then throws.
   *
   * @complexity O(n)
   */
  override reverse(): this {
    return asOneChange(this.ring, () => {
      this.ring.noteChange();
      return super.reverse();
    });
  }

  /**
   * Removes every item.
   *
   * @complexity O(1)
   */
  override clear(): void {
    changing(this.ring).clear();
  }

  /**
   * A deque of the same class, with the same items and `maxLength`.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone(Deque, this);
    copy.ring = this.ring.copy();
    return copy;
  }

  protected getItem(index: number): T {
    return this.ring.at(index);
  }

  protected setItem(index: number, value: T): void {
    this.ring.set(index, value);
  }

  // A queue's two changes have short paths of their own, which the engine can inline.

  protected deleteItem(index: number): void {
    const ring = changing(this.ring);
    if (index === 0) ring.shift();
    else ring.removeAt(index);
  }

  protected insertItem(index: number, value: T): void {
    const { ring } = this;
    if (ring.length === this.bound) changing(this).putAtFullEnd(index, value);
    else if (index === ring.length) changing(ring).push(value);
    else changing(ring).insert(index, value);
  }

  /** Adds `value` at one end of a full deque, at the cost of the item at the other. */
  private putAtFullEnd(index: number, value: T): void {
    const { ring } = this;
    if (ring.length === 0) return;
    this.deleteItem(index === 0 ? ring.length - 1 : 0);
    ring.insert(Math.min(index, ring.length), value);
  }

  /** Reads all of `values` before anything changes, keeping only those that would stay. */
  private survivors(operation: string, values: NonStringIterable<T>): Iterable<T> {
    if (this.bound === UNBOUNDED) return readMany(operation, values);
    requireMany(operation, values);
    return new Deque(values, { maxLength: this.bound });
  }

  private requireRoom(operation: string, more: number): void {
    if (this.bound !== UNBOUNDED && this.ring.length + more > this.bound) {
      throw new IndexError(
        `${operation}: would exceed maxLength ${this.bound}; remove items first`,
      );
    }
  }
}

iteratesByIndex(Deque.prototype);

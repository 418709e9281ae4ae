import { IndexError } from "../errors/classes.js";
import { wrongKind } from "../errors/describe.js";
import { readMany, requireMany } from "../internal/arguments/kinds.js";
import { requireAmount } from "../internal/arguments/numbers.js";
import { readOption } from "../internal/arguments/options.js";
import { splicedRange } from "../internal/arguments/positions.js";
import { type EngineIterator, iteratorFrom } from "../internal/passes/engine-iterator.js";
import { reiterablePasses } from "../internal/passes/passes.js";
import { AbstractMutableSequence } from "../mixins/abstract-mutable-sequence.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { clone } from "./support/clone.js";

/** It holds `undefined` from the start, so that engines never convert it to or from numbers only. */
const firstRing = () => [undefined, undefined, undefined, undefined];
/** A ring this small is kept, so that a queue that fills and drains does not allocate each time. */
const KEPT_CAPACITY = 1024;
/** Counters wrap here, where engines still keep an integer unboxed. */
const WRAP = 2 ** 30 - 1;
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
  /** Item `i` is at `head + i`, modulo the ring's length, which is a power of two. */
  private ring: (T | undefined)[] = firstRing();
  private head = 0;
  private used = 0;
  private changes = 0;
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
    for (const value of values) this.insertItem(this.used, value);
  }

  /** How many items there are. */
  get length(): number {
    return this.used;
  }

  /** The most items that it holds; `undefined` if there is no limit. */
  get maxLength(): number | undefined {
    return this.bound === UNBOUNDED ? undefined : this.bound;
  }

  /**
   * Starts a new pass, which throws if items are added, removed or rotated before it ends.
   *
   * @complexity O(1) an item
   */
  override [Symbol.iterator](): EngineIterator<T> {
    return this.passFrom(0, 1);
  }

  /**
   * The items, last first. A pass throws if items are added, removed or rotated before it ends.
   *
   * @complexity O(1), then O(1) an item
   */
  override reversed(): Reiterable<T> {
    return reiterablePasses("reversed", () => this.passFrom(this.used - 1, -1));
  }

  /**
   * The item at `index`, counted from the end if negative; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  override at(index: number): T | undefined {
    return (index & WRAP) === index && index < this.used ? this.getItem(index) : super.at(index);
  }

  /**
   * Appends `items` and returns the new length. A full deque drops its first item for each.
   *
   * @complexity O(1) an item, amortized
   */
  override push(...items: T[]): number {
    // Without a loop over `items`, the engine need not make the array.
    if (items.length === 1) this.insertItem(this.used, items[0] as T);
    else this.extend(items);
    return this.used;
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
    return this.used;
  }

  /**
   * Appends all of `values`, which may be this deque.
   *
   * @throws {TypeError} if `values` is a string or is not iterable.
   * @complexity O(k) for k values, holding no more than `maxLength` of them
   */
  override extend(values: NonStringIterable<T>): void {
    for (const value of this.survivors("extend", values)) this.insertItem(this.used, value);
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
    const [, , ...items] = args;
    const [from, to] = splicedRange(args, this.used);
    const removed = this.slice(from, to);
    this.requireRoom("splice", items.length - removed.length);
    const following = this.used - from - removed.length;
    // With the cut turned to the end, each item costs O(1).
    this.rotate(following);
    try {
      for (const _ of removed) this.pop();
      this.extend(items);
    } finally {
      this.rotate(-following);
    }
    return removed;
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
    const { used } = this;
    const right = ((steps % used) + used) % used;
    for (let left = Math.min(right, used - right); left > 0; left--) {
      if (right <= used / 2) this.putAt(0, this.dropAt(used - 1));
      else this.putAt(used - 1, this.dropAt(0));
    }
  }

  /**
   * Reverses the items in place. To a pass that is under way, this is a change.
   *
   * @complexity O(n)
   */
  override reverse(): this {
    this.setLength(this.used);
    return super.reverse();
  }

  /**
   * Removes every item.
   *
   * @complexity O(1)
   */
  override clear(): void {
    if (this.used > 0) this.setLength(0);
    this.ring = firstRing();
  }

  /**
   * A deque of the same class, with the same items and `maxLength`.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone(Deque, this);
    copy.ring = this.ring.slice();
    return copy;
  }

  protected getItem(index: number): T {
    // Only filled slots are read, so `undefined` here is an item.
    return this.ring[this.slot(index)] as T;
  }

  protected setItem(index: number, value: T): void {
    this.ring[this.slot(index)] = value;
  }

  protected deleteItem(index: number): void {
    this.dropAt(index);
  }

  protected insertItem(index: number, value: T): void {
    if (this.used !== this.bound) this.putAt(index, value);
    else if (this.used > 0) {
      // It is full, so `index` is at one end, and the item at the other makes way.
      this.deleteItem(index === 0 ? this.used - 1 : 0);
      this.putAt(Math.min(index, this.used), value);
    }
  }

  /** Reads all of `values` before anything changes, keeping only those that would stay. */
  private survivors(operation: string, values: NonStringIterable<T>): Iterable<T> {
    if (this.bound === UNBOUNDED) return readMany(operation, values);
    requireMany(operation, values);
    return new Deque(values, { maxLength: this.bound });
  }

  private requireRoom(operation: string, more: number): void {
    if (this.bound !== UNBOUNDED && this.used + more > this.bound) {
      throw new IndexError(
        `${operation}: would exceed maxLength ${this.bound}; remove items first`,
      );
    }
  }

  // A slot is filled before it is counted, and emptied after, so that an observer that runs on every
  // write, as a synchronous Vue effect does, never meets an empty one.

  /** Adds `value` at the end that is nearer to `index`, and slides it from there. */
  private putAt(index: number, value: T): void {
    const { used } = this;
    if (used === this.ring.length) this.reallocate(used * 2);
    const end = index === used || index > used / 2 ? used : 0;
    this.ring[this.slot(end === used ? used : -1)] = value;
    if (end !== used) this.head = (this.head - 1) & WRAP;
    this.setLength(used + 1);
    if (index !== end) this.slide(end, index);
  }

  /** Slides an item to the nearer end and removes it there. Memory goes back once few are left. */
  private dropAt(index: number): T {
    const { ring } = this;
    const used = this.used - 1;
    // The first test adds nothing, but lets the engine drop the rest from `shift`.
    const end = index === 0 || index < used / 2 ? 0 : used;
    if (index !== end) this.slide(index, end);
    const slot = this.slot(end);
    const item = ring[slot] as T;
    this.setLength(used);
    if (end === 0) this.head = (this.head + 1) & WRAP;
    ring[slot] = undefined;
    if (ring.length > KEPT_CAPACITY && used < ring.length >> 3) this.reallocate(ring.length >> 2);
    return item;
  }

  /** Moves one item by swapping it with each that it passes. */
  private slide(from: number, to: number): void {
    const { ring } = this;
    for (let at = from; at !== to; ) {
      const here = this.slot(at);
      at += at < to ? 1 : -1;
      const next = this.slot(at);
      const item = ring[here];
      ring[here] = ring[next];
      ring[next] = item;
    }
  }

  /** Every change but `setItem` comes through here, and so ends the passes under way. */
  private setLength(used: number): void {
    this.used = used;
    this.changes = (this.changes + 1) & WRAP;
  }

  private reallocate(capacity: number): void {
    const { ring, head, used } = this;
    // Made from the old ring, it needs no change of element kind, which would copy it again.
    const fresh = capacity > ring.length ? ring.concat(ring) : ring.slice(0, capacity);
    for (let index = 0; index < capacity; index++) {
      fresh[(head + index) & (capacity - 1)] = index < used ? ring[this.slot(index)] : undefined;
    }
    this.ring = fresh;
  }

  private slot(index: number): number {
    return (this.head + index) & (this.ring.length - 1);
  }

  private passFrom(start: number, step: 1 | -1): EngineIterator<T> {
    const { changes } = this;
    let position = start - step;
    let done = false;
    return iteratorFrom(() => {
      if (!done && changes !== this.changes) {
        throw new Error("Deque: changed while it was iterated; iterate a copy: [...deque]");
      }
      position += step;
      done ||= position < 0 || position >= this.used;
      return { value: done ? undefined : this.getItem(position), done };
    });
  }
}

import { IndexError } from "../errors/classes.js";
import { readMany } from "../internal/arguments/kinds.js";
import {
  type Orderable,
  type OrderOptions,
  type OwnOrder,
  readOrder,
} from "../internal/arguments/order.js";
import { changing } from "../internal/hosts/reactive.js";
import { BinaryHeap } from "../internal/keys/binary-heap.js";
import { AbstractCollection } from "../mixins/abstract-collection.js";
import { equals } from "../operations/equals.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { clone } from "./support/clone.js";

/**
 * A priority queue: `pop` gives the least item, or with `reverse` the greatest. It iterates, prints
 * and stores in that order too, and keeps its items meanwhile. Ties have no promised order.
 *
 * If an item cannot be ordered, or `compare` throws, the heap stays as it was.
 *
 * @example
 * const jobs = new Heap([{ name: "ship", due: 3 }], { key: (job) => job.due });
 * jobs.push({ name: "test", due: 1 });
 * jobs.pop()?.name; // => "test"
 */
export class Heap<T> extends AbstractCollection<T> {
  private heap: BinaryHeap<T>;

  /** @throws {TypeError} if `values` is a string or is not iterable, or they cannot be ordered. */
  constructor(
    values: NonStringIterable<T> | undefined,
    options: {
      key: (item: T) => unknown;
      reverse?: boolean | undefined;
      compare?: AnyComparison | undefined;
    },
  );
  constructor(values: NonStringIterable<T> | undefined, options: OwnOrder<T>);
  constructor(values?: NonStringIterable<T>, options?: OrderOptions<T>, ...check: Orderable<T>);
  constructor(values: NonStringIterable<T> = [], options?: object, ..._check: unknown[]) {
    super();
    this.heap = new BinaryHeap("Heap", readOrder<T, unknown>("Heap", options));
    this.heap.fill(readMany("Heap", values));
  }

  /** How many items there are. */
  get size(): number {
    return this.heap.cells.length;
  }

  /**
   * The item that `pop` would give; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  peek(): T | undefined {
    return this.size > 0 ? this.heap.itemAt(0) : undefined;
  }

  /**
   * Adds `items`, and returns the new size.
   *
   * @throws {TypeError} if one cannot be ordered; none is added then.
   * @complexity O(log n) an item
   */
  push(...items: T[]): number {
    if (items.length === 1) changing(this.heap).push(items[0] as T);
    else changing(this).pushAll(items);
    return this.heap.cells.length;
  }

  /**
   * Removes and returns the least item; `undefined` if there is none.
   *
   * @complexity O(log n)
   */
  pop(): T | undefined {
    return this.heap.cells.length > 0 ? changing(this.heap).pop() : undefined;
  }

  /**
   * Adds `item`, and then removes and returns the least, which may be `item`.
   *
   * @example
   * const best = new Heap([5, 7]);
   * [best.pushPop(1), best.pushPop(9)]; // => [1, 5]
   *
   * @complexity O(log n)
   */
  pushPop(item: T): T {
    return changing(this.heap).pushPop(item);
  }

  /**
   * Removes and returns the least item, and then adds `item`.
   *
   * @throws {IndexError} if the heap is empty.
   * @complexity O(log n)
   */
  replace(item: T): T {
    if (this.size === 0) throw new IndexError("replace: the heap is empty; use push");
    return changing(this.heap).replace(item);
  }

  /**
   * Whether an item `equals` `value`.
   *
   * @complexity O(n)
   */
  override contains(value: T): boolean {
    return this.heap.cells.some((_, position) => equals(this.heap.itemAt(position), value));
  }

  /**
   * Removes every item.
   *
   * @complexity O(1)
   */
  clear(): void {
    this.heap.clear();
  }

  /**
   * A heap of the same class, with the same items and order.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone(Heap, this);
    copy.heap = this.heap.copy();
    return copy;
  }

  /** A pass empties a copy, so it costs O(n) to start and O(log n) an item, and misses later changes. */
  protected iterate(): Iterable<T> {
    const rest = this.heap.copy();
    const next = (): IteratorResult<T> =>
      rest.cells.length > 0 ? { done: false, value: rest.pop() } : { done: true, value: undefined };
    return { [Symbol.iterator]: () => ({ next }) };
  }

  private pushAll(items: readonly T[]): void {
    const { heap } = this;
    const { length } = heap.cells;
    const places: number[] = [];
    try {
      for (const item of items) places.push(heap.push(item));
    } catch (error) {
      // If a comparator has changed the heap itself, the places no longer mean anything.
      if (heap.cells.length === length + places.length) {
        for (const place of places.reverse()) heap.unpush(place);
      }
      throw error;
    }
  }
}

/** A comparison of keys, whose type a constructor has no parameter to infer. */
// biome-ignore lint/suspicious/noExplicitAny: see above.
type AnyComparison = (a: any, b: any) => number;

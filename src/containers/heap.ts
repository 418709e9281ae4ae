import { IndexError } from "../errors/classes.js";
import {
  type OptionsParameter,
  type OrderByKey,
  type OwnOrder,
  readOrder,
  requireItemsFirst,
} from "../internal/arguments/order.js";
import { changing } from "../internal/hosts/reactive.js";
import { withLenientTies } from "../internal/order/comparing.js";
import { ItemHeap } from "../internal/order/item-heap.js";
import { AbstractCollection } from "../mixins/abstract-collection.js";
import { equals } from "../operations/equals.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { printWithoutThrowing } from "./priority/printing.js";
import { clone } from "./support/clone.js";

/**
 * A priority queue. `pop` returns the least item, or with `reverse` the greatest. Iterating gives the
 * items in that order too, without removing them. Ties leave in no promised order.
 *
 * For a heap of objects, write `new Heap<Job>([], { key: (job) => job.due })`. To cancel an item or
 * change its priority, use a `PriorityDict`.
 *
 * If an item cannot be ordered, or `compare` throws, the heap stays as it was.
 *
 * @example
 * const jobs = new Heap([{ name: "ship", due: 3 }], { key: (job) => job.due });
 * jobs.push({ name: "test", due: 1 });
 * jobs.pop()?.name; // => "test"
 */
export class Heap<T> extends AbstractCollection<T> {
  private heap: ItemHeap<T>;

  /**
   * Takes the items first and the options second, so an empty heap of objects is
   * `new Heap([], { key })`. Items that are plain objects need `key` or `compare`.
   *
   * @throws {TypeError} if `values` is a string or is not iterable, or the items cannot be ordered.
   * @complexity O(n)
   */
  constructor(values: NonStringIterable<T> | undefined, options: OrderByKey<T>);
  constructor(values: NonStringIterable<T> | undefined, options: OwnOrder<T>);
  constructor(values?: NonStringIterable<T>, ...options: OptionsParameter<T>);
  constructor(values: NonStringIterable<T> = [], ...[options]: (object | undefined)[]) {
    super();
    this.heap = new ItemHeap("Heap", readOrder<T, unknown>("Heap", options));
    requireItemsFirst("Heap", values);
    this.heap.fill([...values]);
  }

  /** How many items there are. */
  get size(): number {
    return this.heap.cells.length;
  }

  /**
   * The item that `pop` would return, or `undefined` if the heap is empty.
   *
   * @complexity O(1)
   */
  peek(): T | undefined {
    return this.size > 0 ? this.heap.itemAt(0) : undefined;
  }

  /**
   * Adds `items`, and returns the new size.
   *
   * @throws {TypeError} if an item cannot be ordered. None is added then.
   * @complexity O(log n) an item
   */
  push(...items: T[]): number {
    if (items.length === 1) changing(this.heap).push(items[0] as T);
    else changing(this).pushAll(items);
    return this.heap.cells.length;
  }

  /**
   * Removes and returns the least item, or returns `undefined` if the heap is empty.
   *
   * @complexity O(log n)
   */
  pop(): T | undefined {
    return this.heap.cells.length > 0 ? changing(this.heap).pop() : undefined;
  }

  /**
   * Adds `item`, and then removes and returns the least item, which may be `item` itself.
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

  /** Empties a copy, so it takes O(n) to start and O(log n) an item, and does not see later changes. */
  protected iterate(): Iterable<T> {
    const rest = this.heap.copy(withLenientTies(this.heap.order));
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
      // If the compare function changed the heap itself, the places are out of date.
      if (heap.cells.length === length + places.length) {
        for (const place of places.reverse()) heap.undoInsert(place);
      }
      throw error;
    }
  }
}

printWithoutThrowing(Heap);

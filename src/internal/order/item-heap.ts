import { changedMeanwhile } from "../../errors/missing.js";
import { BinaryHeap } from "./binary-heap.js";
import { type Order, requireOrderable } from "./comparing.js";

/** An item after its sort key, so that `key` is called once. A store may unwrap an object's fields. */
type WithKey<T> = readonly [key: unknown, item: T];

/** A heap of items. Each cell is an item or, if the order has a `key`, a `WithKey`. */
export class ItemHeap<T> extends BinaryHeap<unknown> {
  declare readonly order: Order<T>;

  /** Fills an empty heap, in O(n). */
  fill(items: readonly T[]): void {
    this.cells = items.map((item) => this.cellOf(item));
    if (items.length === 1) this.requireOrderable(this.cells[0]);
    for (let top = (items.length >> 1) - 1; top >= 0; top--) {
      this.sink(top, this.cells[top], items.length);
    }
  }

  /** The item at `position` of the array. The one that leaves first is at 0. */
  itemAt(position: number): T {
    return this.itemIn(this.cells[position]);
  }

  /** Adds `item`, and returns the position that it takes. */
  push(item: T): number {
    const cell = this.cellOf(item);
    if (this.cells.length === 0) this.requireOrderable(cell);
    return this.insert(cell);
  }

  /** Removes and returns the first item. The heap is not empty. */
  pop(): T {
    return this.itemIn(this.removeAt(0));
  }

  /** Removes and returns the first item, and adds `item`. The heap is not empty. */
  replace(item: T): T {
    const cell = this.cellOf(item);
    if (this.cells.length === 1) this.requireOrderable(cell);
    return this.replaceFirst(cell);
  }

  /** Adds `item`, and removes and returns the first item, which may be `item`. */
  pushPop(item: T): T {
    const cell = this.cellOf(item);
    const stays = this.cells.length > 0 && this.precedes(this.cells[0], cell);
    return stays ? this.replaceFirst(cell) : item;
  }

  /** A heap with the same items. `order` has the same `key`, and keeps each cell after its parent. */
  copy(order = this.order): ItemHeap<T> {
    const copy = new ItemHeap<T>(this.operation, order);
    copy.cells = this.cells.slice();
    return copy;
  }

  protected precedes(a: unknown, b: unknown): boolean {
    return this.compareKeys(this.keyIn(a), this.keyIn(b)) < 0;
  }

  private replaceFirst(cell: unknown): T {
    const first = this.itemAt(0);
    this.replaceAt(0, cell);
    return first;
  }

  private requireOrderable(cell: unknown): void {
    requireOrderable(this.operation, this.order, this.keyIn(cell));
  }

  private cellOf(item: T): unknown {
    const { key } = this.order;
    if (key === undefined) return item;
    const { changes } = this;
    const cell: WithKey<T> = [key(item), item];
    if (changes !== this.changes) throw changedMeanwhile(this.operation, "the key function");
    return cell;
  }

  private keyIn(cell: unknown): unknown {
    return this.order.key === undefined ? cell : (cell as WithKey<T>)[0];
  }

  private itemIn(cell: unknown): T {
    return this.order.key === undefined ? (cell as T) : (cell as WithKey<T>)[1];
  }
}

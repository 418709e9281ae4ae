import { changedMeanwhile } from "../../errors/missing.js";
import { compareUnder, type Order, requireOrderable } from "../arguments/order.js";

/** An item after its key, so that `key` is called once. An array, since stores unwrap the fields of objects. */
type WithKey<T> = readonly [key: unknown, item: T];

/**
 * Items in an array, where none comes before its parent. Each change makes all its comparisons
 * first, so one that throws leaves the heap as it was.
 */
export class BinaryHeap<T> {
  /** The items, or under an order with a `key`, each `WithKey`. */
  cells: unknown[] = [];
  private changes = 0;

  constructor(
    private readonly operation: string,
    private readonly order: Order<T>,
  ) {}

  /** Fills an empty heap, in O(n). */
  fill(items: readonly T[]): void {
    this.cells = items.map((item) => this.cellOf(item));
    if (items.length === 1) requireOrderable(this.operation, this.order, this.keyIn(this.cells[0]));
    for (let top = (items.length >> 1) - 1; top >= 0; top--) {
      this.sink(top, this.cells[top], items.length);
    }
  }

  /** The item at `position` of the array. The first is at 0. */
  itemAt(position: number): T {
    const cell = this.cells[position];
    // What a cell is depends on the order alone.
    return this.order.key === undefined ? (cell as T) : (cell as WithKey<T>)[1];
  }

  /** Adds `item`, and returns the position that it takes. */
  push(item: T): number {
    const cell = this.cellOf(item);
    const { cells } = this;
    const end = cells.length;
    if (end === 0) requireOrderable(this.operation, this.order, this.keyIn(cell));
    let place = end;
    while (place > 0 && this.precedes(cell, cells[parentOf(place)])) place = parentOf(place);
    for (let at = end; at > place; at = parentOf(at)) cells[at] = cells[parentOf(at)];
    cells[place] = cell;
    this.changes++;
    return place;
  }

  /** Takes back the last `push`, which returned `place`. */
  unpush(place: number): void {
    this.shiftUp(place, this.cells.length - 1, undefined);
    this.cells.pop();
  }

  /** Removes the first item of a heap that has one. */
  pop(): T {
    const { cells } = this;
    const first = this.itemAt(0);
    const last = cells.length - 1;
    this.sink(0, cells[last], last);
    cells.pop();
    return first;
  }

  /** Puts `item` in place of the first of a heap that has one, and returns that. */
  replace(item: T): T {
    const cell = this.cellOf(item);
    const first = this.itemAt(0);
    if (this.cells.length === 1) requireOrderable(this.operation, this.order, this.keyIn(cell));
    this.sink(0, cell, this.cells.length);
    return first;
  }

  /** `replace`, unless `item` would itself be the first, and is then returned. */
  pushPop(item: T): T {
    const cell = this.cellOf(item);
    if (this.cells.length === 0 || !this.precedes(this.cells[0], cell)) return item;
    const first = this.itemAt(0);
    this.sink(0, cell, this.cells.length);
    return first;
  }

  clear(): void {
    this.cells = [];
    this.changes++;
  }

  copy(): BinaryHeap<T> {
    const copy = new BinaryHeap(this.operation, this.order);
    copy.cells = this.cells.slice();
    return copy;
  }

  /** Drops the cell at `top`, and places `cell` at or below it, among the first `size`. */
  private sink(top: number, cell: unknown, size: number): void {
    const { cells } = this;
    // It most likely belongs near the bottom, so go all the way down first: one comparison a level.
    let place = top;
    for (let child = 2 * top + 1; child < size; child = 2 * place + 1) {
      place = child + 1 < size && this.precedes(cells[child + 1], cells[child]) ? child + 1 : child;
    }
    while (place > top && !this.precedes(cells[place], cell)) place = parentOf(place);
    this.shiftUp(top, place, cell);
  }

  /** Puts `cell` at `place`, and moves each cell on the way from there to `top` up by one. */
  private shiftUp(top: number, place: number, cell: unknown): void {
    const { cells } = this;
    let carried = cell;
    for (let at = place; at >= top; at = parentOf(at)) {
      const displaced = cells[at];
      cells[at] = carried;
      carried = displaced;
    }
    this.changes++;
  }

  private precedes(a: unknown, b: unknown): boolean {
    const { operation, changes } = this;
    const sign = compareUnder(operation, this.order, this.keyIn(a), this.keyIn(b));
    if (changes !== this.changes) throw changedMeanwhile(operation, "the compare function");
    return sign < 0;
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
}

/** The parent of 0 is -1. */
function parentOf(position: number): number {
  return (position - 1) >> 1;
}

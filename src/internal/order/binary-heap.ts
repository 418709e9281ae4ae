import { changedMeanwhile } from "../../errors/missing.js";
import { compareUnder, type Order } from "./comparing.js";

/**
 * Cells in an array, where no cell comes before its parent. Each change makes all its comparisons
 * first, so a comparison that throws leaves the heap as it was.
 */
export abstract class BinaryHeap<Cell> {
  cells: Cell[] = [];
  protected changes = 0;

  constructor(
    readonly operation: string,
    readonly order: Order<never>,
  ) {}

  /** Whether cell `a` leaves the heap before cell `b`. */
  protected abstract precedes(a: Cell, b: Cell): boolean;

  /** Adds `cell`, and returns the position that it takes. */
  insert(cell: Cell): number {
    const end = this.cells.length;
    const place = this.placeAbove(end, cell);
    this.shiftDown(place, end, cell);
    return place;
  }

  /** Undoes the last `insert`, which returned `place`. */
  undoInsert(place: number): void {
    this.shiftUp(place, this.cells.length - 1, this.cellAt(place));
    this.cells.pop();
  }

  /** Drops the cell at `position`, and adds `cell`. Only the first `size` cells take part. */
  replaceAt(position: number, cell: Cell, size = this.cells.length): void {
    const place = this.placeAbove(position, cell);
    if (place < position) this.shiftDown(place, position, cell);
    else this.sink(position, cell, size);
  }

  /** Removes the cell at `position`, and returns it. */
  removeAt(position: number): Cell {
    const removed = this.cellAt(position);
    const last = this.cells.length - 1;
    if (position < last) this.replaceAt(position, this.cellAt(last), last);
    this.cells.pop();
    this.changes++;
    return removed;
  }

  clear(): void {
    this.cells = [];
    this.changes++;
  }

  /** The cell at `position`, which is in range. */
  cellAt(position: number): Cell {
    return this.cells[position] as Cell;
  }

  /** Every cell that moves is written through this. */
  protected put(position: number, cell: Cell): void {
    this.cells[position] = cell;
  }

  /** Compares two sort keys, and throws if the compare function changed the heap. */
  protected compareKeys(a: unknown, b: unknown): number {
    const { operation, changes } = this;
    const result = compareUnder(operation, this.order, a, b);
    if (changes !== this.changes) throw changedMeanwhile(operation, "the compare function");
    return result;
  }

  /** Drops the cell at `top`, and places `cell` at or below it, among the first `size` cells. */
  protected sink(top: number, cell: Cell, size: number): void {
    const { cells } = this;
    // It most likely belongs near the bottom, so go all the way down first: one comparison a level.
    let place = top;
    for (let left = 2 * top + 1; left < size; left = 2 * place + 1) {
      const goesRight =
        left + 1 < size && this.precedes(cells[left + 1] as Cell, cells[left] as Cell);
      place = left + Number(goesRight);
    }
    while (place > top && !this.precedes(this.cellAt(place), cell)) place = parentOf(place);
    this.shiftUp(top, place, cell);
  }

  /** Where `cell` belongs on the path from `position` up to the root. */
  private placeAbove(position: number, cell: Cell): number {
    let place = position;
    while (place > 0 && this.precedes(cell, this.cellAt(parentOf(place)))) place = parentOf(place);
    return place;
  }

  /** Puts `cell` at `place`, and moves each cell on the path from there to `bottom` down one level. */
  private shiftDown(place: number, bottom: number, cell: Cell): void {
    for (let at = bottom; at > place; at = parentOf(at)) this.put(at, this.cellAt(parentOf(at)));
    this.put(place, cell);
    this.changes++;
  }

  /** Puts `cell` at `place`, and moves each cell on the path from there to `top` up one level. */
  private shiftUp(top: number, place: number, cell: Cell): void {
    let carried = cell;
    for (let at = place; at >= top; at = parentOf(at)) {
      const displaced = this.cellAt(at);
      this.put(at, carried);
      carried = displaced;
    }
    this.changes++;
  }
}

/** The parent of 0 is -1. */
function parentOf(position: number): number {
  return (position - 1) >> 1;
}

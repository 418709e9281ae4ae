/** It holds `undefined` from the start, so that engines never convert it to or from numbers only. */
const firstCells = () => [undefined, undefined, undefined, undefined];
/** A ring this small is kept, so that a queue that fills and drains does not allocate each time. */
const KEPT_CAPACITY = 1024;
/** Counters wrap here, where engines still keep an integer unboxed. */
const WRAP = 2 ** 30 - 1;

/** A ring buffer: the storage of a `Deque`. Every index passed to it is in range. */
export class Ring<T> {
  /** Item `i` is at `head + i`, modulo their number, which is a power of two. */
  cells: (T | undefined)[] = firstCells();
  length = 0;
  /** It differs after any change but `set`. */
  changes = 0;
  private head = 0;

  at(index: number): T {
    // Only filled cells are read, so `undefined` here is an item.
    return this.cells[this.cellOf(index)] as T;
  }

  set(index: number, value: T | undefined): void {
    this.cells[this.cellOf(index)] = value;
  }

  /** The items from `from` up to but not including `to`. */
  slice(from: number, to: number): T[] {
    const { cells } = this;
    const start = this.cellOf(from);
    const end = start + Math.max(to - from, 0);
    const items = cells.slice(start, end);
    return (end > cells.length ? items.concat(cells.slice(0, end - cells.length)) : items) as T[];
  }

  /** Adds `value` at the end. */
  push(value: T): void {
    const { length } = this;
    if (length === this.cells.length) this.reallocate(length * 2);
    this.set(length, value);
    this.length = length + 1;
    this.noteChange();
  }

  /** Drops the first item. */
  shift(): void {
    this.set(0, undefined);
    this.head = (this.head + 1) & WRAP;
    this.resize(this.length - 1);
  }

  /** Makes room before `index` by moving the items on its shorter side. */
  insert(index: number, value: T): void {
    const { length } = this;
    if (length === this.cells.length) this.reallocate(length * 2);
    if (index < length - index) {
      this.head = (this.head - 1) & WRAP;
      for (let at = 0; at < index; at++) this.set(at, this.at(at + 1));
    } else {
      for (let at = length; at > index; at--) this.set(at, this.at(at - 1));
    }
    this.set(index, value);
    this.resize(length + 1);
  }

  /** Closes the gap by moving the items on its shorter side. */
  removeAt(index: number): void {
    const last = this.length - 1;
    if (index < last - index) {
      for (let at = index; at > 0; at--) this.set(at, this.at(at - 1));
      this.shift();
    } else {
      for (let at = index; at < last; at++) this.set(at, this.at(at + 1));
      this.set(last, undefined);
      this.resize(last);
    }
  }

  /** Moves the last `steps` items to the start, or the others to the end if they are fewer. */
  rotate(steps: number): void {
    const { length } = this;
    const right = ((steps % length) + length) % length;
    const [from, to, turn] = right <= length / 2 ? [length - 1, 0, -1] : [0, length - 1, 1];
    for (let left = Math.min(right, length - right); left > 0; left--) {
      const item = this.at(from);
      this.set(from, undefined);
      this.head = (this.head + turn) & WRAP;
      this.set(to, item);
      this.noteChange();
    }
  }

  /** Replaces `count` items from `start` with `items`. */
  splice(start: number, count: number, items: readonly T[]): void {
    // With the cut turned to the end, each item costs O(1).
    const following = this.length - start - count;
    this.rotate(following);
    for (let left = count; left > 0; left--) this.removeAt(this.length - 1);
    for (const item of items) this.push(item);
    this.rotate(-following);
  }

  clear(): void {
    if (this.length > 0) this.noteChange();
    this.length = 0;
    this.cells = firstCells();
  }

  copy(): Ring<T> {
    return Object.assign(new Ring<T>(), this, { cells: this.cells.slice() });
  }

  /** Makes the iterators that are under way throw. */
  noteChange(): void {
    this.changes = (this.changes + 1) & WRAP;
  }

  /** Memory goes back once few items are left. */
  private resize(length: number): void {
    this.length = length;
    this.noteChange();
    const capacity = this.cells.length;
    if (length < capacity >> 3 && capacity > KEPT_CAPACITY) this.reallocate(capacity >> 2);
  }

  private reallocate(capacity: number): void {
    const { cells, head, length } = this;
    // Made from the old cells, it needs no change of element kind, which would copy it again.
    const fresh = capacity > cells.length ? cells.concat(cells) : cells.slice(0, capacity);
    for (let index = 0; index < capacity; index++) {
      fresh[(head + index) & (capacity - 1)] = index < length ? this.at(index) : undefined;
    }
    this.cells = fresh;
  }

  private cellOf(index: number): number {
    return (this.head + index) & (this.cells.length - 1);
  }
}

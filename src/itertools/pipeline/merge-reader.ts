import { ValueError } from "../../errors/classes.js";
import { describe } from "../../errors/describe.js";
import { compareUnder, keyUnder, type Order } from "../../internal/order/comparing.js";
import { closeDown, END, type Inputs, isEnd, type Reader } from "./reader.js";

/** A source that has not ended, with its current item. */
interface Head<T> {
  readonly input: Reader<T>;
  readonly index: number;
  item: T;
  key: unknown;
}

/** The stage behind `merge`. */
export class MergeReader<T> implements Reader<T> {
  /** A binary heap. The item at its top is the one that was given last. */
  private readonly heads: Head<T>[] = [];
  private readonly inputs: (Reader<T> | undefined)[];
  private started = 0;

  constructor(
    inputs: readonly Reader<T>[],
    private readonly order: Order<T>,
  ) {
    this.inputs = [...inputs];
  }

  read(): T | typeof END {
    const { heads } = this;
    if (this.started < this.inputs.length) this.start();
    else if (heads[0]) this.advance(heads[0]);
    return heads[0] ? heads[0].item : END;
  }

  close(): Inputs {
    return this.inputs;
  }

  private start(): void {
    const { heads, inputs, order } = this;
    for (; this.started < inputs.length; this.started++) {
      const index = this.started;
      // An input is dropped only after it has been started.
      const input = inputs[index] as Reader<T>;
      const item = input.read();
      if (isEnd(item)) this.drop(index);
      else heads.push({ input, index, item, key: keyUnder(order, item) });
    }
    // A sorted array is a heap.
    heads.sort((a, b) => this.compare(a.key, b.key));
  }

  /** Replaces the item that was given last by the next of its source. */
  private advance(top: Head<T>): void {
    const { heads } = this;
    const item = top.input.read();
    if (isEnd(item)) {
      this.drop(top.index);
      const last = heads.pop();
      if (last && last !== top) this.sink(last);
      return;
    }
    const previous = top.key;
    top.item = item;
    top.key = keyUnder(this.order, item);
    this.sink(top);
    // An item that comes before the one just given comes before all the others too.
    if (heads[0] === top && this.compare(top.key, previous) < 0) throw unsorted(top, previous);
  }

  /** Puts `head` in place of the top, and moves it down to where it belongs. */
  private sink(head: Head<T>): void {
    const { heads } = this;
    let slot = 0;
    for (let below = 1; below < heads.length; below = 2 * slot + 1) {
      // `below` is in range.
      let first = heads[below] as Head<T>;
      const sibling = heads[below + 1];
      if (sibling && this.precedes(sibling, first)) {
        first = sibling;
        below++;
      }
      if (this.precedes(head, first)) break;
      heads[slot] = first;
      slot = below;
    }
    heads[slot] = head;
  }

  private precedes(a: Head<T>, b: Head<T>): boolean {
    const sign = this.compare(a.key, b.key);
    return sign === 0 ? a.index < b.index : sign < 0;
  }

  private compare(a: unknown, b: unknown): number {
    return compareUnder("merge", this.order, a, b);
  }

  /** Closes the source at `index`, which has ended. */
  private drop(index: number): void {
    const input = this.inputs[index];
    this.inputs[index] = undefined;
    closeDown(input);
  }
}

function unsorted({ index, key }: Head<unknown>, previous: unknown): ValueError {
  return new ValueError(
    `merge: source ${index + 1} is out of order, with ${describe(key)} after ${describe(previous)}; sort it first, or pass the key, compare or reverse by which it is sorted`,
  );
}

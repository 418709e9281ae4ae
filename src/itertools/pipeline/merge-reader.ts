import { ValueError } from "../../errors/classes.js";
import { describe } from "../../errors/describe.js";
import { BinaryHeap } from "../../internal/order/binary-heap.js";
import { keyUnder, type Order } from "../../internal/order/comparing.js";
import { closeDown, END, type Inputs, isEnd, type Reader } from "./reader.js";

/** A source that has not ended, with its current item. */
interface Head<T> {
  readonly input: Reader<T>;
  readonly index: number;
  item: T;
  key: unknown;
}

/** The stage behind `merge`: a heap of the sources. The item at its top is the one given last. */
export class MergeReader<T> extends BinaryHeap<Head<T>> implements Reader<T> {
  declare readonly order: Order<T>;
  private readonly open: Set<Reader<T>>;
  private started = 0;

  constructor(
    private readonly inputs: readonly Reader<T>[],
    order: Order<T>,
  ) {
    super("merge", order);
    this.open = new Set(inputs);
  }

  read(): T | typeof END {
    const { cells } = this;
    if (this.started < this.inputs.length) this.start();
    else if (cells[0]) this.advance(cells[0]);
    return cells[0] ? cells[0].item : END;
  }

  close(): Inputs {
    return [...this.open];
  }

  protected precedes(a: Head<T>, b: Head<T>): boolean {
    return (this.compareKeys(a.key, b.key) || a.index - b.index) < 0;
  }

  /** Reads the first item of each source. */
  private start(): void {
    for (let input = this.inputs[this.started]; input; input = this.inputs[++this.started]) {
      const item = input.read();
      if (isEnd(item)) this.drop(input);
      else this.insert({ input, index: this.started, item, key: keyUnder(this.order, item) });
    }
  }

  /** Replaces the item that was given last by the next of its source. */
  private advance(top: Head<T>): void {
    const item = top.input.read();
    if (isEnd(item)) {
      this.drop(top.input);
      this.removeAt(0);
      return;
    }
    const previous = top.key;
    top.item = item;
    top.key = keyUnder(this.order, item);
    this.replaceAt(0, top);
    // An item that comes before the one just given comes before all the others too.
    if (this.cells[0] === top && this.compareKeys(top.key, previous) < 0)
      throw unsorted(top, previous);
  }

  /** Closes `input`, which has ended. */
  private drop(input: Reader<T>): void {
    this.open.delete(input);
    closeDown(input);
  }
}

function unsorted({ index, key }: Head<unknown>, previous: unknown): ValueError {
  return new ValueError(
    `merge: source ${index + 1} is out of order, with ${describe(key)} after ${describe(previous)}; sort it first, or pass the key, compare or reverse by which it is sorted`,
  );
}

import { IndexIterator } from "../../internal/iteration/index-iterator.js";
import type { Ring } from "./ring.js";

/** An iterator over a ring from one end, which throws once the ring has changed. */
export class RingIterator<T> extends IndexIterator<T> {
  private readonly changes: number;

  constructor(
    private readonly ring: Ring<T>,
    stride: 1 | -1,
    itemAt: (position: number) => T,
  ) {
    super(ring, itemAt, stride);
    this.changes = ring.changes;
  }

  override next(): IteratorResult<T, undefined> {
    if (!this.done && this.changes !== this.ring.changes) {
      throw new Error("Deque: changed while it was iterated; iterate a copy: [...deque]");
    }
    return super.next();
  }
}

import { Cursor } from "../../internal/passes/engine-iterator.js";
import type { Ring } from "./ring.js";

/** One pass over a ring from one end, which throws once the ring has changed. */
export class RingPass<T> extends Cursor<T> {
  private readonly changes: number;
  private position: number;
  private done = false;

  constructor(
    private readonly ring: Ring<T>,
    private readonly stride: 1 | -1,
    private readonly itemAt: (position: number) => T,
  ) {
    super();
    this.changes = ring.changes;
    this.position = stride > 0 ? -1 : ring.length;
  }

  override next(): IteratorResult<T, undefined> {
    if (!this.done && this.changes !== this.ring.changes) {
      throw new Error("Deque: changed while it was iterated; iterate a copy: [...deque]");
    }
    this.position += this.stride;
    this.done ||= this.position < 0 || this.position >= this.ring.length;
    return this.step(this.done, this.done ? undefined : this.itemAt(this.position));
  }
}

import type { Sequence } from "../../protocols/sequence.js";
import type { HasLength } from "../../protocols/sized.js";
import { type EngineIterator, IteratorBase } from "./engine-iterator.js";

/** Iterates a sequence by position, from either end, until a position is out of range. */
export class IndexIterator<T> extends IteratorBase<T> {
  protected done = false;
  private position: number;

  constructor(
    private readonly sequence: HasLength,
    private readonly itemAt: (position: number) => T,
    private readonly stride: 1 | -1,
  ) {
    super();
    this.position = stride > 0 ? -1 : sequence.length;
  }

  override next(): IteratorResult<T, undefined> {
    this.position += this.stride;
    this.done ||= this.position < 0 || this.position >= this.sequence.length;
    return this.step(this.done, this.done ? undefined : this.itemAt(this.position));
  }
}

/** Iterates a sequence from its end. It stops if the sequence shrinks past its position. */
export function backwards<T>(sequence: Sequence<T>): EngineIterator<T> {
  // The position is in range, so `undefined` here is an item.
  return new IndexIterator(sequence, (position) => sequence.at(position) as T, -1);
}

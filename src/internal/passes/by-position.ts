import type { Sequence } from "../../protocols/sequence.js";
import type { HasLength } from "../../protocols/sized.js";
import { Cursor, type EngineIterator } from "./engine-iterator.js";

/** One pass over a sequence from `position`. It ends at the first position that is out of range. */
export class ByPosition<T> extends Cursor<T> {
  constructor(
    private readonly sequence: HasLength,
    private readonly itemAt: (position: number) => T,
    private position: number,
    private readonly stride: 1 | -1,
  ) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    const { position } = this;
    const done = position < 0 || position >= this.sequence.length;
    this.position = done ? -1 : position + this.stride;
    return this.step(done, done ? undefined : this.itemAt(position));
  }
}

/** One pass over a sequence from its end. It stops if the sequence shrinks past its position. */
export function backwards<T>(sequence: Sequence<T>): EngineIterator<T> {
  // In range, so `undefined` here is an item.
  return new ByPosition(
    sequence,
    (position) => sequence.at(position) as T,
    sequence.length - 1,
    -1,
  );
}

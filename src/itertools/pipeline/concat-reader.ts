import { closeDown, END, type Inputs, isEnd, type Reader } from "./reader.js";

/** Supplies the readers that a `ConcatReader` reads one after another. */
export interface Parts<T> {
  /** Opens the next part, if there is one. */
  next(): Reader<T> | undefined;
  /** What else must be closed, besides the current part. */
  rest(): Inputs;
}

/** The items of each part in turn. A part is closed before the next is opened. */
export class ConcatReader<T> implements Reader<T> {
  private part: Reader<T> | undefined;

  constructor(private readonly parts: Parts<T>) {}

  read(): T | typeof END {
    for (;;) {
      this.part ??= this.parts.next();
      const { part } = this;
      if (part === undefined) return END;
      const item = part.read();
      if (!isEnd(item)) return item;
      this.part = undefined;
      closeDown(part);
    }
  }

  close(): Inputs {
    return [this.part, this.parts.rest()];
  }
}

import type { Abortable } from "../../internal/iteration/abort.js";
import { END, isEnd } from "../../itertools/pipeline/reader.js";
import { type AsyncReader, closeAll, type Eventual, isPending } from "./reader.js";

/** Where the readers that follow one another come from. */
export interface Parts<T> {
  /** Opens the next part, if there is one. */
  next(): Eventual<AsyncReader<T> | undefined>;
  /** What is open besides the part that is being read. */
  rest(): AsyncReader<unknown>[];
}

/** The items of each part in turn. A part is closed before the next is opened. */
export class InTurn<T> implements AsyncReader<T> {
  private part: AsyncReader<T> | undefined;
  private closing: Promise<void> | undefined;

  constructor(private readonly parts: Parts<T>) {}

  async read(): Promise<T | typeof END> {
    while (!this.closing) {
      const part = this.part ?? this.parts.next();
      this.part = isPending(part) ? await part : part;
      if (this.part === undefined) break;
      // A part that arrives after the pass was closed is closed unread.
      const item = this.closing ? END : await this.part.read();
      if (!isEnd(item)) return item;
      await this.part.close();
      this.part = undefined;
    }
    return END;
  }

  close(signal?: Abortable): Promise<void> {
    this.closing ??= closeAll([...(this.part ? [this.part] : []), ...this.parts.rest()], signal);
    return this.closing;
  }
}

import { END, isEnd } from "../../itertools/pipeline/reader.js";
import {
  type AsyncReader,
  type Closable,
  type CloseOptions,
  closeAll,
  type Eventual,
  isPending,
} from "./reader.js";

/** Readers that follow one another. `close` closes those that `next` has not handed out. */
export interface Parts<T> extends Closable {
  /** The next reader, if there is one. */
  next(): Eventual<AsyncReader<T> | undefined>;
}

/** The items of each part in turn. A part is closed before the next one is read. */
export class AsyncConcatReader<T> implements AsyncReader<T> {
  private part: AsyncReader<T> | undefined;
  private closing: Promise<void> | undefined;

  constructor(private readonly parts: Parts<T>) {}

  async read(): Promise<T | typeof END> {
    while (!this.closing) {
      const part = this.part ?? this.parts.next();
      this.part = isPending(part) ? await part : part;
      if (this.part === undefined) break;
      if (this.closing) {
        // It arrived too late for `close` to see it, so it gets one read and is closed.
        const [item] = await Promise.all([this.part.read(), this.part.close({ finishRead: true })]);
        return item;
      }
      const item = await this.part.read();
      if (!isEnd(item) || this.closing) return item;
      await this.part.close({});
      this.part = undefined;
    }
    return END;
  }

  close(options: CloseOptions): Promise<void> {
    this.closing ??= closeAll(this.part ? [this.part, this.parts] : [this.parts], options);
    return this.closing;
  }
}

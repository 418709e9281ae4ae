import { afterClosing } from "../../internal/passes/closing.js";
import { EngineIterator } from "../../internal/passes/engine-iterator.js";
import { END, isEnd, type Reader } from "./reader.js";

/** One pass over a result: the iterator that users see. However it ends, it closes its reader once. */
export class Pass<T> extends EngineIterator<T> {
  private state: "idle" | "reading" | "over" = "idle";

  constructor(
    private readonly operation: string,
    readonly reader: Reader<T>,
  ) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    const item = this.state === "idle" ? this.read() : END;
    const done = isEnd(item);
    if (done) this.return();
    // Made in one place, the result is optimized out of a `for…of`; the compiler cannot follow that.
    return { done, value: done ? undefined : item } as IteratorResult<T, undefined>;
  }

  override return(): IteratorResult<T, undefined> {
    if (this.state === "reading") throw reentered(this.operation);
    if (this.state === "idle") {
      this.state = "over";
      this.reader.close();
    }
    return { done: true, value: undefined };
  }

  private read(): T | typeof END {
    this.state = "reading";
    try {
      const item = this.reader.read();
      this.state = "idle";
      return item;
    } catch (error) {
      this.state = "idle";
      throw afterClosing([this], error);
    }
  }
}

/** The error for asking for an item in the course of producing it. */
export function reentered(operation: string): TypeError {
  return new TypeError(
    `${operation}: it is already being read; its own source or callback cannot advance or close it`,
  );
}

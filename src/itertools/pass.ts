import { EngineIterator } from "../operations/engine-iterator.js";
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

/** Closes all of `iterators`, and then throws the first error, if any of them threw. */
export function closeAll(iterators: readonly Iterator<unknown>[]): void {
  const errors: unknown[] = [];
  for (const iterator of iterators) {
    try {
      iterator.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Closes all of `iterators` because of `error`, and returns it to be thrown. */
export function afterClosing(iterators: readonly Iterator<unknown>[], error: unknown): unknown {
  try {
    closeAll(iterators);
  } catch {
    // As in `for…of`, the cause outranks a failure to clean up after it.
  }
  return error;
}

import { EngineIterator } from "../operations/engine-iterator.js";
import { END, type Reader } from "./reader.js";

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
    if (this.state !== "idle") return this.return();
    this.state = "reading";
    let value: T | typeof END;
    try {
      value = this.reader.read();
    } catch (error) {
      this.state = "idle";
      throw afterClosing([this], error);
    }
    this.state = "idle";
    return value === END ? this.return() : { done: false, value };
  }

  override return(): IteratorResult<T, undefined> {
    if (this.state === "reading") throw reentered(this.operation);
    if (this.state === "idle") {
      this.state = "over";
      this.reader.close();
    }
    return { done: true, value: undefined };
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

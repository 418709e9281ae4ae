import { wrongKind } from "../../errors/describe.js";
import { requireIterator, requireStep } from "../../internal/iteration/steps.js";
import { isAwaitable } from "../../protocols/awaitable.js";
import { asyncAdvice } from "./async-advice.js";
import { END, type Reader } from "./reader.js";

/** Reads a plain array by position, as its iterator would. */
export class ArrayReader<T> implements Reader<T> {
  private position = 0;

  constructor(private readonly array: readonly T[]) {}

  read(): T | typeof END {
    // The position is in range, so `undefined` here is an item.
    return this.position < this.array.length ? (this.array[this.position++] as T) : END;
  }

  close(): undefined {}
}

/** Reads any iterator. As in `for…of`, one that has ended or thrown is not closed. */
export class IteratorReader<T> implements Reader<T> {
  private open = true;

  constructor(
    private readonly operation: string,
    private readonly iterator: Iterator<T>,
  ) {
    requireIterator(operation, iterator);
  }

  read(): T | typeof END {
    this.open = false;
    const step = this.iterator.next();
    requireStep(this.operation, step);
    if (step.done) return END;
    const { value } = step;
    // A promise is never `done`, so it would look like an endless run of `undefined`.
    if (value === undefined && isAwaitable(step)) {
      const fix = `give the source a Symbol.asyncIterator method, then ${asyncAdvice(this.operation)}`;
      throw wrongKind(this.operation, "{ done, value } from next()", step, fix);
    }
    this.open = true;
    return value;
  }

  close(): undefined {
    if (this.open) this.iterator.return?.();
  }
}

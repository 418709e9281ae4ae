import { wrongKind } from "../../errors/describe.js";
import { isObject } from "../../protocols/support/members.js";

/** What a reader gives when it has no more items. It never reaches a user. */
export const END: unique symbol = /* @__PURE__ */ Symbol("end");

/** Whether a reader has given `END`. */
export function isEnd(value: unknown): value is typeof END {
  // Settling the type first spares each item the engine's slow comparison of any two values.
  return typeof value === "symbol" && value === END;
}

/**
 * An iterator stripped for use between the stages of a pipeline: it makes no result objects and
 * guards against nothing. The `Pass` at the top reads it no further after its end or an error.
 */
export interface Reader<T> {
  /** The next item, or `END`. */
  read(): T | typeof END;
  /** Closes whatever is still open below. It is called once, however the reading ended. */
  close(): void;
}

/** Reads a plain array by position, as its iterator would. */
export class ArrayReader<T> implements Reader<T> {
  private position = 0;

  constructor(private readonly array: readonly T[]) {}

  read(): T | typeof END {
    // In range, so `undefined` here is an item.
    return this.position < this.array.length ? (this.array[this.position++] as T) : END;
  }

  close(): void {}
}

/** Reads any iterator. As in `for…of`, one that has ended or thrown is not closed. */
export class IteratorReader<T> implements Reader<T> {
  private open = true;

  constructor(
    private readonly operation: string,
    private readonly iterator: Iterator<T>,
  ) {}

  read(): T | typeof END {
    this.open = false;
    const step = this.iterator.next();
    if (!isObject(step)) throw wrongKind(this.operation, "{ done, value } from next()", step);
    if (step.done) return END;
    const { value } = step;
    this.open = true;
    return value;
  }

  close(): void {
    if (this.open) this.iterator.return?.();
  }
}

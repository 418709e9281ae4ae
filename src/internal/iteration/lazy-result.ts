import { REITERABLE } from "../../protocols/brands.js";
import type { Reiterable } from "../../protocols/reiterable.js";
import { setPrinter } from "../printing/set-printer.js";
import { endLoan, exhausted } from "./ownership.js";

/** Every lazy result of the library. It holds no position: each pass gets an iterator from `start`. */
class LazyBase<T> implements Iterable<T> {
  readonly [REITERABLE]: boolean;

  constructor(
    readonly operation: string,
    reiterable: boolean,
    protected readonly start: () => IterableIterator<T>,
  ) {
    this[REITERABLE] = reiterable;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.start();
  }

  /** It may be endless or one-shot, so it is not read; and its fields are nothing to store. */
  toJSON(): never {
    throw new TypeError("JSON.stringify: got a lazy result; pass [...result]");
  }
}

setPrinter(LazyBase.prototype, function (this: LazyBase<unknown>) {
  return `[${this.operation}: lazy, can be read ${this[REITERABLE] ? "again" : "only once"}]`;
});

/** A lazy result over other iterables. If it is not re-iterable, a second pass is an error. */
export class LazyResult<T> extends LazyBase<T> {
  private started = false;

  override [Symbol.iterator](): IterableIterator<T> {
    if (this[REITERABLE]) return this.start();
    // What `borrow` left open is this result's own pass, and may be resumed.
    const loan = endLoan(this) as IterableIterator<T> | undefined;
    if (loan) return loan;
    if (this.started) throw exhausted(this.operation);
    this.started = true;
    return this.start();
  }
}

/** A lazy result that can always be read again. */
export function lazyReiterable<T>(
  operation: string,
  start: () => IterableIterator<T>,
): Reiterable<T> {
  // The class cannot state that its brand is `true` here.
  return new LazyBase(operation, true, start) as Reiterable<T>;
}

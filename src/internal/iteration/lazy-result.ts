import { REITERABLE } from "../../protocols/brands.js";
import type { Reiterable } from "../../protocols/reiterable.js";
import { setPrinter } from "../printing/set-printer.js";
import { endLoan, exhausted } from "./ownership.js";

/** The base of every lazy result. It has no position of its own: `start` makes each iterator. */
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

  /** Throws, since the result may be endless or one-shot, and its fields are not its data. */
  toJSON(): never {
    throw new TypeError("JSON.stringify: got a lazy result; pass [...result]");
  }
}

setPrinter(LazyBase.prototype, function (this: LazyBase<unknown>) {
  return `[${this.operation}: lazy, can be read ${this[REITERABLE] ? "again" : "only once"}]`;
});

/** A lazy result over other iterables. Unless it is re-iterable, a second iteration throws. */
export class LazyResult<T> extends LazyBase<T> {
  private claimed = false;

  override [Symbol.iterator](): IterableIterator<T> {
    // If `borrow` has started this result, that iteration goes on.
    const borrowed = !this[REITERABLE] && (endLoan(this) as IterableIterator<T> | undefined);
    return borrowed || this.claim().start();
  }

  /** Takes the right to iterate. A one-shot result gives it only once. */
  claim(): this {
    if (this[REITERABLE]) return this;
    if (this.claimed) throw exhausted(this.operation);
    this.claimed = true;
    return this;
  }
}

/** A lazy result that is always re-iterable. */
export function lazyReiterable<T>(
  operation: string,
  start: () => IterableIterator<T>,
): Reiterable<T> {
  // The class cannot state that its brand is `true` here.
  return new LazyBase(operation, true, start) as Reiterable<T>;
}

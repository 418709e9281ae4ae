import { REITERABLE } from "../../protocols/brands.js";
import type { Reiterable } from "../../protocols/reiterable.js";
import { setPrinter } from "../printing/set-printer.js";
import { endLoan, exhausted } from "./ownership.js";

/** The base of every lazy result. Subclasses hold the fields: base constructors are slow to call. */
abstract class LazyBase {
  abstract readonly operation: string;
  abstract readonly [REITERABLE]: boolean;

  /** Throws, since the result may be endless or one-shot, and its fields are not its data. */
  toJSON(): never {
    throw new TypeError("JSON.stringify: got a lazy result; pass [...result]");
  }
}

setPrinter(LazyBase.prototype, function (this: LazyBase) {
  return `[${this.operation}: lazy, can be read ${this[REITERABLE] ? "again" : "only once"}]`;
});

/** A lazy result over other iterables. Unless it is re-iterable, a second iteration throws. */
export abstract class LazyResult<T> extends LazyBase {
  declare private claimed?: true;
  protected abstract start(): IterableIterator<T>;

  [Symbol.iterator](): IterableIterator<T> {
    // If `borrow` has started this result, that iteration goes on.
    const borrowed = !this[REITERABLE] && (endLoan(this) as IterableIterator<T> | undefined);
    return borrowed || this.claim().start();
  }

  /** Takes the right to iterate. A one-shot result gives it only once. */
  claim(): this {
    if (this.claimed) throw exhausted(this.operation);
    if (!this[REITERABLE]) this.claimed = true;
    return this;
  }
}

class LazyReiterable<T> extends LazyBase {
  readonly [REITERABLE] = true;

  constructor(
    readonly operation: string,
    private readonly start: () => IterableIterator<T>,
  ) {
    super();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.start();
  }
}

/** A lazy result that is always re-iterable: `start` makes a new iterator each time. */
export function lazyReiterable<T>(name: string, start: () => IterableIterator<T>): Reiterable<T> {
  return new LazyReiterable(name, start);
}

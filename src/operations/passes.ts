import { REITERABLE } from "../protocols/brands.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { endLoan, exhausted } from "./ownership.js";

/**
 * Every lazy result of the library. It holds no position: each pass gets its own iterator from
 * `start`. One that is not reiterable says so in its brand, and refuses a second pass.
 */
export class Passes<T> implements Iterable<T> {
  readonly [REITERABLE]: boolean;
  private started = false;

  constructor(
    private readonly operation: string,
    reiterable: boolean,
    private readonly start: () => IterableIterator<T>,
  ) {
    this[REITERABLE] = reiterable;
  }

  [Symbol.iterator](): IterableIterator<T> {
    if (this[REITERABLE]) return this.start();
    if (this.started) {
      // What `borrow` left open is this object's own pass, and may be resumed.
      const loan = endLoan(this) as IterableIterator<T> | undefined;
      if (loan === undefined) throw exhausted(this.operation);
      return loan;
    }
    this.started = true;
    return this.start();
  }

  /** It may be endless or one-shot, so it is not read; and its fields are nothing to store. */
  toJSON(): never {
    throw new TypeError("JSON.stringify: got a lazy result; pass [...result]");
  }
}

/** A lazy result that can always be read again. */
export function reiterablePasses<T>(start: () => IterableIterator<T>): Reiterable<T> {
  // The class cannot state that its brand is `true` here.
  return new Passes("", true, start) as Reiterable<T>;
}

import { ExhaustedError } from "../errors.js";
import { REITERABLE } from "../protocols/brands.js";
import type { Reiterable } from "../protocols/reiterable.js";

/** The error for a second read of something one-shot that `operation` was given. */
export function exhausted(operation: string): ExhaustedError {
  return new ExhaustedError(
    `${operation}: its input can be read only once, and has been; pass toReiterable(input) to read it again`,
  );
}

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
    if (!this[REITERABLE]) {
      if (this.started) throw exhausted(this.operation);
      this.started = true;
    }
    return this.start();
  }
}

/** A lazy result that can always be read again. */
export function reiterablePasses<T>(start: () => IterableIterator<T>): Reiterable<T> {
  // The class cannot state that its brand is `true` here.
  return new Passes("", true, start) as Reiterable<T>;
}

import { REITERABLE } from "../protocols/brands.js";
import type { Reiterable } from "../protocols/reiterable.js";

/** Every lazy result of the library. It holds no position: each pass gets an iterator from `start`. */
export class Passes<T> implements Iterable<T> {
  readonly [REITERABLE]: boolean;

  /** If it is not `reiterable`, `start` must come from `onePass`. */
  constructor(
    reiterable: boolean,
    private readonly start: () => IterableIterator<T>,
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

/** A lazy result that can always be read again. */
export function reiterablePasses<T>(start: () => IterableIterator<T>): Reiterable<T> {
  // The class cannot state that its brand is `true` here.
  return new Passes(true, start) as Reiterable<T>;
}

import { requireMany } from "../../internal/arguments/kinds.js";
import { claim, isOnLoan } from "../../internal/passes/ownership.js";
import { Passes } from "../../internal/passes/passes.js";
import { isReiterable } from "../../protocols/reiterable.js";
import { Pass } from "./pass.js";
import { ArrayReader, IteratorReader, type Reader } from "./reader.js";

/** What the functions of this folder return: `Passes` whose readers can be joined directly. */
export class Pipeline<T> extends Passes<T> {
  constructor(operation: string, reiterable: boolean, start: () => Reader<T>) {
    super(operation, reiterable, () => new Pass(operation, start()));
  }
}

/** Starts to read `source`, and pulls nothing yet. */
export function openReader<T>(operation: string, source: Iterable<T>): Reader<T> {
  if (source instanceof Pipeline && !isOnLoan(source)) {
    // Nobody else has this pass, so its guards are not needed.
    return (source[Symbol.iterator]() as Pass<T>).reader;
  }
  if (!isReiterable<unknown>(source))
    return new IteratorReader(operation, claim(operation, source));
  return Array.isArray(source) && source[Symbol.iterator] === Array.prototype.values
    ? new ArrayReader(source)
    : new IteratorReader(operation, source[Symbol.iterator]());
}

/** The result of `operation` on `source`: each pass puts a new `stage` on top of a new reader. */
export function staged<T, U>(
  operation: string,
  source: Iterable<T>,
  stage: (input: Reader<T>) => Reader<U>,
): Iterable<U> {
  requireMany(operation, source);
  return new Pipeline(operation, isReiterable(source), () => stage(openReader(operation, source)));
}

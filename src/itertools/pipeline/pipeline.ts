import { claim, exhausted, isOnLoan } from "../../internal/passes/ownership.js";
import { Passes } from "../../internal/passes/passes.js";
import { REITERABLE } from "../../protocols/brands.js";
import { isReiterable } from "../../protocols/reiterable.js";
import { requireSource } from "./arguments.js";
import { Pass } from "./pass.js";
import type { Reader } from "./reader.js";
import { Relay, STAGES_PER_RELAY } from "./relay.js";
import { ArrayReader, IteratorReader } from "./source-readers.js";

/** What the functions of this folder return: `Passes` whose readers can be joined directly. */
export class Pipeline<T> extends Passes<T> {
  private claimed = false;

  /** `open` makes the reader for a pass. `depth` is the number of stages joined above it. */
  constructor(
    private readonly name: string,
    reiterable: boolean,
    readonly open: (depth: number) => Reader<T>,
  ) {
    super(name, reiterable, () => new Pass(name, this.claim().open(0)));
  }

  /** Takes the right to `open` it, which a one-shot result gives once. */
  claim(): this {
    if (this[REITERABLE]) return this;
    if (this.claimed) throw exhausted(this.name);
    this.claimed = true;
    return this;
  }
}

/** Starts to read `source`, for a stage that has `depth` others above it. It pulls nothing yet. */
export function openReader<T>(operation: string, source: Iterable<T>, depth: number): Reader<T> {
  if (source instanceof Pipeline && (source[REITERABLE] || !isOnLoan(source))) {
    const { open } = source.claim();
    return depth < STAGES_PER_RELAY ? open(depth + 1) : new Relay(operation, () => open(0));
  }
  if (!isReiterable<unknown>(source)) return readerOf(operation, claim(operation, source));
  return Array.isArray(source) && source[Symbol.iterator] === Array.prototype.values
    ? new ArrayReader(source)
    : new IteratorReader(operation, source[Symbol.iterator]());
}

/** Reads on in `iterator`. If it is a pass of ours, nobody knows how deep it goes. */
export function readerOf<T>(operation: string, iterator: Iterator<T>): Reader<T> {
  return iterator instanceof Pass
    ? new Relay<T>(operation, () => iterator)
    : new IteratorReader(operation, iterator);
}

/** The one pass over `source`, for several readers: each that gets as far sees its end or error. */
export function sharedReader<T>(operation: string, source: Iterable<T>): Reader<T> {
  return new Relay(operation, () => new Pass(operation, openReader(operation, source, 0)));
}

/** The result of `operation` on `source`: each pass puts a new `stage` on top of a new reader. */
export function staged<T, U>(
  operation: string,
  source: Iterable<T>,
  stage: (input: Reader<T>, depth: number) => Reader<U>,
): Iterable<U> {
  requireSource(operation, source);
  return new Pipeline(operation, isReiterable(source), (depth) =>
    stage(openReader(operation, source, depth), depth),
  );
}

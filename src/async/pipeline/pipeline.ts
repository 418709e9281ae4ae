import { claimAsync, exhaustedAsync } from "../../internal/iteration/ownership.js";
import { setPrinter } from "../../internal/printing/set-printer.js";
import { STAGES_PER_CHECKPOINT } from "../../itertools/pipeline/checkpoint.js";
import { isAsyncIterable } from "../../protocols/async-iterator.js";
import { REITERABLE } from "../../protocols/brands.js";
import { AsyncPass } from "./pass.js";
import { type AsyncReader, afterCheckpoint, type Eventual, failed } from "./reader.js";
import { AsyncIteratorReader, syncReader } from "./source-readers.js";
import { canReadAgain, requireSource, type Source } from "./sources.js";

/** What the functions of this folder return. It holds no position: each pass opens a new reader. */
export class AsyncPipeline<T> implements AsyncIterable<T> {
  readonly [REITERABLE]: boolean;
  private claimed = false;

  /** `open` makes the reader for a pass. `depth` is the number of stages joined above it. */
  constructor(
    readonly operation: string,
    reiterable: boolean,
    readonly open: (depth: number) => AsyncReader<T>,
  ) {
    this[REITERABLE] = reiterable;
  }

  [Symbol.asyncIterator](): AsyncPass<T> {
    return startPass(this.operation, this);
  }

  /** Takes the right to `open` it, which a one-shot result gives once. */
  claim(): this {
    if (this[REITERABLE]) return this;
    if (this.claimed) throw exhaustedAsync(this.operation);
    this.claimed = true;
    return this;
  }

  /** Its items are not there yet, and its fields are nothing to store. */
  toJSON(): never {
    throw new TypeError("JSON.stringify: got an async result; pass await toArray(result)");
  }
}

setPrinter(AsyncPipeline.prototype, function (this: AsyncPipeline<unknown>) {
  return `[${this.operation}: async, can be read ${this[REITERABLE] ? "again" : "only once"}]`;
});

/** Starts a pass over `source`. If that cannot be done, its first `next()` rejects. */
export function startPass<T>(operation: string, source: Source<T>): AsyncPass<T> {
  try {
    return new AsyncPass(openReader(operation, source, 0));
  } catch (error) {
    return new AsyncPass<T>(failed(error, []));
  }
}

/** Starts to read `source`, for a stage that has `depth` others above it. It pulls nothing yet. */
export function openReader<T>(operation: string, source: Source<T>, depth: number): AsyncReader<T> {
  if (source instanceof AsyncPipeline) {
    const { open } = source.claim();
    return depth < STAGES_PER_CHECKPOINT ? open(depth + 1) : afterCheckpoint(() => open(0));
  }
  // The guard has settled which kind of source it is.
  if (!isAsyncIterable<unknown>(source))
    return syncReader(operation, source as Iterable<Eventual<T>>);
  const items = source as AsyncIterable<Eventual<T>>;
  const iterator = canReadAgain(items)
    ? items[Symbol.asyncIterator]()
    : claimAsync(operation, items);
  const reader = new AsyncIteratorReader<T>(operation, items, iterator);
  // Nobody knows how deep a pass of ours goes.
  return iterator instanceof AsyncPass ? afterCheckpoint(() => reader) : reader;
}

/** The result of `operation` on `source`: each pass puts a new `stage` on top of a new reader. */
export function staged<T, U>(
  operation: string,
  source: Source<T>,
  stage: (input: AsyncReader<T>, depth: number) => AsyncReader<U>,
): AsyncIterable<U> {
  requireSource(operation, source);
  return new AsyncPipeline(operation, canReadAgain(source), (depth) =>
    stage(openReader(operation, source, depth), depth),
  );
}

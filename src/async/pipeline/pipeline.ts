import { claimAsync, exhaustedAsync } from "../../internal/iteration/ownership.js";
import { setPrinter } from "../../internal/printing/set-printer.js";
import { STAGES_PER_CHECKPOINT } from "../../itertools/pipeline/checkpoint.js";
import { isAsyncIterable } from "../../protocols/async-iterator.js";
import { REITERABLE } from "../../protocols/brands.js";
import { AsyncPipelineIterator } from "./pipeline-iterator.js";
import { type AsyncReader, afterCheckpoint, type Eventual, failed } from "./reader.js";
import { AsyncIteratorReader, syncReader } from "./source-readers.js";
import { canReadAgain, requireSource, type Source } from "./sources.js";

/** What the functions of this folder return. It holds no position: each iteration opens a new reader. */
export class AsyncPipeline<T> implements AsyncIterable<T> {
  readonly [REITERABLE]: boolean;
  /** Whether each item is a new array. See `new-rows.ts`. */
  newRows = false;
  private claimed = false;

  /** `open` makes the reader for an iteration. `depth` is the number of stages joined above it. */
  constructor(
    readonly operation: string,
    reiterable: boolean,
    readonly open: (depth: number) => AsyncReader<T>,
  ) {
    this[REITERABLE] = reiterable;
  }

  [Symbol.asyncIterator](): AsyncPipelineIterator<T> {
    return iterate(this.operation, this);
  }

  /** Call this before `open`. For a one-shot result, the second call throws. */
  claim(): this {
    if (this[REITERABLE]) return this;
    if (this.claimed) throw exhaustedAsync(this.operation);
    this.claimed = true;
    return this;
  }

  /** Its items are not available yet, and its fields would be of no use in JSON. */
  toJSON(): never {
    throw new TypeError("JSON.stringify: got an async result; pass await toArray(result)");
  }
}

setPrinter(AsyncPipeline.prototype, function (this: AsyncPipeline<unknown>) {
  return `[${this.operation}: async, can be read ${this[REITERABLE] ? "again" : "only once"}]`;
});

/** Starts to iterate `source`. If that cannot be done, its first `next()` rejects. */
export function iterate<T>(operation: string, source: Source<T>): AsyncPipelineIterator<T> {
  try {
    return new AsyncPipelineIterator(openReader(operation, source, 0));
  } catch (error) {
    return new AsyncPipelineIterator<T>(failed(error, []));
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
  // The pipeline behind one of our own iterators may be of any depth.
  return iterator instanceof AsyncPipelineIterator ? afterCheckpoint(() => reader) : reader;
}

/** The result of `operation` on `source`: each iteration puts a new `stage` on top of a new reader. */
export function staged<T, U>(
  operation: string,
  source: Source<T>,
  stage: (input: AsyncReader<T>, depth: number) => AsyncReader<U>,
): AsyncPipeline<U> {
  requireSource(operation, source);
  return new AsyncPipeline(operation, canReadAgain(source), (depth) =>
    stage(openReader(operation, source, depth), depth),
  );
}

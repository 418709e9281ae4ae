// How the itertools work. Each function returns a `Pipeline`, which only knows how to open a `Reader`.
// To iterate `filter(map(xs, f), g)` is to open three readers, each of which reads the one before:
//
//   ArrayReader(xs) → MapReader(f) → FilterReader(g) → PipelineIterator → the user's loop
import { LazyResult } from "../../internal/iteration/lazy-result.js";
import { makesNewRows, NEW_ROWS } from "../../internal/iteration/new-rows.js";
import { claim, isOnLoan } from "../../internal/iteration/ownership.js";
import { REITERABLE } from "../../protocols/brands.js";
import { isReiterable } from "../../protocols/reiterable.js";
import { requireSource } from "./arguments.js";
import { Checkpoint, STAGES_PER_CHECKPOINT } from "./checkpoint.js";
import { PipelineIterator } from "./pipeline-iterator.js";
import type { Reader } from "./reader.js";
import { ArrayReader, IteratorReader } from "./source-readers.js";

/** The result of a function of the itertools. */
export class Pipeline<T> extends LazyResult<T> {
  readonly [REITERABLE]: boolean;
  readonly [NEW_ROWS]: boolean;

  /** `open` makes the reader for one iteration. `depth` counts the stages that will read from it. */
  constructor(
    readonly operation: string,
    reiterable: boolean,
    newRows: boolean,
    readonly open: (depth: number) => Reader<T>,
  ) {
    super();
    this[REITERABLE] = reiterable;
    this[NEW_ROWS] = newRows;
  }

  protected start(): PipelineIterator<T> {
    return new PipelineIterator(this.operation, this.open(0));
  }
}

/** Makes the reader of an operation, given the reader of its source. */
type MakeStage<T, U> = (input: Reader<T>, depth: number) => Reader<U>;

/** The result of `operation` on one `source`. It is re-iterable if `source` is. */
export function pipe<T, U>(
  operation: string,
  source: Iterable<T>,
  makeStage: MakeStage<T, U>,
  newRows = false,
): Pipeline<U> {
  // A pipeline is a valid source, and checking that is much of the cost of a short one.
  const isPipeline = source instanceof Pipeline;
  if (!isPipeline) requireSource(operation, source);
  const reiterable = isPipeline ? source[REITERABLE] : isReiterable(source);
  return new Pipeline(operation, reiterable, newRows, (depth) =>
    makeStage(openReader(operation, source, depth), depth),
  );
}

/** `pipe`, for an operation that gives some of the source's items unchanged. */
export function pipeSubset<T>(operation: string, source: Iterable<T>, makeStage: MakeStage<T, T>) {
  return pipe(operation, source, makeStage, makesNewRows(source));
}

/** `pipe`, for an operation whose every item is a new array of a fixed shape. */
export function pipeRows<T, U>(operation: string, source: Iterable<T>, makeStage: MakeStage<T, U>) {
  return pipe(operation, source, makeStage, true);
}

/** Starts an iteration of `source`, without reading an item yet. */
export function openReader<T>(operation: string, source: Iterable<T>, depth: number): Reader<T> {
  if (source instanceof Pipeline && (source[REITERABLE] || !isOnLoan(source))) {
    source.claim();
    if (depth < STAGES_PER_CHECKPOINT) return source.open(depth + 1);
    return new Checkpoint(operation, () => source.open(0));
  }
  if (!isReiterable<unknown>(source)) return readerOf(operation, claim(operation, source));
  return Array.isArray(source) && source[Symbol.iterator] === Array.prototype.values
    ? new ArrayReader(source)
    : new IteratorReader(operation, source[Symbol.iterator]());
}

/** Reads the rest of `iterator`. One of our own gets a checkpoint, since its depth is unknown. */
export function readerOf<T>(operation: string, iterator: Iterator<T>): Reader<T> {
  return iterator instanceof PipelineIterator
    ? new Checkpoint<T>(operation, () => iterator)
    : new IteratorReader(operation, iterator);
}

/** One iteration of `source` for several consumers. It repeats its end, or its error, to each. */
export function sharedReader<T>(operation: string, source: Iterable<T>): Reader<T> {
  const open = () => new PipelineIterator(operation, openReader(operation, source, 0));
  return new Checkpoint(operation, open);
}

import { LazyResult } from "../../internal/iteration/lazy-result.js";
import { makesNewRows, NEW_ROWS } from "../../internal/iteration/new-rows.js";
import { claim, exhausted, isOnLoan } from "../../internal/iteration/ownership.js";
import { REITERABLE } from "../../protocols/brands.js";
import { isReiterable } from "../../protocols/reiterable.js";
import { requireSource } from "./arguments.js";
import { Checkpoint, STAGES_PER_CHECKPOINT } from "./checkpoint.js";
import { Pass } from "./pass.js";
import { type Reader, stage } from "./reader.js";
import { ArrayReader, IteratorReader } from "./source-readers.js";

/** What the functions of this folder return: `LazyResult` whose readers can be joined directly. */
export class Pipeline<T> extends LazyResult<T> {
  /**
   * Whether its items are new rows: yes, no, as those of the sources listed are, or, where a callback
   * gives its sources, not so far.
   */
  rows: boolean | readonly unknown[] | "not so far" = false;
  private claimed = false;

  /** `open` makes the reader for a pass. `depth` is the number of stages joined above it. */
  constructor(
    operation: string,
    reiterable: boolean,
    readonly open: (depth: number) => Reader<T>,
  ) {
    super(operation, reiterable, startPass<T>);
  }

  /** Takes the right to `open` it, which a one-shot result gives once. */
  claim(): this {
    if (this[REITERABLE]) return this;
    if (this.claimed) throw exhausted(this.operation);
    this.claimed = true;
    return this;
  }

  get [NEW_ROWS](): boolean {
    return typeof this.rows === "boolean" ? this.rows : findNewRows(this);
  }

  set [NEW_ROWS](rows: boolean) {
    this.rows = rows;
  }
}

function startPass<T>(this: Pipeline<T>): Pass<T> {
  return new Pass(this.operation, this.claim().open(0));
}

/** Follows the sources that `result` passes on. The answer is kept, unless it may yet change. */
function findNewRows(result: Pipeline<unknown>): boolean {
  let mayChange = false;
  const reached = new Set<unknown>([result]);
  for (const source of reached) {
    const rows = rowsOf(source);
    if (rows === true) return true;
    if (rows === "not so far") mayChange = true;
    else if (rows) for (const below of rows) reached.add(below);
  }
  if (!mayChange && !Object.isFrozen(result)) result.rows = false;
  return false;
}

function rowsOf(source: unknown): Pipeline<unknown>["rows"] {
  if (source instanceof Pipeline) return source.rows;
  // What `flatten` gives is known only as it is read.
  return makesNewRows(source) || (source instanceof LazyResult && "not so far");
}

/** `result`, whose items are those of `sources`: new rows, if those of any source are. */
export function passingOn<T>(sources: readonly unknown[], result: Pipeline<T>): Pipeline<T> {
  result.rows = sources;
  return result;
}

/** Starts to read `source`, which a callback has given to `result`, and notes if it gives new rows. */
export function openGiven<T>(result: Pipeline<T>, source: Iterable<T>, depth: number): Reader<T> {
  const input = openReader(result.operation, source, depth);
  if (makesNewRows(source)) result.rows = true;
  if (typeof rowsOf(source) === "boolean") return input;
  // Its answer may change with any row.
  return stage(input, () => {
    const item = input.read();
    if (Array.isArray(item) && makesNewRows(source)) result.rows = true;
    return item;
  });
}

/** Starts to read `source`, for a stage that has `depth` others above it. It pulls nothing yet. */
export function openReader<T>(operation: string, source: Iterable<T>, depth: number): Reader<T> {
  if (source instanceof Pipeline && (source[REITERABLE] || !isOnLoan(source))) {
    const { open } = source.claim();
    return depth < STAGES_PER_CHECKPOINT
      ? open(depth + 1)
      : new Checkpoint(operation, () => open(0));
  }
  if (!isReiterable<unknown>(source)) return readerOf(operation, claim(operation, source));
  return Array.isArray(source) && source[Symbol.iterator] === Array.prototype.values
    ? new ArrayReader(source)
    : new IteratorReader(operation, source[Symbol.iterator]());
}

/** Reads on in `iterator`. If it is a pass of ours, nobody knows how deep it goes. */
export function readerOf<T>(operation: string, iterator: Iterator<T>): Reader<T> {
  return iterator instanceof Pass
    ? new Checkpoint<T>(operation, () => iterator)
    : new IteratorReader(operation, iterator);
}

/** The one pass over `source`, for several readers: each that gets as far sees its end or error. */
export function sharedReader<T>(operation: string, source: Iterable<T>): Reader<T> {
  return new Checkpoint(operation, () => new Pass(operation, openReader(operation, source, 0)));
}

/** The result of `operation` on `source`: each pass puts a new stage on top of a new reader. */
export function staged<T, U>(
  operation: string,
  source: Iterable<T>,
  makeStage: (input: Reader<T>, depth: number) => Reader<U>,
): Pipeline<U> {
  requireSource(operation, source);
  return new Pipeline(operation, isReiterable(source), (depth) =>
    makeStage(openReader(operation, source, depth), depth),
  );
}

// Lets a loop nest pipelines to any depth. A pipeline of ordinary depth is never interrupted.
//
// A stage reads its input by calling it, so thousands of stages would overflow the call stack. A deep
// pipeline therefore has a checkpoint after every few stages. When too many checkpoints are on the
// stack, the next one throws an `Interruption`. `readThrough` catches that, lets the checkpoint fetch
// its item on an empty stack, and then repeats the read.
import { type END, type Inputs, type Reader, reentered } from "./reader.js";

/** How many stages may call each other directly, between two checkpoints. */
export const STAGES_PER_CHECKPOINT = 32;

const MAX_CHECKPOINTS_ON_STACK = 8;
let checkpointsOnStack = 0;

/** Stops a read until `checkpoint` has fetched its item. It never reaches a user. */
export class Interruption {
  readonly busy: { release(): void }[] = [];

  constructor(readonly checkpoint: Checkpoint<unknown>) {}

  /** Keeps `reader` in mid-read until the item is fetched, so that no callback can advance it. */
  keepingBusy(reader: { release(): void }): this {
    this.busy.push(reader);
    return this;
  }
}

/**
 * A reader at which a read can start again on an empty stack. It opens its input when it first needs
 * it. If opening or reading throws, every later read throws the same error.
 */
export class Checkpoint<T> implements Reader<T> {
  input: Reader<T> | undefined;
  private fetched: { readonly item: T | typeof END } | undefined;
  private failure: { readonly error: unknown } | undefined;
  private reading = false;

  constructor(
    private readonly operation: string,
    private readonly open: () => Reader<T>,
  ) {}

  read(): T | typeof END {
    const { fetched, failure } = this;
    if (failure) throw failure.error;
    // This is the caller's mistake, so it is not kept as a failure of the input.
    if (this.reading) throw reentered(this.operation);
    if (fetched) {
      this.fetched = undefined;
      return fetched.item;
    }
    if (checkpointsOnStack >= MAX_CHECKPOINTS_ON_STACK) throw new Interruption(this);
    return this.readInput();
  }

  /** An input that was never read is opened too, since its sources may hold something open. */
  close(): Inputs {
    return this.input ?? (this.failure ? undefined : this.open());
  }

  /** Gets an item or an error ready for `read`. If it is interrupted, it returns the interruption. */
  fetch(): Interruption | undefined {
    try {
      this.fetched = { item: this.readInput() };
    } catch (error) {
      if (error instanceof Interruption) return error;
    }
    return undefined;
  }

  release(): void {
    this.reading = false;
  }

  private readInput(): T | typeof END {
    this.reading = true;
    checkpointsOnStack++;
    try {
      this.input ??= this.open();
      const item = this.input.read();
      this.release();
      return item;
    } catch (error) {
      if (error instanceof Interruption) throw error.keepingBusy(this);
      this.failure = { error };
      throw error;
    } finally {
      checkpointsOnStack--;
    }
  }
}

/** The next item of `reader`, however deep its pipeline is. */
export function readThrough<T>(reader: Reader<T>): T | typeof END {
  for (;;) {
    try {
      return reader.read();
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      fetchDeepestFirst(error);
    }
  }
}

function fetchDeepestFirst(first: Interruption): void {
  const waiting = [first];
  for (let last = waiting.pop(); last; last = waiting.pop()) {
    const deeper = last.checkpoint.fetch();
    if (deeper) waiting.push(last, deeper);
    else for (const reader of last.busy) reader.release();
  }
}

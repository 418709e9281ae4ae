// A stage reads its input by calling it, which is fast, but a loop can nest more stages than the
// stack has room for. So a deep pipeline has checkpoints along it. One that finds too many others
// above it throws an `Interruption` to `readThrough`, which lets it fetch its item with the stack
// empty, and then repeats the read. A pipeline of ordinary depth is not interrupted.
import { type END, type Inputs, type Reader, reentered } from "./reader.js";

/** How many stages may be joined directly, between two checkpoints. */
export const STAGES_PER_CHECKPOINT = 32;

const MOST_CHECKPOINTS_ON_STACK = 8;
let checkpointsOnStack = 0;

/** A read that is cut short until `checkpoint` has fetched its item. It never reaches a user. */
export class Interruption {
  /** What was being read stays busy meanwhile, so that no callback gets in between. */
  readonly releases: (() => void)[] = [];

  constructor(readonly checkpoint: Checkpoint<unknown>) {}
}

/**
 * A joint where a read can start again from an empty stack. It opens its input when first needed, and
 * if that fails, throws the same error to every later read.
 */
export class Checkpoint<T> implements Reader<T> {
  private input: Reader<T> | undefined;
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
    // The mistake of one reader, which is no failure of the input.
    if (this.reading) throw reentered(this.operation);
    if (fetched) {
      this.fetched = undefined;
      return fetched.item;
    }
    if (checkpointsOnStack >= MOST_CHECKPOINTS_ON_STACK) throw new Interruption(this);
    return this.readInput();
  }

  /** An input that nobody has read is opened too, since its sources may hold something open. */
  close(): Inputs {
    return this.input ?? (this.failure ? undefined : this.open());
  }

  /** Gets an item or an error ready for `read`, unless that is interrupted in its turn. */
  fetch(): Interruption | undefined {
    try {
      this.fetched = { item: this.readInput() };
    } catch (error) {
      if (error instanceof Interruption) return error;
    }
    return undefined;
  }

  private readInput(): T | typeof END {
    this.reading = true;
    checkpointsOnStack++;
    try {
      this.input ??= this.open();
      const item = this.input.read();
      this.reading = false;
      return item;
    } catch (error) {
      if (error instanceof Interruption) error.releases.push(() => this.release());
      else this.failure = { error };
      throw error;
    } finally {
      checkpointsOnStack--;
    }
  }

  private release(): void {
    this.reading = false;
  }
}

/** The next item of `reader`, however deep the pipeline below it is. */
export function readThrough<T>(reader: Reader<T>): T | typeof END {
  for (;;) {
    try {
      return reader.read();
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      fetchFromBelow(error);
    }
  }
}

function fetchFromBelow(first: Interruption): void {
  const waiting = [first];
  for (let last = waiting.pop(); last; last = waiting.pop()) {
    const deeper = last.checkpoint.fetch();
    if (deeper) waiting.push(last, deeper);
    else for (const release of last.releases) release();
  }
}

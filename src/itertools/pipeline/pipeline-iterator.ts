import { IteratorBase } from "../../internal/iteration/engine-iterator.js";
import { Interruption, readThrough } from "./checkpoint.js";
import {
  afterClosingDown,
  closeDown,
  END,
  type Inputs,
  isEnd,
  type Reader,
  reentered,
} from "./reader.js";

/**
 * The iterator that users get from a pipeline. At the end, on an error or on early exit, it closes
 * its input once, and from then on it is done.
 */
export class PipelineIterator<T> extends IteratorBase<T> implements Reader<T> {
  private state: "idle" | "reading" | "done" = "idle";

  constructor(
    private readonly operation: string,
    readonly input: Reader<T>,
  ) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    const item = readThrough(this);
    const done = isEnd(item);
    return this.step(done, done ? undefined : item);
  }

  override return(): IteratorResult<T, undefined> {
    closeDown(this);
    return { done: true, value: undefined };
  }

  read(): T | typeof END {
    if (this.state === "done") return END;
    if (this.state === "reading") throw reentered(this.operation);
    this.state = "reading";
    let item: T | typeof END;
    try {
      item = this.input.read();
    } catch (error) {
      if (error instanceof Interruption) throw error.keepingBusy(this);
      this.release();
      throw afterClosingDown(this, error);
    }
    this.release();
    if (isEnd(item)) closeDown(this.close());
    return item;
  }

  release(): void {
    this.state = "idle";
  }

  close(): Inputs {
    if (this.state === "done") return undefined;
    if (this.state === "reading") throw reentered(this.operation);
    this.state = "done";
    return this.input;
  }
}

/** `input`, made safe to read after its end and to close twice. It is closed as soon as it ends. */
export function fused<T>(operation: string, input: Reader<T>): Reader<T> {
  return new PipelineIterator(operation, input);
}

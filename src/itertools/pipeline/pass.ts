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
 * One pass over a result: the iterator that users see. However it ends, it closes its input once, and
 * stays ended. For that, it also serves as the input of a stage that reads on after the end.
 */
export class Pass<T> extends IteratorBase<T> implements Reader<T> {
  private state: "idle" | "reading" | "over" = "idle";

  constructor(
    private readonly operation: string,
    private readonly input: Reader<T>,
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
    if (this.state === "over") return END;
    if (this.state === "reading") throw reentered(this.operation);
    this.state = "reading";
    let item: T | typeof END;
    try {
      item = this.input.read();
    } catch (error) {
      throw this.stoppedBy(error);
    }
    this.state = "idle";
    if (isEnd(item)) closeDown(this);
    return item;
  }

  close(): Inputs {
    if (this.state === "over") return undefined;
    if (this.state === "reading") throw reentered(this.operation);
    this.state = "over";
    return this.input;
  }

  private stoppedBy(error: unknown): unknown {
    const release = () => {
      this.state = "idle";
    };
    if (error instanceof Interruption) {
      error.releases.push(release);
      return error;
    }
    release();
    return afterClosingDown(this, error);
  }
}

import { type Abortable, untilAborted } from "../../internal/iteration/abort.js";
import { requireIterator, requireStep } from "../../internal/iteration/steps.js";
import { readThrough } from "../../itertools/pipeline/checkpoint.js";
import { openReader } from "../../itertools/pipeline/pipeline.js";
import { PipelineIterator } from "../../itertools/pipeline/pipeline-iterator.js";
import { closeDown, END } from "../../itertools/pipeline/reader.js";
import { members } from "../../protocols/support/members.js";
import { type AsyncReader, type Eventual, isMore, isPending, type Step } from "./reader.js";

/** Reads a sync `source` as the itertools do, and waits for any item that is a promise. */
export function syncReader<T>(operation: string, source: Iterable<Eventual<T>>): AsyncReader<T> {
  const pass = new PipelineIterator(operation, openReader(operation, source, 0));
  return { read: async () => readThrough(pass), close: async () => closeDown(pass) };
}

/** Reads any async iterator. As in `for await`, one that has ended or failed is not closed. */
export class AsyncIteratorReader<T> implements AsyncReader<T> {
  private state: "unread" | "reading" | "idle" | "over" = "unread";
  private closing: Promise<void> | undefined;

  constructor(
    private readonly operation: string,
    private readonly source: object,
    private readonly iterator: AsyncIterator<Eventual<T>>,
  ) {
    requireIterator(operation, iterator);
  }

  read(): Promise<T | typeof END> {
    return this.readWith(itself);
  }

  async readWith<U>(step: Step<T, U>): Promise<U | typeof END> {
    while (!this.closing && this.state !== "over") {
      let value: Eventual<T>;
      this.state = "reading";
      try {
        const result = await this.iterator.next();
        requireStep(this.operation, result);
        if (result.done) break;
        value = result.value;
      } catch (error) {
        this.state = "over";
        throw error;
      }
      this.state = "idle";
      const made = step(isPending(value) ? await value : value);
      const outcome = isPending(made) ? await made : made;
      if (!isMore(outcome)) return outcome;
    }
    this.state = "over";
    return END;
  }

  close(signal?: Abortable): Promise<void> {
    this.closing ??= this.closeIterator();
    return this.state === "reading" ? untilAborted(signal, this.closing) : this.closing;
  }

  private async closeIterator(): Promise<void> {
    if (this.state === "over") return;
    // The iterator of a Node stream lets go of it only when returned between two reads.
    if (this.state !== "idle" && isNodeStream(this.source)) this.source.destroy();
    await this.iterator.return?.();
  }
}

function isNodeStream(source: object): source is { destroy(): void } {
  const { destroy, pipe } = members(source);
  return typeof destroy === "function" && typeof pipe === "function";
}

function itself<T>(item: T): T {
  return item;
}

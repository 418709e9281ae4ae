import { untilAborted } from "../../internal/iteration/abort.js";
import { requireIterator, requireStep } from "../../internal/iteration/steps.js";
import { readThrough } from "../../itertools/pipeline/checkpoint.js";
import { openReader } from "../../itertools/pipeline/pipeline.js";
import { PipelineIterator } from "../../itertools/pipeline/pipeline-iterator.js";
import { closeDown, END } from "../../itertools/pipeline/reader.js";
import { adoptNodeStream, destroyNodeStream, type NodeStream } from "./node-stream.js";
import {
  type AsyncReader,
  type CloseOptions,
  type Eventual,
  isMore,
  isPending,
  type Step,
} from "./reader.js";

/** Reads a sync `source` as the itertools do, and waits for any item that is a promise. */
export function syncReader<T>(operation: string, source: Iterable<Eventual<T>>): AsyncReader<T> {
  const iterator = new PipelineIterator(operation, openReader(operation, source, 0));
  return { read: async () => readThrough(iterator), close: async () => closeDown(iterator) };
}

/** Reads any async iterator. As in `for await`, one that has ended or failed is not closed. */
export class AsyncIteratorReader<T> implements AsyncReader<T> {
  private state: "unread" | "reading" | "idle" | "over" = "unread";
  private readonly stream: NodeStream | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    private readonly operation: string,
    source: object,
    private readonly iterator: AsyncIterator<Eventual<T>>,
  ) {
    requireIterator(operation, iterator);
    this.stream = adoptNodeStream(source);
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
        // Destroying a stream makes its read fail with "Premature close".
        if (this.closing && this.stream) return END;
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

  close({ signal }: CloseOptions): Promise<void> {
    this.closing ??= this.closeIterator();
    return this.state === "reading" ? untilAborted(signal, this.closing) : this.closing;
  }

  private async closeIterator(): Promise<void> {
    if (this.state === "over") return;
    if (this.stream && this.state !== "idle") destroyNodeStream(this.stream);
    await this.iterator.return?.();
  }
}

function itself<T>(item: T): T {
  return item;
}

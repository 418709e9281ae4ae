import { END, isEnd } from "../../itertools/pipeline/reader.js";
import type { AsyncReader, CloseOptions } from "./reader.js";

/**
 * The stage behind `batched` with `maxWait`. A read of the input cannot be taken back when the time
 * is up, so the filling goes on in the background, into the next batch, until that one is full.
 */
export class TimedBatchReader<T> implements AsyncReader<T[]> {
  private batch: T[] = [];
  /** Runs from the arrival of the first item of `batch`. */
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether `batch` is to be given as it is. */
  private due = false;
  private filling = false;
  private ended = false;
  private closed = false;
  private failure: { readonly error: unknown } | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly input: AsyncReader<T>,
    private readonly size: number,
    private readonly maxWait: number,
  ) {}

  async read(): Promise<T[] | typeof END> {
    if (this.closed) return END;
    if (!this.due && !this.ended) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        if (!this.filling) void this.fill();
      });
    }
    const { batch, failure } = this;
    this.batch = [];
    this.due = false;
    if (failure && batch.length === 0) throw failure.error;
    if (this.ended && !failure && !this.closed) await this.input.close({});
    return batch.length > 0 ? batch : END;
  }

  close(options: CloseOptions): Promise<void> {
    this.closed = true;
    // A waiting read gets the items at hand. Only if there are none does it wait for the source.
    const finishRead = options.finishRead === true && this.batch.length === 0;
    if (!finishRead) this.release();
    return this.input.close({ ...options, finishRead });
  }

  private async fill(): Promise<void> {
    this.filling = true;
    try {
      while (!this.ended && !this.closed && this.batch.length < this.size) {
        const item = await this.input.read();
        if (isEnd(item)) this.ended = true;
        else if (this.batch.push(item) === 1 && !this.closed) {
          this.timer = setTimeout(() => this.release(), this.maxWait);
        }
      }
    } catch (error) {
      this.ended = true;
      this.failure = { error };
    }
    this.filling = false;
    this.release();
  }

  private release(): void {
    clearTimeout(this.timer);
    this.due = true;
    this.wake?.();
  }
}

import { type Abortable, unlessAborted } from "../../internal/iteration/abort.js";
import { END, isEnd } from "../../itertools/pipeline/reader.js";
import type { AsyncReader, Eventual } from "./reader.js";

type Outcome<U> = Promise<U | typeof END>;

/**
 * The stage behind a `map` with options. Each read allows one more call to start, and the first allows
 * `concurrency`: so no more than that many are running or waiting to be read. The input is pulled
 * beside the reads, so that a quiet source holds back no result.
 */
export class ConcurrentMapReader<T, U> implements AsyncReader<U> {
  /** By position: what has been started and not yet read. An error or `END` is the last that counts. */
  private readonly outcomes = new Map<number, Outcome<U>>();
  private asked = 0;
  private started = 0;
  private pulling = false;
  private stopped = false;
  /** The read that is waiting for its call to start. */
  private waiting: ((outcome: Outcome<U>) => void) | undefined;

  constructor(
    private readonly input: AsyncReader<T>,
    private readonly transform: (item: T, index: number) => Eventual<U>,
    private readonly concurrency: number,
    private readonly signal: Abortable | undefined,
  ) {}

  read(): Outcome<U> {
    return this.signal ? unlessAborted(this.signal, () => this.next()) : this.next();
  }

  close(signal?: Abortable): Promise<void> {
    this.stopped = true;
    return this.input.close(signal?.aborted ? signal : (this.signal ?? signal));
  }

  private next(): Outcome<U> {
    const position = this.asked++;
    const outcome = this.outcomes.get(position);
    this.outcomes.delete(position);
    if (!this.pulling) void this.pull();
    return (
      outcome ??
      new Promise((resolve) => {
        this.waiting = resolve;
      })
    );
  }

  private async pull(): Promise<void> {
    this.pulling = true;
    try {
      while (this.mayStart() && this.started < this.asked - 1 + this.concurrency) {
        const item = await this.input.read();
        if (!this.mayStart()) break;
        if (isEnd(item)) this.finish(Promise.resolve(END));
        else this.start(item);
      }
    } catch (error) {
      this.finish(Promise.reject(error));
    }
    this.pulling = false;
  }

  private mayStart(): boolean {
    return !this.stopped && !this.signal?.aborted;
  }

  private start(item: T): void {
    const { transform } = this;
    this.add(Promise.resolve(transform(item, this.started)));
  }

  private finish(outcome: Outcome<U>): void {
    this.stopped = true;
    this.add(outcome);
  }

  private add(outcome: Outcome<U>): void {
    // This also handles a rejection that the reader never gets to.
    outcome.catch(this.stop);
    const position = this.started++;
    if (position < this.asked) this.waiting?.(outcome);
    else this.outcomes.set(position, outcome);
  }

  private readonly stop = () => {
    this.stopped = true;
  };
}

import { END, isEnd } from "../../itertools/pipeline/reader.js";
import type { MapSettings } from "./map-options.js";
import { type AsyncReader, type CloseOptions, type Eventual, ignore } from "./reader.js";

type Outcome<U> = Eventual<U | typeof END>;

/**
 * The stage behind a `map` with options. The first read lets `concurrency` calls start, and each later
 * read one more. So at most that many are running or waiting to be read. The input is read in the
 * background, so that a quiet source holds back no finished result.
 *
 * Read number `n` gets the outcome at position `n`. A call takes its position when it starts or, with
 * `ordered: false`, when it finishes. The end or the error of the input comes after all the calls.
 */
export class ConcurrentMapReader<T, U> implements AsyncReader<U> {
  /** The outcomes that have not been read, by position. */
  private readonly outcomes = new Map<number, Outcome<U>>();
  private asked = 0;
  private started = 0;
  private finished = 0;
  /** How many calls may have started by now. */
  private allowed: number;
  private pulling = false;
  private stopped = false;
  private closed = false;
  /** Answers the read whose position is still empty. */
  private answer: ((outcome: Outcome<U>) => void) | undefined;

  constructor(
    private readonly input: AsyncReader<T>,
    private readonly transform: (item: T, index: number) => Eventual<U>,
    private readonly settings: MapSettings,
  ) {
    this.allowed = settings.concurrency - 1;
  }

  read(): Promise<U | typeof END> {
    if (this.closed) return Promise.resolve(END);
    const position = this.asked++;
    this.allowed++;
    const outcome = this.outcomes.get(position) as Outcome<U>;
    // An outcome may be `undefined`, so it is `delete` that says whether there was one.
    const result = this.outcomes.delete(position)
      ? Promise.resolve(outcome)
      : new Promise<U | typeof END>((resolve) => {
          this.answer = resolve;
        });
    if (!this.pulling) void this.pull();
    return result;
  }

  close({ finishRead = false, signal }: CloseOptions): Promise<void> {
    this.closed = true;
    // One more call may start, and only if the user's read has none to wait for.
    this.allowed = finishRead ? this.asked : 0;
    if (!finishRead) this.answer?.(END);
    return this.input.close({ finishRead: this.mayStart(), signal });
  }

  private mayStart(): boolean {
    return this.started < this.allowed && !this.stopped && !this.settings.signal?.aborted;
  }

  private async pull(): Promise<void> {
    this.pulling = true;
    try {
      while (this.mayStart()) {
        const item = await this.input.read();
        if (!this.mayStart()) break;
        if (isEnd(item)) this.endWith(END);
        else this.start(item);
      }
    } catch (error) {
      this.endWith(rejection(error));
    }
    this.pulling = false;
  }

  private start(item: T): void {
    const index = this.started++;
    const call = this.call(item, index);
    if (this.settings.ordered) {
      call.catch(this.stop);
      this.put(index, call);
    } else {
      call.then(this.putFinished, () => {
        this.stop();
        this.putFinished(call);
      });
    }
  }

  private call(item: T, index: number): Promise<U> {
    const { transform } = this;
    try {
      return Promise.resolve(transform(item, index));
    } catch (error) {
      this.stop();
      return Promise.reject(error);
    }
  }

  private endWith(outcome: Outcome<U>): void {
    this.stop();
    this.put(this.started, outcome);
  }

  private put(position: number, outcome: Outcome<U>): void {
    if (position < this.asked) this.answer?.(outcome);
    else this.outcomes.set(position, outcome);
  }

  private readonly putFinished = (outcome: Outcome<U>) => this.put(this.finished++, outcome);

  private readonly stop = () => {
    this.stopped = true;
  };
}

/** A rejected promise that is not reported as unhandled if the reader leaves before it gets there. */
function rejection(error: unknown): Promise<never> {
  const rejected = Promise.reject(error);
  rejected.catch(ignore);
  return rejected;
}

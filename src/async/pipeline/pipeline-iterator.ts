import { type END, isEnd } from "../../itertools/pipeline/reader.js";
import { AbstractAsyncIterator } from "../../mixins/abstract-async-iterator.js";
import { type AsyncReader, ignore, microtasksUntil } from "./reader.js";

type Answer<T> = Promise<IteratorResult<T, undefined>>;

/**
 * The iterator that users see. Calls of `next` are answered in order, but `return` does not wait for
 * a quiet source. However the iteration ends, the input is closed once, and that is waited for.
 */
export class AsyncPipelineIterator<T> extends AbstractAsyncIterator<T> {
  private unanswered = 0;
  private lastAnswer: Promise<unknown> = Promise.resolve();
  private returning: Promise<void> | undefined;
  private closing: Promise<void> | undefined;

  constructor(private readonly input: AsyncReader<T>) {
    super();
  }

  next(): Answer<T> {
    if (this.returning) return Promise.allSettled([this.returning, this.lastAnswer]).then(done);
    const answer =
      this.unanswered++ === 0 ? this.answer() : this.lastAnswer.then(this.answer, this.answer);
    this.lastAnswer = answer;
    return answer;
  }

  override return(): Answer<T> {
    this.returning = this.returning?.catch(ignore) ?? this.answerThenClose();
    return this.returning.then(done);
  }

  /** An earlier `next` may need several reads, as in `drop`. It gets them if they involve no waiting. */
  private async answerThenClose(): Promise<void> {
    if (this.unanswered > 0) await microtasksUntil(() => this.unanswered === 0);
    await this.close(this.unanswered > 0);
  }

  private readonly answer = (): Answer<T> =>
    this.closing ? this.end() : this.input.read().then(this.give, this.fail);

  private readonly give = (item: T | typeof END): IteratorResult<T, undefined> | Answer<T> => {
    if (isEnd(item)) return this.end();
    this.unanswered--;
    return { done: false, value: item };
  };

  private readonly fail = async (error: unknown): Promise<never> => {
    // As in `for await`, the first error is thrown, and not a failure to clean up after it.
    await this.end().catch(ignore);
    throw error;
  };

  private async end(): Answer<T> {
    try {
      await this.close(false);
      return done();
    } finally {
      this.unanswered--;
    }
  }

  /** Every caller waits for the sources to close, but only the first is told of a failure. */
  private close(finishRead: boolean): Promise<void> {
    if (this.closing) return this.closing.catch(ignore);
    // A microtask later, since a source may be the caller, and a running generator cannot be closed.
    this.closing = Promise.resolve().then(() => this.input.close({ finishRead }));
    return this.closing;
  }
}

function done(): IteratorReturnResult<undefined> {
  return { done: true, value: undefined };
}

import { type END, isEnd } from "../../itertools/pipeline/reader.js";
import { AbstractAsyncIterator } from "../../mixins/abstract-async-iterator.js";
import type { AsyncReader } from "./reader.js";

type Answer<T> = Promise<IteratorResult<T, undefined>>;

/**
 * One pass over a result: the iterator that users see. It answers calls in the order that they were
 * made, and however it ends, closes its input and waits for that.
 */
export class AsyncPass<T> extends AbstractAsyncIterator<T> {
  private over = false;
  private unanswered = 0;
  private lastAnswer: Promise<unknown> = Promise.resolve();

  constructor(private readonly input: AsyncReader<T>) {
    super();
  }

  next(): Answer<T> {
    return this.inTurn(true);
  }

  override return(): Answer<T> {
    return this.inTurn(false);
  }

  private inTurn(wantsItem: boolean): Answer<T> {
    const answer = this.unanswered++ === 0 ? this.answer(wantsItem) : this.later(wantsItem);
    this.lastAnswer = answer;
    return answer;
  }

  private later(wantsItem: boolean): Answer<T> {
    const answer = () => this.answer(wantsItem);
    return this.lastAnswer.then(answer, answer);
  }

  private answer(wantsItem: boolean): Answer<T> {
    return wantsItem && !this.over ? this.input.read().then(this.give, this.fail) : this.end();
  }

  private readonly give = (item: T | typeof END): IteratorResult<T, undefined> | Answer<T> => {
    if (isEnd(item)) return this.end();
    this.unanswered--;
    return { done: false, value: item };
  };

  private readonly fail = async (error: unknown): Promise<never> => {
    // As in `for await`, the cause outranks a failure to clean up after it.
    await this.end().catch(() => {});
    throw error;
  };

  private async end(): Answer<T> {
    const wasOpen = !this.over;
    this.over = true;
    try {
      if (wasOpen) await this.input.close();
      return { done: true, value: undefined };
    } finally {
      this.unanswered--;
    }
  }
}

import { isEnd } from "../../itertools/pipeline/reader.js";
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

  private async answer(wantsItem: boolean): Answer<T> {
    try {
      if (wantsItem && !this.over) {
        const item = await this.input.read();
        if (!isEnd(item)) return { done: false, value: item };
      }
      await this.close();
      return { done: true, value: undefined };
    } catch (error) {
      // As in `for await`, the cause outranks a failure to clean up after it.
      await this.close().catch(() => {});
      throw error;
    } finally {
      this.unanswered--;
    }
  }

  private async close(): Promise<void> {
    if (this.over) return;
    this.over = true;
    await this.input.close();
  }
}

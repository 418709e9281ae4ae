import type { Abortable } from "../../internal/iteration/abort.js";
import { END } from "../../itertools/pipeline/reader.js";
import { isAwaitable } from "../../protocols/awaitable.js";
import { isObject } from "../../protocols/support/members.js";

/** A value, or a promise of one. */
export type Eventual<T> = T | PromiseLike<T>;

/** Whether `value` has to be waited for. Not waiting for the others saves each a turn in the queue. */
export function isPending<T>(value: Eventual<T>): value is PromiseLike<T> {
  return isObject(value) && isAwaitable(value);
}

/** What a `Step` gives when it needs another item. */
export const MORE: unique symbol = /* @__PURE__ */ Symbol("more");

/** Whether a `Step` has given `MORE`. */
export function isMore(value: unknown): value is typeof MORE {
  return typeof value === "symbol" && value === MORE;
}

/** What a stage does with one item of its input: it gives one of its own, ends, or wants `MORE`. */
export type Step<T, U> = (item: T) => Eventual<U | typeof END | typeof MORE>;

/**
 * An async iterator stripped for use between the stages of a pipeline. Reads never overlap, and none
 * follows an error or the end; but a concurrent `map` may close its input while a read is under way.
 */
export interface AsyncReader<T> {
  /** The next item, or `END`. It fails only by rejecting. Once closed, it starts no new work. */
  read(): Promise<T | typeof END>;
  /** Reads until `step` gives something. A reader that can do so with one promise the less has it. */
  readWith?<U>(step: Step<T, U>): Promise<U | typeof END>;
  /**
   * Closes whatever is open below; called again, it closes nothing twice. A source in the middle of a
   * read may take for ever over that, so it is waited for only until `signal` is aborted.
   */
  close(signal?: Abortable): Promise<void>;
}

/** Closes all of `readers`, and then rejects with the first error, if any of them failed. */
export async function closeAll(
  readers: readonly AsyncReader<unknown>[],
  signal?: Abortable,
): Promise<void> {
  for (const outcome of await Promise.allSettled(readers.map((reader) => reader.close(signal)))) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
}

/** The reader for a pass that could not start because of `error`, having `opened` some sources. */
export function failed(
  error: unknown,
  opened: readonly AsyncReader<unknown>[],
): AsyncReader<never> {
  return { read: () => Promise.reject(error), close: () => closeAll(opened) };
}

/** The reader that `open` makes, opened, read and closed from an empty stack. */
export function afterCheckpoint<T>(open: () => AsyncReader<T>): AsyncReader<T> {
  const input = Promise.resolve()
    .then(open)
    .catch((error) => failed(error, []));
  let closed = false;
  return {
    read: () => input.then((reader) => (closed ? END : reader.read())),
    close(signal) {
      closed = true;
      return input.then((reader) => reader.close(signal));
    },
  };
}

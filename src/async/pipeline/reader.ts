import type { Abortable } from "../../internal/iteration/abort.js";
import { END } from "../../itertools/pipeline/reader.js";
import { isAwaitable } from "../../protocols/awaitable.js";
import { isObject } from "../../protocols/support/members.js";

/** A value, or a promise of one. */
export type Eventual<T> = T | PromiseLike<T>;

/** Whether `value` is a promise. Awaiting only promises saves a microtask for each other value. */
export function isPending<T>(value: Eventual<T>): value is PromiseLike<T> {
  return isObject(value) && isAwaitable(value);
}

/** What a `Step` returns when it needs another item. */
export const MORE: unique symbol = /* @__PURE__ */ Symbol("more");

/** Whether a `Step` has returned `MORE`. */
export function isMore(value: unknown): value is typeof MORE {
  return typeof value === "symbol" && value === MORE;
}

/** What a stage does with one item of its input: it returns an item of its own, `END` or `MORE`. */
export type Step<T, U> = (item: T) => Eventual<U | typeof END | typeof MORE>;

/** How to treat a read that is in progress when its reader is closed. */
export interface CloseOptions {
  /**
   * The user is waiting for that read. If the source still answers it with an item, the item goes
   * through the callbacks as usual. Otherwise it was a read-ahead, and no callback sees its item.
   */
  readonly finishRead?: boolean;
  /** A source in the middle of a read may never close. It is waited for until this is aborted. */
  readonly signal?: Abortable | undefined;
}

/** Something that holds sources open. */
export interface Closable {
  /** Closes the sources at once, even during a read. A second call closes nothing twice. */
  close(options: CloseOptions): Promise<void>;
}

/**
 * A simpler async iterator, for use between the stages of a pipeline. Reads never overlap, and no read
 * follows an error or the end.
 */
export interface AsyncReader<T> extends Closable {
  /** The next item, or `END`. It fails only by rejecting. After `close`, it reads no source. */
  read(): Promise<T | typeof END>;
  /** Reads until `step` returns a result. Optional: it saves one promise for each item. */
  readWith?<U>(step: Step<T, U>): Promise<U | typeof END>;
}

/** Closes all of `readers`, and then rejects with the first error, if any of them failed. */
export async function closeAll(readers: readonly Closable[], options: CloseOptions): Promise<void> {
  for (const outcome of await Promise.allSettled(readers.map((reader) => reader.close(options)))) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
}

/** The reader for an iteration that could not start because of `error`, having `opened` some sources. */
export function failed(error: unknown, opened: readonly Closable[]): AsyncReader<never> {
  return { read: () => Promise.reject(error), close: (options) => closeAll(opened, options) };
}

/** The reader that `open` makes. It is opened, read and closed from an empty call stack. */
export function afterCheckpoint<T>(open: () => AsyncReader<T>): AsyncReader<T> {
  const input = Promise.resolve()
    .then(open)
    .catch((error) => failed(error, []));
  let abandoned = false;
  return {
    read: () => input.then((reader) => (abandoned ? END : reader.read())),
    close(options) {
      abandoned ||= !options.finishRead;
      return input.then((reader) => reader.close(options));
    },
  };
}

/** Marks a failure as handled, where nobody is left to tell or another error matters more. */
export function ignore(): void {}

/** Waits until `isDone`, but only as long as a few reads of ready items take: no timer or I/O runs. */
export async function microtasksUntil(isDone: () => boolean): Promise<void> {
  for (let left = 200; left > 0 && !isDone(); left--) await undefined;
}

import { ExhaustedError } from "../../errors/classes.js";

/** One-shot sources that already have a reader. A used iterator does not say so: it just looks empty. */
const claimed = /* @__PURE__ */ new WeakSet<object>();

/** One-shot sources that `borrow` has started, each with the iterator that its next reader resumes. */
const loans = /* @__PURE__ */ new WeakMap<object, Iterator<unknown>>();

/** The iterator of a one-shot `source`, which the caller must finish or close. A second call throws. */
export function claim<T>(operation: string, source: Iterable<T>): Iterator<T> {
  if (claimed.has(source)) throw exhausted(operation);
  const iterator = endLoan(source) ?? source[Symbol.iterator]();
  claimed.add(source);
  return iterator;
}

/** `claim`, for an async `source`. */
export function claimAsync<T>(operation: string, source: AsyncIterable<T>): AsyncIterator<T> {
  if (claimed.has(source)) throw exhaustedAsync(operation);
  const iterator = source[Symbol.asyncIterator]();
  claimed.add(source);
  return iterator;
}

/** The iterator of a one-shot `source`, kept for its next reader. `start` makes it the first time. */
export function lend<T>(source: Iterable<T>, start: () => Iterator<T>): Iterator<T> {
  if (claimed.has(source)) throw exhausted("borrow");
  const iterator = endLoan(source) ?? start();
  loans.set(source, iterator);
  return iterator;
}

/** Whether `borrow` has started `source`, and nothing has resumed it since. */
export function isOnLoan(source: object): boolean {
  return loans.has(source);
}

/** Takes back the iterator that `source` has on loan, if there is one. */
export function endLoan<T>(source: Iterable<T>): Iterator<T> | undefined {
  // `lend` stored it under its own source, so the items have the same type.
  const iterator = loans.get(source) as Iterator<T> | undefined;
  loans.delete(source);
  return iterator;
}

/** The error for a second iteration of a one-shot input of `operation`. */
export function exhausted(operation: string, fix = "pass borrow(input) to read it in parts") {
  return new ExhaustedError(
    `${operation}: its input can be read only once, and already has a reader; share one toReiterable(input), or ${fix}`,
  );
}

/** `exhausted`, for an async input. */
export function exhaustedAsync(operation: string): ExhaustedError {
  return exhausted(operation, "open it for each iteration with reiterable(() => …)");
}

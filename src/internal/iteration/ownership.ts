import { ExhaustedError } from "../../errors/classes.js";

/** One-shot sources that a pass has taken. An iterator cannot say so itself: it only seems empty. */
const claimed = /* @__PURE__ */ new WeakSet<object>();

/** One-shot sources that `borrow` has started, with the iterator that their next reader resumes. */
const loans = /* @__PURE__ */ new WeakMap<object, Iterator<unknown>>();

/** The iterator of a one-shot `source`, for the caller to finish or close. Nobody else gets it. */
export function claim<T>(operation: string, source: Iterable<T>): Iterator<T> {
  if (claimed.has(source)) throw exhausted(operation);
  const iterator = endLoan(source) ?? source[Symbol.iterator]();
  claimed.add(source);
  return iterator;
}

/** As `claim`, for an async `source`. */
export function claimAsync<T>(operation: string, source: AsyncIterable<T>): AsyncIterator<T> {
  if (claimed.has(source)) throw exhaustedAsync(operation);
  const iterator = source[Symbol.asyncIterator]();
  claimed.add(source);
  return iterator;
}

/** The iterator of a one-shot `source`, made by `start` if need be. It stays for the next reader. */
export function lend<T>(
  operation: string,
  source: Iterable<T>,
  start: () => Iterator<T>,
): Iterator<T> {
  if (claimed.has(source)) throw exhausted(operation);
  const iterator = endLoan(source) ?? start();
  loans.set(source, iterator);
  return iterator;
}

/** Whether `borrow` has started `source`, and its next reader has not yet come. */
export function isOnLoan(source: object): boolean {
  return loans.has(source);
}

/** Takes back the iterator that `source` has on loan, if there is one. */
export function endLoan<T>(source: Iterable<T>): Iterator<T> | undefined {
  // `lend` filed it under its own source, so the items are the same.
  const iterator = loans.get(source) as Iterator<T> | undefined;
  loans.delete(source);
  return iterator;
}

/** The error for a second read of something one-shot that `operation` was given. */
export function exhausted(operation: string): ExhaustedError {
  return secondReader(operation, "pass borrow(input) to read it in parts");
}

/** As `exhausted`, for something async. */
export function exhaustedAsync(operation: string): ExhaustedError {
  return secondReader(operation, "open it for each pass with reiterable(() => …)");
}

function secondReader(operation: string, otherFix: string): ExhaustedError {
  return new ExhaustedError(
    `${operation}: its input can be read only once, and already has a reader; share one toReiterable(input), or ${otherFix}`,
  );
}

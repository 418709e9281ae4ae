import { count } from "collections-abc/itertools";

/**
 * A reiterable of `items` (by default 1, 2, 3, … without end) that counts what is done to it. Unlike
 * a generator, it shows a second `return`, and one before the first `next`.
 */
export function probe(items = count(1), { failAt, failToClose } = {}) {
  const source = {
    opened: 0,
    pulls: 0,
    closes: 0,
    [Symbol.iterator]() {
      source.opened++;
      const iterator = items[Symbol.iterator]();
      return {
        next() {
          if (++source.pulls === failAt) throw new Error("next failed");
          return iterator.next();
        },
        return() {
          source.closes++;
          if (failToClose) throw new Error(failToClose);
          return { done: true, value: undefined };
        },
      };
    },
  };
  return source;
}

/** As `probe`, but an iterator. */
export function oneShotProbe(items, options) {
  const source = probe(items, options);
  return Object.assign(source, source[Symbol.iterator](), { [Symbol.iterator]: () => source });
}

/** A generator of `items`. */
export function* generate(...items) {
  yield* items;
}

/** Starts an iteration. */
export const start = (values) => values[Symbol.iterator]();

/** The next `n` items of `iterator`, which is left open. */
export const pull = (iterator, n) => Array.from({ length: n }, () => iterator.next().value);

/** What `call` throws. */
export function caught(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

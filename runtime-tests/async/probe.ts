import { setImmediate } from "node:timers/promises";
import { REITERABLE } from "collections-abc";
import { map } from "collections-abc/async";
import { probe } from "../itertools/probe.js";

/** The itertools' `probe`, made async. It counts a close only after a turn of the event loop. */
export function asyncProbe(items, options) {
  const source = probe(items, options);
  const open = source[Symbol.iterator];
  return Object.assign(source, {
    [REITERABLE]: true,
    [Symbol.iterator]: undefined,
    [Symbol.asyncIterator]() {
      const iterator = open();
      return {
        next: async () => iterator.next(),
        return: () => setImmediate().then(iterator.return),
      };
    },
  });
}

/** As `asyncProbe`, but an iterator. */
export function oneShotAsyncProbe(items, options) {
  const source = asyncProbe(items, options);
  return Object.assign(source, source[Symbol.asyncIterator](), {
    [REITERABLE]: undefined,
    [Symbol.asyncIterator]: () => source,
  });
}

/** An async generator of `items`. */
export async function* generate(...items) {
  yield* items;
}

/** Starts an iteration. */
export const start = (values) => values[Symbol.asyncIterator]();

/** The next `n` items of `iterator`, which is left open. */
export async function pull(iterator, n) {
  const items = [];
  while (items.length < n) items.push((await iterator.next()).value);
  return items;
}

/** A promise with its `resolve` and `reject`. */
export function gate() {
  const handles = {};
  const promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return { promise, ...handles };
}

/** Lets everything run that can. */
export const settle = () => setImmediate();

/** An iterator over a `map`, or a `flatMap`, whose calls end when the test says so. */
export function held(options, source = oneShotAsyncProbe(), call = map) {
  const calls = [];
  const result = call(source, () => calls[calls.push(gate()) - 1].promise, options);
  return { source, calls, iterator: start(result) };
}

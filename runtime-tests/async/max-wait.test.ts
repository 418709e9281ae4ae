import { EventEmitter, on } from "node:events";
import { ValueError } from "collections-abc";
import { batched, map, take, toArray } from "collections-abc/async";
import { range } from "collections-abc/itertools";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DONE } from "../itertools/cases.js";
import { start } from "./probe.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  const timers = vi.getTimerCount();
  vi.useRealTimers();
  expect(timers, "timers left running").toBe(0);
});

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Gives 0, 1, …, each after its gap in milliseconds. */
async function* arriving(gaps, arrivals = []) {
  for (const [n, gap] of gaps.entries()) {
    if (gap > 0) await sleep(gap);
    arrivals.push(Date.now());
    yield n;
  }
}

/** Each batch with the time at which it was given, to a reader that pauses after each. */
async function timeline(batches, pause = 0) {
  const [began, seen] = [Date.now(), []];
  async function read() {
    for await (const batch of batches) {
      seen.push([Date.now() - began, batch]);
      if (pause > 0) await sleep(pause);
    }
  }
  await Promise.all([read(), vi.runAllTimersAsync()]);
  return seen;
}

/** An iterator over batches of the values that `emit` sends. */
function overEvents() {
  const bus = new EventEmitter();
  const values = map(on(bus, "x"), ([value]) => value);
  const iterator = start(batched(values, 3, { maxWait: 100 }));
  return {
    iterator,
    emit: (value) => bus.emit("x", value),
    listeners: () => bus.listenerCount("x"),
  };
}

test("a batch is given when it is full, when its first item has waited, or at the end", async () => {
  const batches = batched(arriving([500, 60, 60, 10, 10, 10, 10]), 3, { maxWait: 100 });
  expect(await timeline(batches)).toEqual([
    [600, [0, 1]],
    [640, [2, 3, 4]],
    [660, [5, 6]],
  ]);
});

test("the wait counts from an item's arrival, even while the reader is busy", async () => {
  const batches = batched(arriving([0, 110, 10, 1000]), 9, { maxWait: 100 });
  expect(await timeline(batches, 300)).toEqual([
    [100, [0]],
    [400, [1, 2]],
    [1120, [3]],
  ]);
});

test("no item is lost, repeated or late, whatever the timing", async () => {
  const plans = [
    fc.array(fc.nat(6), { maxLength: 20 }),
    fc.integer({ min: 1, max: 4 }),
    fc.nat(6),
    fc.nat(9),
  ];
  await fc.assert(
    fc.asyncProperty(...plans, async (gaps, size, maxWait, pause) => {
      const [began, arrivals] = [Date.now(), []];
      const seen = await timeline(batched(arriving(gaps, arrivals), size, { maxWait }), pause);
      expect(seen.flatMap(([, batch]) => batch)).toEqual([...gaps.keys()]);
      let asked = 0;
      for (const [time, batch] of seen) {
        // Fake timers take 1 ms over a delay of 0 that is set within another timer.
        const due = arrivals[batch[0]] - began + Math.max(maxWait, 1);
        expect(time).toBeLessThanOrEqual(Math.max(due, asked));
        expect(batch.length).toBeLessThanOrEqual(size);
        const isLast = batch.at(-1) === gaps.length - 1;
        if (batch.length < size && !isLast) expect(time).toBeGreaterThanOrEqual(due - 1);
        asked = time + pause;
      }
    }),
    { numRuns: 60 },
  );
});

test("it reads at most one batch ahead", async () => {
  const arrivals = [];
  const iterator = start(batched(arriving([0, 200, 0, 0, 0, 0], arrivals), 3, { maxWait: 100 }));
  const [first] = await Promise.all([iterator.next(), vi.runAllTimersAsync()]);
  expect([first.value, arrivals.length]).toEqual([[0], 4]);
});

test("no timer runs while there is no item", async () => {
  overEvents().iterator.next();
  await vi.advanceTimersByTimeAsync(0);
  expect(vi.getTimerCount()).toBe(0);
});

test("return() gives the waiting read the items at hand, and stops the timer", async () => {
  const { iterator, emit, listeners } = overEvents();
  const waiting = iterator.next();
  emit(1);
  await vi.advanceTimersByTimeAsync(50);
  expect(await iterator.return()).toEqual(DONE);
  expect([vi.getTimerCount(), listeners(), (await waiting).value]).toEqual([0, 0, [1]]);
});

test("a break stops the timer of the batch that is being filled ahead", async () => {
  const { iterator, emit, listeners } = overEvents();
  emit(1);
  await Promise.all([iterator.next(), vi.advanceTimersByTimeAsync(100)]);
  emit(2);
  await vi.advanceTimersByTimeAsync(1);
  expect(vi.getTimerCount()).toBe(1);
  await iterator.return();
  expect(listeners()).toBe(0);
});

test("if the source fails, the items before that are given first", async () => {
  const failing = map(range(9), (n) => (n < 2 ? n : Promise.reject("broken")));
  const iterator = start(batched(failing, 5, { maxWait: 100 }));
  expect((await iterator.next()).value).toEqual([0, 1]);
  await expect(iterator.next()).rejects.toBe("broken");
});

test("Infinity is no limit", async () => {
  const batches = batched(arriving([0, 1e9]), 2, { maxWait: Infinity });
  expect(await timeline(batches)).toEqual([[1e9, [0, 1]]]);
  expect(await toArray(take(batched(range(9), 2, {}), 1))).toEqual([[0, 1]]);
});

test.each([
  [{ maxWait: -1 }, ValueError, "maxWait must be from 0"],
  [{ maxWait: 2 ** 31 }, ValueError, "or Infinity"],
  [{ maxWait: Number.NaN }, TypeError, "a number of milliseconds"],
  [{ maxWait: "5" }, TypeError, "a number of milliseconds"],
  [{ maxwait: 5 }, TypeError, "no option but maxWait"],
  [5, TypeError, "{ maxWait } as its options"],
])("rejects %o as options at the call", (options, type, message) => {
  expect(() => batched([], 2, options)).toThrow(type);
  expect(() => batched([], 2, options)).toThrow(message);
});

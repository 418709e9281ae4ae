// Vitest fails the run on an unhandled rejection or an uncaught error, so every test checks for those.
import { EventEmitter, getEventListeners, on, once } from "node:events";
import { Readable } from "node:stream";
import * as lib from "collections-abc/async";
import { count, map as mapSync } from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { DONE } from "../itertools/cases.js";
import { gate, held, oneShotAsyncProbe, settle, start } from "./probe.js";

const { batched, chain, filter, flatMap, map, reiterable, toArray, toReiterable, zip } = lib;
const { signal } = new AbortController();
const same = (item) => item;

const STAGES = {
  batched: (xs) => batched(xs, 2),
  "batched with maxWait": (xs) => batched(xs, 2, { maxWait: 60_000 }),
  chain: (xs) => chain([], xs, [0]),
  drop: (xs) => lib.drop(xs, 1),
  dropWhile: (xs) => lib.dropWhile(xs, async () => false),
  enumerate: (xs) => lib.enumerate(xs),
  filter: (xs) => filter(xs, Boolean),
  "flatMap's source": (xs) => flatMap(xs, (item) => [item]),
  "flatMap's result": (xs) => flatMap([0], () => xs),
  "a concurrent flatMap's source": (xs) =>
    flatMap(xs, (item) => [item], { concurrency: 2, signal }),
  "a concurrent flatMap's result": (xs) =>
    flatMap([[], xs, [0]].keys(), (n) => [[], xs, [0]][n], { concurrency: 3 }),
  map: (xs) => map(xs, same),
  "a concurrent map": (xs) => map(xs, same, { concurrency: 3 }),
  "an unordered map": (xs) => map(xs, same, { concurrency: 3, ordered: false }),
  "map with a signal": (xs) => map(xs, same, { signal }),
  reiterable: (xs) => reiterable(() => xs),
  take: (xs) => lib.take(xs, 5),
  takeWhile: (xs) => lib.takeWhile(xs, Boolean),
  unique: (xs) => lib.unique(xs, same),
  zip: (xs) => zip(xs, count(), { strict: true }),
  "zip's second source": (xs) => zip(count(), xs, { strict: true }),
  "a started iterator": (xs) => map(start(map(xs, same)), same),
  "100 stages": (xs) => Array.from({ length: 100 }).reduce((below) => map(below, same), xs),
};

describe.each(Object.entries(STAGES))("return() while next() waits, through %s,", (_name, wrap) => {
  test("removes an event listener, and ends each waiting read", async () => {
    const bus = new EventEmitter();
    const iterator = start(wrap(on(bus, "x")));
    const waiting = [iterator.next(), iterator.next()];
    await settle();
    expect(await iterator.return()).toEqual(DONE);
    expect(bus.listenerCount("x")).toBe(0);
    expect(await Promise.all(waiting)).toEqual([DONE, DONE]);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("destroys a Node stream, and ends the read without an error", async () => {
    const stream = new Readable({ read() {} });
    const iterator = start(wrap(stream));
    const waiting = iterator.next();
    await settle();
    expect(await Promise.all([iterator.return(), waiting])).toEqual([DONE, DONE]);
    expect(stream.destroyed).toBe(true);
  });

  /** An iterator over a source whose one read ends when the test says so. */
  async function waitingFor(close) {
    const read = gate();
    const source = {
      next: () => read.promise,
      return: close,
      [Symbol.asyncIterator]: () => source,
    };
    const iterator = start(wrap(source));
    const waiting = iterator.next();
    await settle();
    return { read, iterator, waiting };
  }

  test("does not wait for that read, which may still fail as the source's does", async () => {
    const close = vi.fn(async () => DONE);
    const { read, iterator, waiting } = await waitingFor(close);
    waiting.catch(() => {});
    expect(await iterator.return()).toEqual(DONE);
    expect(close).toHaveBeenCalledTimes(1);
    read.reject("lost");
    expect(await waiting.catch(same)).toEqual("lost");
  });

  test("reports a failure to close once, from return()", async () => {
    const { read, iterator, waiting } = await waitingFor(() => Promise.reject("stuck"));
    await expect(iterator.return()).rejects.toBe("stuck");
    read.resolve(DONE);
    expect(await waiting).toEqual(DONE);
  });
});

test("any stack of stages removes the listener, whenever return() comes", async () => {
  // Before its first read, a callback has not yet handed over the source that it closes over.
  const stages = Object.entries(STAGES).filter(([name]) => !/result|reiterable|100/.test(name));
  const plans = [fc.array(fc.constantFrom(...stages), { maxLength: 5 }), fc.nat(4), fc.nat(40)];
  await fc.assert(
    fc.asyncProperty(...plans, async (plan, events, microtasks) => {
      const bus = new EventEmitter();
      const iterator = start(plan.reduce((xs, [, wrap]) => wrap(xs), map(on(bus, "x"), same)));
      const reading = toArray(iterator);
      for (let n = 0; n < events; n++) bus.emit("x", n);
      for (let n = 0; n < microtasks; n++) await undefined;
      await iterator.return();
      await reading;
      expect(bus.listenerCount("x")).toBe(0);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["map", (xs) => map(xs, async (n) => -n), -1],
  ["a concurrent map", (xs) => map(xs, async (n) => -n, { concurrency: 2 }), -1],
  ["an unordered map", (xs) => map(xs, async (n) => -n, { concurrency: 2, ordered: false }), -1],
  ["filter", (xs) => filter(xs, async (n) => n === 1), 1],
  ["filter, which drops it,", (xs) => filter(xs, async (n) => n === 2), undefined],
  ["batched", (xs) => batched(xs, 9), [1]],
  ["batched with maxWait", (xs) => batched(xs, 9, { maxWait: 60_000 }), [1]],
])("a generator's last item goes through %s to the waiting read", async (_, wrap, value) => {
  const [late, readFurther] = [gate(), vi.fn()];
  async function* source() {
    yield await late.promise;
    yield readFurther();
  }
  const iterator = start(wrap(source()));
  const waiting = iterator.next();
  await settle();
  const leaving = iterator.return();
  await settle();
  late.resolve(1);
  expect(await Promise.all([waiting, leaving])).toEqual([{ done: !value, value }, DONE]);
  expect(readFurther).not.toHaveBeenCalled();
});

test.each([{}, { concurrency: 2 }, { concurrency: 2, ordered: false }])(
  "return() does not wait for a running call, whose result the waiting read gets, with %o",
  async (options) => {
    const { source, calls, iterator } = held(options);
    const waiting = iterator.next();
    await settle();
    await iterator.return();
    expect(source.closes).toBe(1);
    calls[0].resolve("late");
    expect(await waiting).toEqual({ done: false, value: "late" });
    expect(calls).toHaveLength(options.concurrency ?? 1);
  },
);

test("return() stops a filter that never finds an item in a sync source", async () => {
  const iterator = start(filter(count(), () => settle().then(() => false)));
  const waiting = iterator.next();
  await settle();
  expect(await Promise.all([iterator.return(), waiting])).toEqual([DONE, DONE]);
});

test("a source may itself call return()", async () => {
  const iterator = start(map(mapSync(count(), leave), same));
  function leave(n) {
    iterator.return();
    return n;
  }
  expect(await toArray(iterator)).toEqual([0]);
});

test("zip closes a source that it is not waiting for", async () => {
  const other = oneShotAsyncProbe();
  const iterator = start(zip(on(new EventEmitter(), "x"), other));
  await Promise.all([iterator.next(), iterator.return()]);
  expect(other).toMatchObject({ pulls: 0, closes: 1 });
});

test("one reader of toReiterable leaves at once, and the others lose nothing", async () => {
  const bus = new EventEmitter();
  const shared = toReiterable(on(bus, "x"));
  const [leaver, stayer] = [start(shared), start(shared)];
  const waiting = [leaver.next(), stayer.next()];
  await settle();
  expect(await Promise.all([leaver.return(), waiting[0]])).toEqual([DONE, DONE]);
  bus.emit("x", 1);
  expect((await waiting[1]).value).toEqual([1]);
});

test("destroying Readable.from removes the listener", async () => {
  const bus = new EventEmitter();
  const stream = Readable.from(filter(on(bus, "x"), Boolean)).resume();
  await settle();
  await once(stream.destroy(), "close");
  expect(bus.listenerCount("x")).toBe(0);
});

test("cancelling ReadableStream.from removes the listener", async () => {
  const bus = new EventEmitter();
  const reader = ReadableStream.from(filter(on(bus, "x"), Boolean)).getReader();
  const waiting = reader.read();
  await settle();
  await reader.cancel();
  expect([await waiting, bus.listenerCount("x")]).toEqual([DONE, 0]);
});

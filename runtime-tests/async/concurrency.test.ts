// Vitest fails the run on an unhandled rejection, so every test here also checks for those.
import { getEventListeners } from "node:events";
import { PassThrough } from "node:stream";
import { ValueError } from "collections-abc";
import { batched, chain, filter, flatMap, map, take, toArray, zip } from "collections-abc/async";
import { count, range } from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { DONE } from "../itertools/cases.js";
import { gate, held, oneShotAsyncProbe, pull, settle, start } from "./probe.js";

/** A source that gives 1, and then nothing until `wake` is settled. */
function quiet() {
  const state = { wake: gate(), closed: false };
  state.source = (async function* () {
    try {
      yield 1;
      yield await state.wake.promise;
    } finally {
      state.closed = true;
    }
  })();
  return state;
}

test("keeps order and its limit, whatever the order in which things finish", async () => {
  const plans = [fc.scheduler(), fc.integer({ min: 1, max: 5 }), fc.nat(12), fc.nat(20)];
  await fc.assert(
    fc.asyncProperty(...plans, async (scheduler, concurrency, length, failAt) => {
      const delay = () => scheduler.schedule(Promise.resolve());
      const seen = [];
      let [started, mostHeld, failed, startedLate] = [0, 0, false, false];
      async function transform(n) {
        startedLate ||= failed;
        mostHeld = Math.max(mostHeld, ++started - seen.length);
        await delay();
        failed ||= n === failAt;
        if (n >= failAt && failed) throw n;
        return -n;
      }
      async function read() {
        const source = map(range(length), (n) => delay().then(() => n));
        for await (const item of map(source, transform, { concurrency })) {
          seen.push(item);
          await delay();
        }
      }
      const error = await scheduler.waitFor(read().catch((thrown) => thrown));
      await scheduler.waitIdle();
      expect(error).toBe(failAt < length ? failAt : undefined);
      expect(seen).toEqual([...range(Math.min(length, failAt))].map((n) => -n));
      expect(mostHeld).toBeLessThanOrEqual(concurrency);
      expect(startedLate).toBe(false);
    }),
  );
});

test("results do not pile up behind a slow first item, or a slow reader", async () => {
  const { source, calls, iterator } = held({ concurrency: 3 });
  const first = iterator.next();
  await settle();
  for (const call of calls.slice(1)) call.resolve("later");
  await settle();
  expect([calls.length, source.pulls]).toEqual([3, 3]);
  calls[0].resolve("first");
  expect((await first).value).toBe("first");
  await settle();
  expect([calls.length, source.pulls]).toEqual([3, 3]);
  expect(await pull(iterator, 1)).toEqual(["later"]);
  await settle();
  expect([calls.length, source.pulls]).toEqual([4, 4]);
});

test("with Infinity, every call starts at once", async () => {
  const { calls, iterator } = held({ concurrency: Infinity }, range(50));
  iterator.next();
  await settle();
  expect(calls).toHaveLength(50);
});

test("a failure stops new calls at once, and is thrown after the results before it", async () => {
  const { source, calls, iterator } = held({ concurrency: 3 });
  const answers = Promise.allSettled([iterator.next(), iterator.next(), iterator.next()]);
  await settle();
  calls[2].reject("third");
  calls[1].reject("second");
  calls[0].resolve("first");
  expect(await answers).toMatchObject([
    { value: { value: "first" } },
    { reason: "second" },
    { value: DONE },
  ]);
  expect([calls.length, source.pulls, source.closes]).toEqual([3, 3, 1]);
});

test("a failure of the source comes after the results before it, and a call's outranks it", async () => {
  const { calls, iterator } = held({ concurrency: 4 }, oneShotAsyncProbe(undefined, { failAt: 3 }));
  const answers = Promise.allSettled([iterator.next(), iterator.next()]);
  await settle();
  calls[0].resolve("first");
  calls[1].reject("second");
  expect(await answers).toMatchObject([{ value: { value: "first" } }, { reason: "second" }]);

  const failing = start(
    map(oneShotAsyncProbe(undefined, { failAt: 2 }), String, { concurrency: 4 }),
  );
  expect(await pull(failing, 1)).toEqual(["1"]);
  await expect(failing.next()).rejects.toThrow("next failed");
});

test("a break does not wait for the calls under way, and ignores how they end", async () => {
  const { source, calls, iterator } = held({ concurrency: 3 });
  const first = iterator.next();
  await settle();
  calls[0].resolve();
  await first;
  await iterator.return();
  calls[1].reject("ignored");
  await settle();
  expect([calls.length, source.closes]).toEqual([3, 1]);
});

describe("while the source is quiet", () => {
  test("a finished result is given", async () => {
    expect(await pull(start(map(quiet().source, String, { concurrency: 4 })), 1)).toEqual(["1"]);
  });

  describe.each([
    ["directly", (source) => source],
    ["through map", (source, callback) => map(source, callback)],
    ["through a concurrent map", (source, callback) => map(source, callback, { concurrency: 2 })],
    ["through filter", (source, callback) => filter(source, callback)],
    ["through flatMap", (source, callback) => flatMap(source, (n) => [callback(n)])],
    ["through chain and zip", (source, callback) => map(zip(chain(source), count()), callback)],
    ["through batched and take", (source, callback) => map(take(batched(source, 1), 5), callback)],
  ])("and is read %s", (_, wrap) => {
    async function setUp(options) {
      const [state, callback, transform] = [quiet(), vi.fn(() => true), vi.fn()];
      const iterator = start(map(wrap(state.source, callback), transform, options));
      await iterator.next();
      await settle();
      callback.mockClear();
      transform.mockClear();
      const lateCalls = () => callback.mock.calls.length + transform.mock.calls.length;
      return { state, iterator, lateCalls };
    }

    test.each(["resolve", "reject"])(
      "a break waits for it to %s, and starts nothing",
      async (how) => {
        const { state, iterator, lateCalls } = await setUp({ concurrency: 4 });
        const closedByThen = iterator.return().then(() => state.closed);
        await settle();
        state.wake[how](2);
        expect(await closedByThen).toBe(true);
        await settle();
        expect(lateCalls()).toBe(0);
      },
    );

    test.each([1, 4])("an abort does not wait for it, at concurrency %i", async (concurrency) => {
      const controller = new AbortController();
      const { state, iterator, lateCalls } = await setUp({
        concurrency,
        signal: controller.signal,
      });
      const next = iterator.next();
      await settle();
      controller.abort("stop");
      await expect(next).rejects.toBe("stop");
      state.wake.resolve(2);
      await settle();
      expect([state.closed, lateCalls()]).toEqual([true, 0]);
    });

    test("an abort ends the wait of a break, without an error", async () => {
      const controller = new AbortController();
      const { iterator } = await setUp({ concurrency: 4, signal: controller.signal });
      const leaving = iterator.return();
      await settle();
      controller.abort();
      expect(await leaving).toEqual(DONE);
    });
  });

  test("an abort does not wait for it where another map is reading ahead", async () => {
    const controller = new AbortController();
    const ahead = map(quiet().source, String, { concurrency: 2 });
    const next = held({ signal: controller.signal }, ahead).iterator.next();
    await settle();
    controller.abort("stop");
    await expect(next).rejects.toBe("stop");
  });

  test("a break destroys a Node stream, and so does not wait", async () => {
    const stream = new PassThrough({ objectMode: true });
    stream.write(1);
    for await (const _ of map(stream, String, { concurrency: 4 })) break;
    expect(stream.destroyed).toBe(true);
  });

  test("a source that flatMap's callback gives after a break is closed unread", async () => {
    const [late, part] = [gate(), oneShotAsyncProbe()];
    const parts = flatMap([1, 2], (n) => (n === 1 ? [n] : late.promise));
    const iterator = start(map(parts, String, { concurrency: 4 }));
    await iterator.next();
    await settle();
    await iterator.return();
    late.resolve(part);
    await vi.waitFor(() => expect(part).toMatchObject({ pulls: 0, closes: 1 }));
  });
});

describe("an abort", () => {
  test("rejects before finished results, having closed the source, and so do later iterations", async () => {
    const controller = new AbortController();
    const { source, calls, iterator } = held({ concurrency: 3, signal: controller.signal });
    const first = iterator.next();
    await settle();
    for (const call of calls) call.resolve();
    await first;
    controller.abort("stop");
    await expect(iterator.next()).rejects.toBe("stop");
    expect([calls.length, source.closes]).toEqual([3, 1]);
    await expect(toArray(map([1], String, { signal: controller.signal }))).rejects.toBe("stop");
  });

  test("starts no call for an item that arrives while the reader is away", async () => {
    const [controller, state, transform] = [new AbortController(), quiet(), vi.fn()];
    await start(map(state.source, transform, { concurrency: 2, signal: controller.signal })).next();
    controller.abort();
    state.wake.resolve(2);
    await settle();
    expect(transform).toHaveBeenCalledTimes(1);
  });

  test("that never comes leaves no listener behind", async () => {
    const { signal } = new AbortController();
    expect(await toArray(take(map(count(), String, { concurrency: 3, signal }), 20))).toHaveLength(
      20,
    );
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

test.each([
  [{ concurrency: 0 }, ValueError, "concurrency must be 1 or more"],
  [{ concurrency: 1.5 }, TypeError, "a whole number as concurrency"],
  [{ concurrency: "4" }, TypeError, "a whole number as concurrency"],
  [{ concurency: 4 }, TypeError, "no option but concurrency, signal"],
  [4, TypeError, "{ concurrency, signal, ordered } as its options"],
  [{ ordered: 0 }, TypeError, "true or false as ordered"],
  [{ signal: new AbortController() }, TypeError, "an AbortSignal as signal"],
])("map and flatMap reject %o as options at the call", (options, type, message) => {
  for (const call of [map, flatMap]) {
    expect(() => call([], String, options)).toThrow(type);
    expect(() => call([], String, options)).toThrow(new RegExp(`^${call.name}: .*${message}`));
  }
});

import { map, toArray } from "collections-abc/async";
import { range } from "collections-abc/itertools";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DONE } from "../itertools/cases.js";
import { held, oneShotAsyncProbe, pull, settle, start } from "./probe.js";

const unordered = (concurrency, more) => ({ concurrency, ordered: false, ...more });

test("gives results as they finish, within its limit, up to the first failure", async () => {
  const plans = [fc.scheduler(), fc.integer({ min: 1, max: 5 }), fc.nat(12), fc.nat(20)];
  await fc.assert(
    fc.asyncProperty(...plans, async (scheduler, concurrency, length, failAt) => {
      const delay = () => scheduler.schedule(Promise.resolve());
      const [seen, finished] = [[], []];
      let [started, failed] = [0, false];
      async function transform(n, index) {
        expect([index, failed]).toEqual([n, false]);
        expect(++started - seen.length).toBeLessThanOrEqual(concurrency);
        await delay();
        failed ||= n === failAt;
        if (failed) throw failAt;
        finished.push(n);
        return n;
      }
      async function read() {
        const source = map(range(length), (n) => delay().then(() => n));
        for await (const item of map(source, transform, unordered(concurrency))) {
          seen.push(item);
          await delay();
        }
      }
      const error = await scheduler.waitFor(read().catch((thrown) => thrown));
      await scheduler.waitIdle();
      expect([error, seen]).toEqual([failAt < length ? failAt : undefined, finished]);
      if (!failed) expect(seen).toHaveLength(length);
    }),
  );
});

test("a call that never finishes holds back no other", async () => {
  const stuckAtZero = (n) => n || new Promise(() => {});
  const iterator = start(map(range(100), stuckAtZero, unordered(2)));
  expect(await pull(iterator, 99)).toEqual([...range(1, 100)]);
});

test("results do not pile up behind a slow reader", async () => {
  const { source, calls, iterator } = held(unordered(3));
  const first = iterator.next();
  await settle();
  for (const n of [2, 0, 1]) calls[n].resolve(n);
  await settle();
  expect([(await first).value, calls.length, source.pulls]).toEqual([2, 3, 3]);
});

test("undefined is a result like any other", async () => {
  expect(await toArray(map(range(5), () => {}, unordered(3)))).toEqual(Array(5).fill(undefined));
});

test("a failure does not wait for an earlier call, whose own failure is ignored", async () => {
  const { source, calls, iterator } = held(unordered(3));
  const answers = Promise.allSettled([iterator.next(), iterator.next(), iterator.next()]);
  await settle();
  calls[2].resolve("third");
  calls[1].reject("second");
  expect(await answers).toMatchObject([
    { value: { value: "third" } },
    { reason: "second" },
    { value: DONE },
  ]);
  calls[0].reject("ignored");
  await settle();
  expect([calls.length, source.closes]).toEqual([3, 1]);
});

test("a failure of the source comes after the results of all the calls that had started", async () => {
  const { calls, iterator } = held(unordered(4), oneShotAsyncProbe(undefined, { failAt: 3 }));
  const results = pull(iterator, 2);
  await settle();
  for (const n of [1, 0]) calls[n].resolve(n);
  expect(await results).toEqual([1, 0]);
  await expect(iterator.next()).rejects.toThrow("next failed");
});

test("an abort rejects the waiting read and closes the source", async () => {
  const controller = new AbortController();
  const { source, iterator } = held(unordered(2, { signal: controller.signal }));
  const waiting = iterator.next();
  await settle();
  controller.abort("stop");
  await expect(waiting).rejects.toBe("stop");
  expect(source).toMatchObject({ pulls: 2, closes: 1 });
});

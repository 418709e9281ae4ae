import { flatMap, reiterable, toArray } from "collections-abc/async";
import { range } from "collections-abc/itertools";
import { describe, expect, test, vi } from "vitest";
import { gate, generate, held, oneShotAsyncProbe, pull, settle, start } from "./probe.js";

test.each([
  [true, [0, 0, 1, 1, 2, 2]],
  [false, [2, 2, 0, 0, 1, 1]],
])("with ordered: %s, the items of one call stay together", async (ordered, expected) => {
  const { calls, iterator } = held({ concurrency: 3, ordered }, range(3), flatMap);
  const items = toArray(iterator);
  await settle();
  for (const n of [2, 0, 1]) calls[n].resolve(generate(n, n));
  expect(await items).toEqual(expected);
});

test("the source that is being read counts towards concurrency", async () => {
  const transform = vi.fn((n) => [n, n]);
  const iterator = start(flatMap(range(9), transform, { concurrency: 3 }));
  await pull(iterator, 2);
  await settle();
  expect(transform).toHaveBeenCalledTimes(3);
  await pull(iterator, 1);
  await settle();
  expect(transform).toHaveBeenCalledTimes(4);
});

describe.each([true, false])(
  "with ordered: %s, it closes each source that was returned",
  (ordered) => {
    /** One source is being read, one is waiting, and two calls are still running. */
    async function setUp() {
      const controller = new AbortController();
      const options = { concurrency: 4, ordered, signal: controller.signal };
      const { calls, iterator } = held(options, range(9), flatMap);
      const parts = [oneShotAsyncProbe([1]), oneShotAsyncProbe(), oneShotAsyncProbe()];
      const first = iterator.next();
      await settle();
      calls[0].resolve(parts[0]);
      await first;
      async function expectClosed(closes) {
        calls[2].resolve(parts[2]);
        await vi.waitFor(() => expect(parts.map((part) => part.closes)).toEqual(closes));
        expect([parts[1].pulls, parts[2].pulls]).toEqual([0, 0]);
      }
      return { calls, controller, iterator, parts, expectClosed };
    }

    test("after a break", async () => {
      const { calls, iterator, parts, expectClosed } = await setUp();
      calls[1].resolve(parts[1]);
      await settle();
      await iterator.return();
      expect(parts[1].closes).toBe(1);
      await expectClosed([1, 1, 1]);
    });

    test("after an abort", async () => {
      const { calls, controller, iterator, parts, expectClosed } = await setUp();
      calls[1].resolve(parts[1]);
      controller.abort("stop");
      await expect(iterator.next()).rejects.toBe("stop");
      await expectClosed([1, 1, 1]);
    });

    test("after a call fails", async () => {
      const { calls, iterator, parts, expectClosed } = await setUp();
      calls[1].reject("failed");
      calls[3].resolve(parts[1]);
      await expect(iterator.next()).rejects.toBe("failed");
      await expectClosed([0, 1, 1]);
    });
  },
);

test("an abort does not wait for a returned source that is quiet", async () => {
  const controller = new AbortController();
  const quiet = () => generate(gate().promise);
  const items = toArray(flatMap([0], quiet, { signal: controller.signal }));
  await settle();
  controller.abort("stop");
  await expect(items).rejects.toBe("stop");
});

test.each([
  ["reiterable", (pager) => reiterable(pager)],
  ["flatMap", (pager) => flatMap([0], pager)],
  ["a concurrent flatMap", (pager) => flatMap([0], pager, { concurrency: 2, ordered: false })],
])("%s reads all of a pager that is also a promise of its first page", async (_, over) => {
  const pager = () =>
    Object.assign(Promise.resolve([1]), { [Symbol.asyncIterator]: () => generate(1, 2) });
  expect(await toArray(over(pager))).toEqual([1, 2]);
});

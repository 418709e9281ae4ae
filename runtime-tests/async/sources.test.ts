import { Readable } from "node:stream";
import { inspect } from "node:util";
import { ExhaustedError, isAsyncReiterable, REITERABLE, register } from "collections-abc";
import * as lib from "collections-abc/async";
import { borrow, range, take as takeSync } from "collections-abc/itertools";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { oneShotProbe } from "../itertools/probe.js";
import { asyncProbe, generate, oneShotAsyncProbe, pull, settle, start } from "./probe.js";

const { batched, chain, flatMap, map, reiterable, take, toArray, toReiterable, zip } = lib;

test("only a brand or a registration makes an async iterable reiterable", async () => {
  class Feed {
    [Symbol.asyncIterator] = () => generate(1);
  }
  const others = [new Feed(), generate(), Readable.from([]), [], { [REITERABLE]: true }, null];
  expect(others.some(isAsyncReiterable)).toBe(false);
  onTestFinished(register(Feed, REITERABLE));
  const feed = new Feed();
  expect(isAsyncReiterable(feed)).toBe(true);
  expect(await toArray(chain(feed, feed))).toEqual([1, 1]);
});

test("a source that is both async and sync is read, and judged, as async", async () => {
  const result = take(Object.assign([1], { [Symbol.asyncIterator]: () => generate(2) }), 5);
  expect([isAsyncReiterable(result), await toArray(result)]).toEqual([false, [2]]);
});

test("a result prints what it is, without being read", async () => {
  const [again, once] = [take([1], 1), take(generate(1), 1)];
  expect(inspect(again)).toBe("[take: async, can be read again]");
  expect(inspect(once)).toBe("[take: async, can be read only once]");
  expect(await toArray(once)).toEqual([1]);
});

test("an item that rejects closes its source", async () => {
  const source = oneShotProbe([Promise.reject("lost"), 2]);
  await expect(toArray(source)).rejects.toBe("lost");
  expect(source.closes).toBe(1);
});

test("a sync iterator has one owner among sync and async readers, and may be borrowed", async () => {
  const numbers = [1, 2, 3].values();
  expect(await toArray(take(borrow(numbers), 1))).toEqual([1]);
  expect(await toArray(take(numbers, 1))).toEqual([2]);
  expect(() => [...takeSync(numbers, 1)]).toThrow(ExhaustedError);
});

test("streams that an iteration never reached are closed too", async () => {
  const [stream, cancel] = [Readable.from([2]), vi.fn()];
  expect(await toArray(take(chain([1], stream, new ReadableStream({ cancel })), 1))).toEqual([1]);
  expect([stream.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
});

test("chain, flatMap and batched close a source as soon as it has ended", async () => {
  for (const over of [(xs) => chain(xs, [0]), (xs) => flatMap([xs, [0]], (part) => part)]) {
    const source = oneShotAsyncProbe();
    expect(await pull(start(over(take(source, 1))), 2)).toEqual([1, 0]);
    expect(source.closes).toBe(1);
  }
  const source = oneShotAsyncProbe();
  expect(await pull(start(batched(take(source, 1), 2)), 1)).toEqual([[1]]);
  expect(source.closes).toBe(1);
});

test("a string is rejected wherever a source is wanted", async () => {
  expect(() => toReiterable("ab")).toThrow("[...text]");
  await expect(toArray("ab")).rejects.toThrow("[...text]");
  await expect(toArray(flatMap([1], async () => "ab"))).rejects.toThrow(
    "needs transform to return",
  );
  await expect(toArray(reiterable(() => "ab"))).rejects.toThrow("needs generate to return");
});

describe("zip", () => {
  test("deals one iterator to its places in turn, and closes it once", async () => {
    for (const source of [oneShotAsyncProbe(), oneShotProbe()]) {
      expect((await toArray(take(zip(source, source), 2))).join(" ")).toBe("1,2 3,4");
      expect(source.closes).toBe(1);
    }
  });

  test("strict says which source was short", async () => {
    const strictly = (...sources) => toArray(zip(...sources, { strict: true }));
    await expect(strictly([1], [1], generate(1, 2))).rejects.toThrow("1 ended before source 3");
    await expect(strictly(generate(1), [])).rejects.toThrow("2 ended before source 1");
    expect([await strictly([1], generate(2)), await strictly()]).toEqual([[[1, 2]], []]);
  });
});

test.each([chain, zip])("%o closes its other sources if one is used up", async (combine) => {
  const [source, used] = [oneShotAsyncProbe(), generate()];
  await toArray(used);
  await expect(toArray(combine(source, used))).rejects.toThrow(ExhaustedError);
  expect(source).toMatchObject({ pulls: 0, closes: 1 });
});

describe("toReiterable", () => {
  test("serves readers at once from one read, and leaves the source open", async () => {
    const source = oneShotAsyncProbe();
    const cached = toReiterable(source);
    await settle();
    expect(source.pulls).toBe(0);
    const results = await Promise.all([3, 2, 3].map((n) => toArray(take(cached, n))));
    expect(results.map(String)).toEqual(["1,2,3", "1,2", "1,2,3"]);
    expect(source).toMatchObject({ pulls: 3, closes: 0 });
  });

  test.each([new Error("broken"), undefined])("replays %o to every iteration", async (error) => {
    const cached = toReiterable(map(generate(1, 2), (n) => (n > 1 ? Promise.reject(error) : n)));
    for (const iterator of [start(cached), start(cached)]) {
      expect(await pull(iterator, 1)).toEqual([1]);
      await expect(iterator.next()).rejects.toBe(error);
    }
  });

  test("stores nothing of a source that can be read again", async () => {
    const source = asyncProbe([1]);
    const same = toReiterable(source);
    expect([await toArray(chain(same, same)), source.opened]).toEqual([[1, 1], 2]);
  });
});

describe("reiterable", () => {
  test("calls its function on the first read of each iteration, and closes what that gave", async () => {
    const made = [];
    const numbers = reiterable(async () => made[made.push(oneShotAsyncProbe()) - 1]);
    await start(numbers).return();
    expect(made).toEqual([]);
    expect(await toArray(chain(take(numbers, 1), take(numbers, 2)))).toEqual([1, 1, 2]);
    expect(made.map(({ closes }) => closes)).toEqual([1, 1]);
  });

  test("rejects the same stream again, and an argument that one iteration would use up", async () => {
    const only = Readable.from([1]);
    const numbers = reiterable(() => only);
    await expect(toArray(chain(numbers, numbers))).rejects.toThrow(ExhaustedError);
    for (const oneShot of [generate(), [].values()]) {
      expect(() => reiterable(generate, oneShot)).toThrow("last for more than one call");
    }
  });
});

describe("nested by a loop", () => {
  const nest = (source, wrap, depth) => [...range(depth)].reduce(wrap, source);

  test.each([
    ["map", (xs) => map(xs, (n) => n)],
    ["filter and take", (xs) => take(lib.filter(xs, Boolean), 9)],
    ["flatMap's results", (xs) => flatMap([0], () => xs)],
    ["zip and chain", (xs) => map(zip(chain(xs)), ([n]) => n)],
    ["a started iterator", (xs) => start(take(xs, 9))],
  ])("%s reads and closes its source", async (_, wrap) => {
    const source = oneShotAsyncProbe();
    expect(await toArray(take(nest(source, wrap, 10_000), 2))).toEqual([1, 2]);
    expect(source.closes).toBe(1);
  });

  test.each([
    ["a concurrent map", (xs) => map(xs, (n) => n, { concurrency: 2 })],
    ["toReiterable", (xs) => toReiterable(chain(xs, [].values()))],
  ])("%s reads its source", async (_, wrap) => {
    expect(await toArray(nest(generate(1, 2), wrap, 10_000))).toEqual([1, 2]);
  });

  test("chain costs the same for each item", async () => {
    const all = nest([], (xs, n) => chain(xs, n % 1000 ? [n] : generate(n)), 50_000);
    expect((await toArray(all)).join()).toBe([...range(50_000)].join());
  });
});

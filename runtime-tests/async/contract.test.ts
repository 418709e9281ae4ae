import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { ExhaustedError, isAsyncReiterable } from "collections-abc";
import * as lib from "collections-abc/async";
import * as sync from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { casesFor, DONE, ITEMS, sourcesFor } from "../itertools/cases.js";
import { oneShotProbe } from "../itertools/probe.js";
import { asyncProbe, generate, oneShotAsyncProbe, pull, settle, start } from "./probe.js";

const shared = (functions) => Object.entries(casesFor(functions)).filter(([name]) => name in lib);

/** `lib`, where each callback is made async before it is passed. */
const withAsyncCallbacks = Object.fromEntries(
  Object.entries(lib).map(([name, call]) => {
    const later = (callback) => (item, index) => settle().then(() => callback(item, index));
    return [name, (...args) => call(...args.map((arg) => (arg.call ? later(arg) : arg)))];
  }),
);

const withOptions = (call, options) =>
  casesFor({ [call.name]: (source, argument) => call(source, argument, options) })[call.name];

const CASES = [
  ...shared(lib),
  ...shared(withAsyncCallbacks)
    .filter(([, { callback }]) => callback)
    .map(([name, entry]) => [name, { ...entry, callback: undefined }]),
  ["map", withOptions(lib.map, { signal: new AbortController().signal })],
  ["flatMap", withOptions(lib.flatMap, { signal: new AbortController().signal })],
  ["batched", withOptions(lib.batched, { maxWait: 60_000 })],
];
const CONCURRENT = [
  ["map", withOptions(lib.map, { concurrency: 3 })],
  ["map", withOptions(lib.map, { concurrency: 3, ordered: false })],
];

const ALWAYS_REITERABLE = [
  ["reiterable", { call: () => lib.reiterable(generate, 1, 2), gives: "[1,2]" }],
  ["toReiterable", { call: () => lib.toReiterable(generate(1, 2)), gives: "[1,2]" }],
  ["toReiterable", { call: (a) => lib.toReiterable(a), gives: "[1,2,3,4]" }],
];

const json = async (values) => JSON.stringify(await lib.toArray(values));

test("the tables cover every export", () => {
  const covered = new Set([...CASES, ...ALWAYS_REITERABLE].map(([name]) => name)).add("toArray");
  expect([...covered, "paginate"].sort()).toEqual(Object.keys(lib).sort());
  expect(lib.paginate).toBe(sync.paginate);
});

describe.each([...CASES, ...CONCURRENT, ...ALWAYS_REITERABLE])("%s", (_, { call, gives }) => {
  describe.each([
    ["arrays", () => ITEMS],
    ["arrays of promises", () => ITEMS.map(async (n) => n)],
    ["sync results", () => sync.map(ITEMS, (n) => n)],
    ["async results", () => lib.reiterable(generate, ...ITEMS)],
    ["pages", () => sync.paginate((n = 0) => ({ rows: [ITEMS[n]], next: n < 3 && n + 1 }))],
  ])("over %s", (_, make) => {
    test("is reiterable, and gives the same after a whole iteration or part of one", async () => {
      const result = call(...sourcesFor(call, make));
      expect(isAsyncReiterable(result)).toBe(true);
      expect(await json(result)).toBe(gives);
      for await (const _ of result) break;
      expect(await json(result)).toBe(gives);
    });

    test("keeps interleaved iterations apart, and answers overlapping calls in order", async () => {
      const result = call(...sourcesFor(call, make));
      const [one, other] = [start(result), start(result)];
      const steps = [...JSON.parse(gives).map((value) => ({ done: false, value })), DONE, DONE];
      const answers = await Promise.all(steps.flatMap(() => [one.next(), other.next()]));
      expect(answers).toEqual(steps.flatMap((step) => [step, step]));
    });
  });
});

describe.each([...CASES, ...CONCURRENT])("%s with one one-shot source", (name, { call, gives }) => {
  describe.each(sourcesFor(call, (place) => place))("in place %i", (place) => {
    const over = (source) => call(...sourcesFor(call, (at) => (at === place ? source : ITEMS)));

    describe.each([
      ["an async generator", () => generate(...ITEMS)],
      ["a sync iterator", () => ITEMS.values()],
      ["a Node stream", () => Readable.from(ITEMS)],
      ["a web stream", () => Readable.toWeb(Readable.from(ITEMS))],
      ["readline", () => createInterface(Readable.from([ITEMS.join("\n")])), Number],
    ])("that is %s", (_, make, parse) => {
      const parsed = (source) => (parse ? lib.map(source, parse) : source);

      test("is not reiterable, and a second iteration rejects and names the fix", async () => {
        const result = over(parsed(make()));
        expect(isAsyncReiterable(result)).toBe(false);
        expect(await json(result)).toBe(gives);
        const second = start(result);
        await expect(second.next()).rejects.toThrow(ExhaustedError);
        await expect(json(result)).rejects.toThrow("toReiterable(input)");
      });

      test("rejects when another result has read the same source", async () => {
        const source = make();
        expect(await lib.toArray(lib.take(source, 1))).toHaveLength(1);
        await expect(json(over(source))).rejects.toThrow(ExhaustedError);
      });
    });

    test.each(["ab", new String("ab"), 7, Promise.resolve([])])("rejects %o at the call", (bad) => {
      expect(() => over(bad)).toThrow(TypeError);
      expect(() => over(bad)).toThrow(`${name}: needs an async or sync iterable, got `);
    });
  });
});

describe.each([...CASES, ...CONCURRENT])("%s and its sources", (_name, entry) => {
  const { call, pulls, callback } = entry;
  const readsAhead = CONCURRENT.some(([, concurrent]) => concurrent === entry);

  describe.each([
    ["async and one-shot", oneShotAsyncProbe],
    ["async and reiterable", asyncProbe],
    ["sync", oneShotProbe],
  ])("that are %s", (_, make) => {
    const setUp = (items, options) => {
      const sources = sourcesFor(call, () => make(items, options));
      return { sources, iterator: start(call(...sources)) };
    };
    const counts = (sources, name) => sources.map((source) => source[name]);
    const expectEachClosedOnce = (sources) =>
      expect(counts(sources, "closes")).toEqual(counts(sources, "opened"));

    test("pulls nothing early, and nothing extra but for concurrency", async () => {
      const { sources, iterator } = setUp();
      await settle();
      expect(counts(sources, "pulls")).toEqual(pulls.map(() => 0));
      await pull(iterator, 2);
      await settle();
      expect(counts(sources, "pulls")).toEqual(readsAhead ? [4] : pulls);
    });

    test.each([0, 1])("has closed each once after exit at item %i, and stays ended", async (n) => {
      const { sources, iterator } = setUp();
      await pull(iterator, n);
      expect(await iterator.return()).toEqual(DONE);
      expectEachClosedOnce(sources);
      const before = counts(sources, "pulls");
      expect(await Promise.all([iterator.return(), iterator.next()])).toEqual([DONE, DONE]);
      await settle();
      expectEachClosedOnce(sources);
      expect(counts(sources, "pulls")).toEqual(before);
    });

    test("answers a next that was called before return", async () => {
      const { sources, iterator } = setUp();
      const answers = await Promise.all([iterator.next(), iterator.return(), iterator.next()]);
      expect(answers[0].done).toBe(false);
      expect(answers.slice(1)).toEqual([DONE, DONE]);
      expectEachClosedOnce(sources);
    });

    test("neither closes nor pulls again one that has ended", async () => {
      const { sources, iterator } = setUp([]);
      const answers = await Promise.all([iterator.next(), iterator.next(), iterator.return()]);
      expect(answers).toEqual([DONE, DONE, DONE]);
      expect(sources[0]).toMatchObject({ pulls: 1, closes: 0 });
    });

    test("passes on an error from next, and closes only the others", async () => {
      const { sources, iterator } = setUp(undefined, { failAt: 1, failToClose: "outranked" });
      const [first, second] = [iterator.next(), iterator.next()];
      await expect(first).rejects.toThrow("next failed");
      expect(sources[0]).toMatchObject({ pulls: 1, closes: 0 });
      expectEachClosedOnce(sources.slice(1));
      expect(await second).toEqual(DONE);
    });

    test("passes on an error from return, having closed them all", async () => {
      const { sources, iterator } = setUp(undefined, { failToClose: "return failed" });
      await iterator.next();
      await expect(iterator.return()).rejects.toThrow("return failed");
      expect(await iterator.return()).toEqual(DONE);
      expectEachClosedOnce(sources);
    });

    test.each([1, undefined])("rejects %o from next", async (step) => {
      const { iterator } = setUp({ [Symbol.iterator]: () => ({ next: () => step }) });
      await expect(iterator.next()).rejects.toThrow("needs { done, value } from next()");
    });

    if (!callback) return;

    test.each([
      ["throws", () => JSON.parse("")],
      ["rejects", async () => JSON.parse("")],
    ])("closes the source once when the callback %s, and rejects with that", async (_, failing) => {
      const source = make(undefined, { failToClose: "outranked" });
      await expect(json(callback(source, failing))).rejects.toThrow(SyntaxError);
      expect(source.closes).toBe(1);
    });

    test("rejects a callback that is not a function at the call", () => {
      expect(() => callback(make(), "name")).toThrow(/needs a function as \w+, got "name"/);
    });
  });
});

test("any stack of stages agrees with the itertools, and leaves its source ended or closed", async () => {
  const stages = {
    batched: ({ batched, map }, xs, n) => map(batched(xs, n + 1), String),
    chain: ({ chain }, xs, n) => chain([n], xs, [n]),
    concurrent: ({ map }, xs, n) => map(xs, (x, i) => `${x}:${i}`, { concurrency: n + 1 }),
    drop: ({ drop }, xs, n) => drop(xs, n),
    dropWhile: ({ dropWhile }, xs, n) => dropWhile(xs, (_, i) => i !== n),
    filter: ({ filter }, xs, n) => filter(xs, (_, i) => i % 3 !== n),
    concurrentFlatMap: ({ flatMap }, xs, n) =>
      flatMap(xs, (x, i) => sync.repeat(x, i % 3), { concurrency: n + 1 }),
    timedBatches: ({ batched, map }, xs, n) => map(batched(xs, n + 1, { maxWait: 60_000 }), String),
    unique: ({ unique }, xs, n) => unique(xs, (x, i) => (i > n ? String(x) : n)),
    flatMap: ({ flatMap }, xs, n) => flatMap(xs, (x, i) => sync.repeat(x, (i + n) % 3)),
    take: ({ take }, xs, n) => take(xs, 2 * n),
    takeWhile: ({ takeWhile }, xs, n) => takeWhile(xs, (_, i) => i !== n + 2),
    zip: ({ zip }, xs, n) => zip(xs, sync.range(3 * n)),
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.values(stages)), fc.nat(3)));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(9)), steps, async (items, plan) => {
      const run = (functions, source) =>
        plan.reduce((xs, [add, n]) => add(functions, xs, n), source);
      const source = oneShotAsyncProbe(items);
      expect(await lib.toArray(run(lib, source))).toEqual([...run(sync, items)]);
      // A close that crosses the source's last read finds it still open.
      expect(source.pulls > items.length ? [0, 1] : [1]).toContain(source.closes);
    }),
    { numRuns: 500 },
  );
});

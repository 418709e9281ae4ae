import { Readable } from "node:stream";
import { setImmediate, setTimeout } from "node:timers/promises";
import { mixedLists, times } from "../inputs.mjs";

const LENGTH = 20_000;
const SIZE = 100;
const concurrency = 8;

async function* arriving(items) {
  for (const item of items) yield item;
}

/** Reads what `pipe` makes of an async generator, and gives a figure that depends on each item. */
const reading =
  (pipe) =>
  async ({ items, callback }) => {
    let figure = 0;
    for await (const item of pipe(arriving(items), callback)) {
      figure += typeof item === "number" ? item : (item.length ?? 1);
    }
    return figure;
  };

const LIBRARIES = {
  ours: () => import("collections-abc/async"),
  "streaming-iterables": () => import("streaming-iterables"),
  "iter-tools": () => import("iter-tools"),
  ix: () => import("ix/asynciterable/operators"),
  Readable: async () => Readable,
  "p-map": () => import("p-map"),
  "p-map, to an array": () => import("p-map"),
};

/** A case from each library's way to apply `callback` to a source. */
const asyncCase = (name, callback, pipes, length = LENGTH) => ({
  name: `${name}, ${length.toLocaleString("en")}`,
  target: 1,
  input: () => ({ items: times(length), callback }),
  // Other items and other callbacks, so that no contender gets to inline just one.
  warmUp: () =>
    mixedLists(50).flatMap((items) => [
      { items, callback: (item) => String(item).length },
      { items, callback: async () => 1 },
    ]),
  contenders: Object.fromEntries(
    Object.entries(pipes).map(([library, pipe]) => [
      library,
      async () => {
        const loaded = await LIBRARIES[library]();
        return reading((source, given) => pipe(loaded, source, given));
      },
    ]),
  ),
});

const maps = {
  ours: ({ map }, source, transform) => map(source, transform),
  "streaming-iterables": ({ map }, source, transform) => map(transform, source),
  "iter-tools": ({ asyncMap }, source, transform) => asyncMap(transform, source),
  ix: ({ map }, source, transform) => map(transform)(source),
  Readable: ({ from }, source, transform) => from(source).map(transform),
};

const unorderedMaps = {
  ours: ({ map }, source, transform) => map(source, transform, { concurrency, ordered: false }),
  "p-map": ({ pMapIterable }, source, transform) =>
    pMapIterable(source, transform, { concurrency, preserveOrder: false }),
  async *"p-map, to an array"({ default: pMap }, source, transform) {
    const results = await pMap(source, transform, { concurrency });
    // As one item, so that it pays for no more iteration than it needs.
    yield results.reduce((sum, result) => sum + result, 0);
  },
};

/** A callback for which one call in 16 waits for `slow()`. */
const oneSlowIn16 = (slow) => async (n) => {
  if (n % 16 === 0) await slow();
  return n + 1;
};

export default [
  asyncCase("async map, sync callback", (n) => n + 1, maps),
  asyncCase("async map, async callback", async (n) => n + 1, maps),
  asyncCase("async filter", (n) => n % 3 !== 0, {
    ours: ({ filter }, source, keep) => filter(source, keep),
    "streaming-iterables": ({ filter }, source, keep) => filter(keep, source),
    "iter-tools": ({ asyncFilter }, source, keep) => asyncFilter(keep, source),
    ix: ({ filter }, source, keep) => filter(keep)(source),
    Readable: ({ from }, source, keep) => from(source).filter(keep),
  }),
  asyncCase("async batched", undefined, {
    ours: ({ batched }, source) => batched(source, SIZE),
    "streaming-iterables": ({ batch }, source) => batch(SIZE, source),
    // Its batches are lazy.
    "iter-tools": ({ asyncBatch, asyncMap, asyncToArray }, source) =>
      asyncMap(asyncToArray, asyncBatch(SIZE, source)),
    ix: ({ buffer }, source) => buffer(SIZE)(source),
  }),
  asyncCase("async map, 8 at once", async (n) => n + 1, {
    ours: ({ map }, source, transform) => map(source, transform, { concurrency }),
    "p-map": ({ pMapIterable }, source, transform) =>
      pMapIterable(source, transform, { concurrency }),
    "streaming-iterables": ({ parallelMap }, source, transform) =>
      parallelMap(concurrency, transform, source),
    Readable: ({ from }, source, transform) => from(source).map(transform, { concurrency }),
  }),
  asyncCase("async map, unordered, 1 in 16 waits a turn", oneSlowIn16(setImmediate), unorderedMaps),
  asyncCase(
    "async map, unordered, 1 in 16 waits 5 ms",
    oneSlowIn16(() => setTimeout(5)),
    unorderedMaps,
    2000,
  ),
];

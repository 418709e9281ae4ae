import { ExhaustedError } from "collections-abc";
import * as it from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generate, oneShotProbe, probe, pull, start } from "./probe.js";

const DEPTH = 10_000;
const nest = (source, wrap, depth = DEPTH) => {
  let all = source;
  for (let level = 0; level < depth; level++) all = wrap(all, level);
  return all;
};
const firsts = (rows) => it.map(rows, (row) => row[0]);

// Each gives the items of its source, as they are.
const LAYERS = {
  accumulate: (xs) => it.accumulate(xs, (_, item) => item),
  alwaysIterable: (xs) => it.alwaysIterable(xs),
  batched: (xs) => firsts(it.batched(xs, 1)),
  chain: (xs) => it.map(it.chain([], xs, []), (n) => n),
  combinations: (xs) => firsts(it.combinations(xs, 1)),
  compress: (xs) => it.compress(xs, it.repeat(true)),
  drop: (xs) => it.drop(xs, 0),
  dropWhile: (xs) => it.dropWhile(xs, () => false),
  enumerate: (xs) => it.map(it.enumerate(xs), ([, item]) => item),
  filter: (xs) => it.filter(xs, () => true),
  flatMap: (xs) => it.flatMap(xs, (n) => [n]),
  merge: (xs) => it.merge([], xs),
  map: (xs) => it.map(xs, (n) => n),
  once: (xs) => it.once(xs),
  pairwise: (xs) => it.map(it.pairwise(it.chain([0], xs)), ([, item]) => item),
  permutations: (xs) => firsts(it.permutations(xs, 1)),
  product: (xs) => firsts(it.product(xs, [0])),
  slice: (xs) => it.slice(xs),
  "a started iteration": (xs) => start(it.map(xs, (n) => n)),
  take: (xs) => it.take(xs, 9),
  takeWhile: (xs) => it.takeWhile(xs, () => true),
  tee: (xs) => it.tee(xs, 1)[0],
  tuples: (xs) => firsts(it.tuples(it.zip(xs))),
  unique: (xs) => it.unique(xs),
  windows: (xs) => firsts(it.windows(xs, 1)),
  zip: (xs) => it.map(it.zip(it.count(), xs), ([, item]) => item),
  zipLongest: (xs) => firsts(it.zipLongest(xs, [])),
};

// These read ahead, or leave their source open.
const OTHER_LAYERS = {
  borrow: (xs) => it.borrow(xs),
  cycle: (xs) => it.take(it.cycle(xs), 3),
  "flatMap's results": (xs) => it.flatMap([0], () => xs),
  groupBy: (xs) => firsts(it.groupBy(xs)),
  reiterable: (xs) => it.reiterable(() => xs),
  strictZip: (xs) => it.map(it.zip([0, 0, 0], xs, { strict: true }), ([, item]) => item),
  toReiterable: (xs) => it.toReiterable(it.once(xs)),
};

test.each(Object.entries({ ...LAYERS, ...OTHER_LAYERS }))(
  "%s, nested by a loop, reads to the end",
  (_, wrap) => {
    expect([...nest(generate(1, 2, 3), wrap)]).toEqual([1, 2, 3]);
  },
);

describe.each(Object.entries(LAYERS))("%s, nested past several checkpoints,", (_, wrap) => {
  test.each([0, 2])("pulls only %i items, and closes the source once", (items) => {
    const source = oneShotProbe();
    expect([...it.take(nest(source, wrap, 600), items)]).toHaveLength(items);
    expect(source).toMatchObject({ pulls: items, closes: 1 });
  });

  test("passes on the source's error", () => {
    const iterator = start(nest(oneShotProbe(undefined, { failAt: 2 }), wrap, 600));
    expect(pull(iterator, 1)).toEqual([1]);
    expect(() => iterator.next()).toThrow("next failed");
  });
});

test.each([0, 2])("exit after %i items closes a source under every kind of layer", (items) => {
  const [source, layers] = [oneShotProbe(), Object.values(LAYERS)];
  const all = nest(source, (xs, level) => layers[level % layers.length](xs), 3 * DEPTH);
  expect([...it.take(all, items)]).toHaveLength(items);
  expect(source).toMatchObject({ pulls: items, closes: 1 });
});

test("any mixture of layers gives the same items, and calls a callback once for each", () => {
  const layers = fc.constantFrom(...Object.values({ ...LAYERS, ...OTHER_LAYERS }));
  fc.assert(
    fc.property(fc.array(layers, { minLength: 1 }), (plan) => {
      let calls = 0;
      const counted = (xs) => it.filter(xs, () => ++calls);
      const wrap = (xs, level) => plan[level % plan.length](counted(xs));
      expect([...nest(generate(1, 2, 3), wrap, 1000)]).toEqual([1, 2, 3]);
      expect(calls).toBe(3000);
    }),
    { numRuns: 30 },
  );
});

test("a callback's error, half way down, closes the source and wins over its error", () => {
  const source = probe(undefined, { failToClose: "outranked" });
  const failing = it.map(nest(source, LAYERS.map), () => {
    throw new Error("callback failed");
  });
  expect(() => [...nest(failing, LAYERS.filter)]).toThrow("callback failed");
  expect(source.closes).toBe(1);
});

test("a callback deep down may read another deep pipeline, but not its own iteration", () => {
  const other = nest([7], LAYERS.map);
  expect([
    ...nest(
      it.map([0], () => [...other]),
      LAYERS.map,
    ),
  ]).toEqual([[7]]);
  const iterator = start(
    nest(
      it.map([0], () => iterator.next()),
      LAYERS.map,
    ),
  );
  expect(() => iterator.next()).toThrow("already being read");
});

test("a source that is used up is an error at any depth", () => {
  const source = generate(1);
  expect([...it.take(source, 1)]).toEqual([1]);
  expect(() => [...nest(source, LAYERS.map)]).toThrow(ExhaustedError);
});

describe.each([
  ["arrays", (n) => [n]],
  ["iterators", (n) => [n].values()],
])("a chain of chains of %s", (_, one) => {
  // Were each item to pass through every chain above it, this would take minutes.
  const numbers = [...it.range(100_000)];

  test("grows at its end", () => {
    const all = nest([], (xs, n) => it.chain(xs, one(n)), numbers.length);
    expect([...all].join()).toBe(numbers.join());
  });

  test("grows at its start", () => {
    const all = nest([], (xs, n) => it.chain(one(n), xs), numbers.length);
    expect([...all].reverse().join()).toBe(numbers.join());
  });
});

describe("a chain of chains", () => {
  test("closes every one-shot source on early exit", () => {
    const sources = Array.from({ length: DEPTH }, () => oneShotProbe());
    const [first] = sources.reduce((all, source) => it.chain(all, source));
    expect(first).toBe(1);
    expect(sources.every((source) => source.closes === 1)).toBe(true);
  });

  test("uses up a one-shot chain within it, and resumes a borrowed one", () => {
    const inner = it.chain(generate(1, 2), [3]);
    expect([...it.take(it.borrow(inner), 1), ...it.chain(inner, [4])]).toEqual([1, 2, 3, 4]);
    const other = it.chain(generate(1));
    expect([...it.chain(other)]).toEqual([1]);
    expect(() => start(other)).toThrow(ExhaustedError);
    expect(() => start(it.chain(other))).toThrow(ExhaustedError);
  });

  test("opens a reiterable chain only on reaching it", () => {
    expect([
      ...it.take(
        nest([1], (xs) => it.chain(xs, xs), 100),
        2,
      ),
    ]).toEqual([1, 1]);
  });
});

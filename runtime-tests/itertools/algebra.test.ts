import { runInNewContext } from "node:vm";
import { ExhaustedError, OrderedSet, tuple, ValueError } from "collections-abc";
import {
  accumulate,
  batched,
  chain,
  combinations,
  combinationsWithReplacement,
  compress,
  count,
  drop,
  dropWhile,
  enumerate,
  filter,
  flatMap,
  groupBy,
  map,
  pairwise,
  permutations,
  product,
  range,
  repeat,
  slice,
  take,
  takeWhile,
  tee,
  unique,
  windows,
  zip,
  zipLongest,
} from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { generate, oneShotProbe, probe, pull, start } from "./probe.js";

describe("pipelines", () => {
  test("any stack of stages agrees with the array methods, whatever the items", () => {
    const stages = {
      map: [
        (xs, n) => map(xs, (x, i) => (i % 3 === n ? i : x)),
        (xs, n) => xs.map((x, i) => (i % 3 === n ? i : x)),
      ],
      filter: [
        (xs, n) => filter(xs, (_, i) => i % 3 !== n),
        (xs, n) => xs.filter((_, i) => i % 3 !== n),
      ],
      take: [(xs, n) => take(xs, n + 3), (xs, n) => xs.slice(0, n + 3)],
      takeWhile: [(xs, n) => takeWhile(xs, (_, i) => i !== n + 4), (xs, n) => xs.slice(0, n + 4)],
      drop: [drop, (xs, n) => xs.slice(n)],
      dropWhile: [(xs, n) => dropWhile(xs, (_, i) => i !== n), (xs, n) => xs.slice(n)],
      slice: [
        (xs, n) => slice(xs, n, 9, 2),
        (xs, n) => xs.slice(n, 9).filter((_, i) => i % 2 === 0),
      ],
      flatMap: [
        (xs, n) => flatMap(xs, (x, i) => repeat(x, (i + n) % 3)),
        (xs, n) => xs.flatMap((x, i) => Array((i + n) % 3).fill(x)),
      ],
      unique: [(xs) => unique(xs), (xs) => [...new Set(xs)]],
      windows: [
        (xs, n) => map(windows(xs, n + 1), (row) => row[0]),
        (xs, n) => xs.slice(0, Math.max(xs.length - n, 0)),
      ],
      chain: [(xs, n) => chain([n], xs), (xs, n) => [n, ...xs]],
    };
    const items = fc.array(fc.constantFrom(undefined, null, 0, NaN, "a", Symbol("end"), [1]), {
      size: "medium",
    });
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(stages)), fc.nat(3)));
    fc.assert(
      fc.property(items, steps, fc.boolean(), (array, plan, oneShot) => {
        const run = (side, source) =>
          plan.reduce((xs, [name, n]) => stages[name][side](xs, n), source);
        expect([...run(0, oneShot ? array.values() : array)]).toEqual(run(1, array));
      }),
    );
  });

  test("an array is read as its own iterator would read it", () => {
    const growing = [1];
    expect([...map(growing, (n) => (n < 3 ? growing.push(n + 1) : 0))]).toEqual([2, 3, 0]);
    const custom = Object.assign([1, 2], { [Symbol.iterator]: () => generate("own") });
    expect([...take(custom, 5)]).toEqual(["own"]);
    expect([...take(runInNewContext("[1, , 3]"), 5)]).toEqual([1, undefined, 3]);
  });

  test("a reiterable result may be frozen", () => {
    const frozen = Object.freeze(take([1, 1, 2], 2));
    expect([...frozen, ...unique(frozen)]).toEqual([1, 1, 1]);
  });

  test("a callback is not given a receiver", () => {
    const callback = vi.fn(() => true);
    expect([...map(filter(["a"], callback), callback)]).toEqual([true]);
    expect(callback.mock.contexts).toEqual([undefined, undefined]);
  });

  test("a callback may start another iteration over the same result", () => {
    const sizes = map([1, 2], (n) => (n === 1 ? n : [...take(sizes, 1)]));
    expect([...sizes]).toEqual([1, [1]]);
  });

  test("a rejected re-entrant read that is caught does not end the iteration", () => {
    const iterator = start(
      map([1, 2], (n) => {
        expect(() => iterator.next()).toThrow(TypeError);
        return n;
      }),
    );
    expect([...iterator]).toEqual([1, 2]);
  });

  test("an iterator that breaks the protocol is an error, not an endless source", () => {
    const broken = { [Symbol.iterator]: () => ({ next: () => 5 }) };
    expect(() => [...take(broken, 2)]).toThrow("take: needs { done, value } from next(), got 5");
    expect(() => [...chain([1], { [Symbol.iterator]: () => [] })]).toThrow(
      "chain: needs its source to give an iterator",
    );
  });
});

describe("take and slice", () => {
  test.each([
    ["take 3", (source) => take(source, 3), [1, 2, 3], 3],
    ["take 0", (source) => take(source, 0), [], 0],
    ["a slice with a step", (source) => slice(source, 0, 11, 4), [1, 5, 9], 9],
    ["an empty slice", (source) => slice(source, 5, 5), [], 0],
    ["a slice from Infinity", (source) => slice(source, Infinity), [], 0],
    ["takeWhile", (source) => takeWhile(source, (n) => n < 3), [1, 2], 3],
  ])("%s pulls no more than it needs, and closes the source", (_, call, items, pulls) => {
    const source = oneShotProbe();
    expect([...call(source)]).toEqual(items);
    expect(source).toMatchObject({ pulls, closes: 1 });
  });

  test("Infinity is no limit", () => {
    expect([...take([1, 2], Infinity), ...drop([3], Infinity), ...slice([4, 5])]).toEqual([
      1, 2, 4, 5,
    ]);
  });
});

describe.each([
  ["take: count", (n) => take([], n)],
  ["drop: count", (n) => drop([], n)],
  ["slice: start", (n) => slice([], n)],
  ["slice: stop", (n) => slice([], 0, n)],
  ["slice: step", (n) => slice([], 0, 1, n)],
  ["batched: size", (n) => batched([], n)],
  ["windows: size", (n) => windows([], n)],
  ["repeat: times", (n) => repeat(0, n)],
  ["tee: count", (n) => tee([], n)],
  ["product: repeat", (n) => product([], { repeat: n })],
  ["permutations: size", (n) => permutations([], n)],
  ["combinations: size", (n) => combinations([], n)],
  ["combinationsWithReplacement: size", (n) => combinationsWithReplacement([], n)],
])("%s", (label, call) => {
  test("is a ValueError at the call if negative", () => {
    expect(() => call(-1)).toThrow(ValueError);
    expect(() => call(-1)).toThrow(new RegExp(`^${label} must be [01] or more, got -1$`));
  });

  test.each([1.5, NaN, "2", 2n, null, -Infinity, 2 ** 53])(
    "is a TypeError at the call if %o",
    (bad) => {
      expect(() => call(bad)).toThrow(TypeError);
      expect(() => call(bad)).toThrow(label.replace(": ", ": needs a whole number as "));
    },
  );
});

test("a step or batch size of 0 is rejected", () => {
  expect(() => slice([], 0, 1, 0)).toThrow("slice: step must be 1 or more, got 0");
  expect(() => batched([], 0)).toThrow("batched: size must be 1 or more, got 0");
});

describe("zip", () => {
  test("closes the longer sources, and does not pull those after the one that ended", () => {
    const sources = [oneShotProbe(), oneShotProbe([7]), oneShotProbe()];
    expect([...zip(...sources)]).toEqual([[1, 7, 1]]);
    expect(sources.map(({ pulls, closes }) => [pulls, closes])).toEqual([
      [2, 1],
      [2, 0],
      [1, 1],
    ]);
  });

  test("strict says which source was short, and closes the rest", () => {
    const endless = oneShotProbe();
    expect(() => [...zip([1], [1], endless, { strict: true })]).toThrow(
      "source 1 ended before source 3",
    );
    expect(endless).toMatchObject({ pulls: 2, closes: 1 });
    expect(() => [...zip([1], [], { strict: true })]).toThrow("source 2 ended before source 1");
    expect(() => [...zip([1], [], { strict: true })]).toThrow(ValueError);
    expect([...zip([1], [2], { strict: true })]).toEqual([[1, 2]]);
  });

  test("of no sources is empty", () => {
    expect([...zip(), ...zip({ strict: true }), ...zipLongest()]).toEqual([]);
  });

  test("tells options from a source, and rejects wrong ones", () => {
    expect([...zip([1], { [Symbol.iterator]: () => generate(2) }, {})]).toEqual([[1, 2]]);
    expect([...zip([1], runInNewContext("({ strict: false })"))]).toEqual([[1]]);
    expect([...zip([1], Object.create(null))]).toEqual([[1]]);
    expect(() => zip([1], { strcit: true })).toThrow(
      '{ strict } last, got an object with "strcit"',
    );
    expect(() => zip([1], { async *[Symbol.asyncIterator]() {} })).toThrow("Symbol.asyncIterator");
    expect(() => zip([1], { strict: "yes" })).toThrow("true or false as strict");
    expect(() => zip([1], undefined)).toThrow("needs an iterable, got undefined");
  });

  test("zipLongest fills in only for sources that have ended", () => {
    const short = oneShotProbe([undefined]);
    expect([...zipLongest(short, [1, 2, 3], { fillValue: 0 })]).toEqual([
      [undefined, 1],
      [0, 2],
      [0, 3],
    ]);
    expect(short.pulls).toBe(2);
  });

  test("compress ends with its selectors", () => {
    expect([...compress(count(), [1, 0, "yes", null])]).toEqual([0, 2]);
  });
});

describe("one iterator given twice", () => {
  test("is dealt in turn by zip, zipLongest and compress, and closed once", () => {
    const source = oneShotProbe();
    expect([...take(zip(source, source), 2)]).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(source.closes).toBe(1);
    const odd = generate(1, 2, 3);
    expect([...zipLongest(odd, odd)]).toEqual([
      [1, 2],
      [3, undefined],
    ]);
    const flagged = generate("a", false, "b", true);
    expect([...compress(flagged, flagged)]).toEqual(["b"]);
  });

  test.each([chain, product])("is rejected by %o, which would find it empty", (combine) => {
    const source = oneShotProbe();
    expect(() => start(combine(source, source))).toThrow(ExhaustedError);
    expect(source).toMatchObject({ pulls: 0, closes: 1 });
  });

  test("differs from one result given twice, which makes two iterations or throws", () => {
    const [again, onlyOnce] = [take([1, 2], 2), take(generate(1, 2), 2)];
    expect([...zip(again, again)]).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(() => [...zip(onlyOnce, onlyOnce)]).toThrow(ExhaustedError);
  });
});

test("chain does not start a reiterable before reaching it", () => {
  const later = probe();
  expect([...take(chain([1], later), 1)]).toEqual([1]);
  expect(later.opened).toBe(0);
});

test("accumulate starts from an initial value that is given, even undefined", () => {
  const list = (total, item) => [total, item];
  expect([...accumulate([1], list, undefined)]).toEqual([undefined, [undefined, 1]]);
  const source = oneShotProbe();
  expect(pull(start(accumulate(source, list, 0)), 1)).toEqual([0]);
  expect(source.pulls).toBe(0);
});

test("accumulate adds only numbers or bigints by itself", () => {
  expect([...accumulate([1n, 2n])]).toEqual([1n, 3n]);
  expect(() => [...accumulate([1, "2"])]).toThrow(
    'two numbers or two bigints to add, got [1, "2"]',
  );
});

test("groupBy compares keys by equals, and its groups outlive the iteration", () => {
  expect([...groupBy([[1], [1], NaN, NaN, undefined])]).toEqual([
    [[1], [[1], [1]]],
    [NaN, [NaN, NaN]],
    [undefined, [undefined]],
  ]);
  expect([...groupBy(["a", "b"], (_, index) => index >> 1)]).toEqual([[0, ["a", "b"]]]);
});

test("enumerate starts at any whole number", () => {
  expect([...enumerate(["a", "b"], -1)]).toEqual([
    [-1, "a"],
    [0, "b"],
  ]);
  expect(() => enumerate([], 0.5)).toThrow(TypeError);
});

test("batched and pairwise give nothing for too few items", () => {
  expect([...batched([], 2), ...pairwise([1]), ...batched([1, 2], 2)]).toEqual([[1, 2]]);
});

describe("flatMap", () => {
  test("closes each result before the next, and the open one with the source", () => {
    const [source, made] = [oneShotProbe(), []];
    const iterator = start(flatMap(source, () => take(made[made.push(oneShotProbe()) - 1], 2)));
    expect(pull(iterator, 3)).toEqual([1, 2, 1]);
    expect(made.map(({ closes }) => closes)).toEqual([1, 0]);
    iterator.return();
    expect([source, ...made].map(({ closes }) => closes)).toEqual([1, 1, 1]);
  });

  test.each(["ab", 1, undefined])("rejects %o as a result, and closes the source", (bad) => {
    const source = oneShotProbe();
    expect(() => [...flatMap(source, () => bad)]).toThrow("needs transform to return an iterable");
    expect(source.closes).toBe(1);
  });

  test("rejects an iterator that it has read already", () => {
    const only = generate(1);
    expect(() => [...flatMap([1, 2], () => only)]).toThrow(ExhaustedError);
  });
});

test("unique keeps what an OrderedSet keeps", () => {
  const shared = [[1], {}, new Date(0), new Date(0), NaN, 0, "0", undefined];
  const key = fc.oneof(
    fc.constantFrom(...shared),
    fc.nat(2).map((n) => tuple(n)),
  );
  fc.assert(
    fc.property(fc.array(key, { size: "medium" }), (keys) => {
      const positions = (items) => Array.from(items, (item) => keys.indexOf(item));
      expect(positions(unique(keys))).toEqual(positions(new OrderedSet(keys)));
    }),
  );
});

test("a window is its reader's to change", () => {
  expect([...map(windows([1, 2, 3], 2), (row) => row.splice(0).join())]).toEqual(["1,2", "2,3"]);
  expect(() => windows([], 0)).toThrow("windows: size must be 1 or more, got 0");
});

describe("combinatorics", () => {
  /** All the lists of `size` positions below `n`, in dictionary order, by counting in base `n`. */
  const allLists = (n, size) =>
    Array.from({ length: n ** size }, (_, code) =>
      Array.from({ length: size }, (_, slot) => Math.floor(code / n ** (size - 1 - slot)) % n),
    );
  const ordered = (before) => (list) => list.every((x, i) => i === 0 || before(list[i - 1], x));

  test.each([
    ["product", (xs, size) => product(xs, { repeat: size }), () => true],
    ["permutations", permutations, (list) => new Set(list).size === list.length],
    ["combinations", combinations, ordered((a, b) => a < b)],
    ["combinationsWithReplacement", combinationsWithReplacement, ordered((a, b) => a <= b)],
  ])("%s fits its definition in every small case", (_, call, isAllowed) => {
    for (const n of range(5)) {
      for (const size of range(6)) {
        expect([...call(start(range(n)), size)]).toEqual(allLists(n, size).filter(isAllowed));
      }
    }
  });

  test("permutations uses all the items by default", () => {
    expect([...permutations(generate(1, 1))]).toEqual([
      [1, 1],
      [1, 1],
    ]);
    expect([...permutations([])]).toEqual([[]]);
  });

  test("product of no sources is one empty row, and repeats a list of sources whole", () => {
    expect([...product()]).toEqual([[]]);
    expect([...product([1], ["a"], { repeat: 2 })]).toEqual([[1, "a", 1, "a"]]);
  });

  test("product goes on through an endless first source, but not in search of nothing", () => {
    expect([...take(product(count(), ["a"]), 2)]).toEqual([
      [0, "a"],
      [1, "a"],
    ]);
    expect([...product(count(), [])]).toEqual([]);
  });

  test("dead ends are not explored, and long rows do not use up the stack", () => {
    expect([...combinations(range(200), 199)]).toHaveLength(200);
    expect([...permutations(range(200), 201), ...combinations([1], 1e15)]).toEqual([]);
    const [long] = product([0], { repeat: 100_000 });
    expect(long).toHaveLength(100_000);
  });
});

import { runInNewContext } from "node:vm";
import { KeyError, SortedDict, tuple } from "collections-abc";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_KEYS } from "../../src/containers/sorted/node.js";
import { upTo } from "./kinds.js";
import { heightOf } from "./tree-shape.js";

const withKeys = (keys, options) => new SortedDict(new Map(keys.map((key) => [key, key])), options);
const keysOf = (entries) => Array.from(entries, ([key]) => key);

function expectToHold(dict, sorted, probes) {
  expect(keysOf(dict).join()).toBe(sorted.join());
  expect(keysOf(dict.reversed()).join()).toBe(sorted.toReversed().join());
  for (const [key, stop] of probes) {
    const below = sorted.filter((each) => each < key).length;
    const there = sorted[below] === key;
    const entry = (each) => (each === undefined ? undefined : [each, each]);
    const between = sorted.filter((each) => each >= key && each < stop);
    expect([
      [dict.has(key), dict.get(key), dict.bisectLeft(key), dict.bisectRight(key)],
      [dict.floor(key), dict.ceiling(key), dict.entryAt(key), dict.entryAt(-key)],
      keysOf(dict.range(key, stop)).join(),
      keysOf(dict.range(key, stop).reversed()).join(),
    ]).toEqual([
      [there, there ? key : undefined, below, below + there],
      [sorted[below + there - 1], sorted[below], sorted.at(key), sorted.at(-key)].map(entry),
      between.join(),
      between.reverse().join(),
    ]);
  }
}

test.each([
  ["rising", (n) => n],
  ["falling", (n) => 300 - n],
  ["scattered", (n) => (n * 101) % 401],
])("it agrees with a sorted array at every size, through splits and merges: %s", (_, keyOf) => {
  const dict = new SortedDict();
  const model = new Set();
  const keys = upTo(2 * MAX_KEYS + 10).map(keyOf);
  for (const key of [...keys, ...keys]) {
    const sorted = [...model].sort((a, b) => a - b);
    expectToHold(dict, sorted, [[key, key + 70]]);
    heightOf(dict.tree.root);
    if (model.delete(key)) dict.delete(key);
    else model.add(dict.set(key, key).get(key));
  }
  expect([dict.size, dict.first(), dict.last()]).toEqual([0, undefined, undefined]);
});

test("it agrees with a sorted array as it grows three levels deep and drains", () => {
  const key = fc.noBias(fc.integer({ min: -5, max: 40_000 }));
  const dict = new SortedDict();
  const model = new Set();
  const heights = [];
  const check = () => {
    const sorted = [...model].sort((a, b) => a - b);
    expectToHold(dict.copy(), sorted, fc.sample(fc.tuple(key, key), 3));
    heights.push(heightOf(dict.tree.root));
  };
  const keys = fc.sample(key, 20_000);
  for (const [n, each] of keys.entries()) {
    model.add(dict.set(each, each).get(each));
    if (n % 4000 === 3999) check();
  }
  for (const [n, each] of keys.entries()) {
    if (dict.delete(each) !== model.delete(each)) expect.fail(`delete(${each}) disagrees`);
    if (n % 4000 === 3999) check();
  }
  expect([Math.max(...heights), heights.at(-1)]).toEqual([3, 1]);
});

test("popItem takes the greatest key by default, and ranges may be open", () => {
  const dict = withKeys([2, 4, 1, 3]);
  const ranges = [dict.range(), dict.range(3), dict.range(undefined, 3), dict.range(3, 2)];
  expect(ranges.map(keysOf)).toEqual([[1, 2, 3, 4], [3, 4], [1, 2], []]);
  expect(keysOf([dict.popItem(), dict.popItem({ last: false })])).toEqual([4, 1]);
  expect(ranges.map(keysOf)).toEqual([[2, 3], [3], [2], []]);
  expect(() => new SortedDict().popItem()).toThrow(KeyError);
});

describe("the default order", () => {
  test.each([
    [[-Infinity, 0, 9, 10, Infinity]],
    [["10", "9", "B", "__proto__", "a"]],
    [[9n, 10n, 10n ** 400n]],
    [[false, true]],
    [[new Date(0), runInNewContext("new Date(1)")]],
    [[tuple(), tuple(1), tuple(1, "a"), tuple(1, "b"), tuple(2, tuple(0))]],
  ])("sorts %o", (keys) => {
    const dict = withKeys(keys.toReversed());
    expect(keysOf(dict)).toEqual(keys);
    expect(keys.map((key) => dict.get(key))).toEqual(keys);
  });

  test("has no key -0", () => {
    expect(keysOf(new SortedDict().set(-0, 1))).toEqual([0]);
  });

  test.each([
    [[3], "3"],
    [["3"], 3],
    [["3"], 3n],
    [[], NaN],
    [[], {}],
    [[], undefined],
    [[], new Date(NaN)],
    [[tuple(1, 1)], tuple(1, "1")],
    [[tuple(1, 1)], tuple(2, NaN)],
  ])("beside %o, the key %o cannot be stored and is absent", (keys, key) => {
    const dict = withKeys(keys);
    expect(() => dict.set(key, 0)).toThrow(TypeError);
    expect(() => dict.update(withKeys(keys).set(key, 0))).toThrow("cannot order");
    expect([dict.has(key), dict.get(key), dict.delete(key)]).toEqual([false, undefined, false]);
    expect(keysOf(dict)).toEqual(keys);
  });

  test.each(["bisectLeft", "bisectRight", "floor", "ceiling", "range"])("%s throws too", (name) => {
    expect(() => withKeys([3])[name]("3")).toThrow(`${name}: cannot order "3" and 3`);
  });

  test.each([
    [[1], ["a", "b"]],
    [[], [2, "a"]],
    [[1], [2, NaN]],
  ])("update of %o with %o sets nothing", (keys, more) => {
    const dict = withKeys(keys);
    expect(() => dict.update(more.map((key) => [key, 0]))).toThrow("update: cannot order");
    expect(keysOf(dict)).toEqual(keys);
  });
});

describe("compare", () => {
  test("is followed through splits and merges", () => {
    const keys = upTo(400).map((n) => (n * 101) % 401);
    const dict = withKeys(keys, { compare: (a, b) => b - a });
    for (const key of keys.slice(50)) dict.delete(key);
    expect(keysOf(dict)).toEqual(keys.slice(0, 50).sort((a, b) => b - a));
  });

  test("decides the order and which keys are one, in a copy too", () => {
    const compare = new Intl.Collator("en", { sensitivity: "base" }).compare;
    const dict = withKeys(["b", "A", "B"], { compare }).copy();
    dict.update({ a: 1, C: 2 });
    expect(JSON.stringify(dict)).toBe('[["A",1],["b","B"],["C",2]]');
  });

  test.each([
    [(a, b) => a - b, "compare as NaN"],
    [(a, b) => a > b, "compare as false"],
    [(a, b) => (a < b ? -1 : 1), "compare as 1"],
    [() => {}, "compare as undefined"],
    ["descending", "SortedDict: needs a function as compare"],
  ])("%s is rejected", (compare, message) => {
    expect(() => withKeys(["a"], { compare })).toThrow(message);
  });

  test("that throws, however late, leaves the mapping as it was", () => {
    let allowed = Infinity;
    const compare = (a, b) => (allowed-- > 0 ? a - b : JSON.parse("{"));
    const dict = withKeys(upTo(200), { compare });
    for (const change of [() => dict.set(99.5, 0), () => dict.delete(99.5)]) {
      const before = keysOf(dict);
      for (let limit = 0; ; limit++) {
        allowed = limit;
        try {
          change();
          break;
        } catch {
          expect(keysOf(dict)).toEqual(before);
        }
      }
      expect(dict.size).not.toBe(before.length);
    }
  });
});

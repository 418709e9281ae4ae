import * as abc from "collections-abc";
import { range } from "collections-abc/itertools";
import { describe, expect, test, vi } from "vitest";
import { upTo } from "../containers/kinds.js";

const { Heap, SortedSet, compare, max, min, nLargest, nSmallest, sorted, tuple } = abc;

/** Each way to put all of `items` in order. */
const orderers = {
  sorted,
  min,
  max,
  nSmallest: (items, options) => nSmallest(items, 2, options),
  nLargest: (items, options) => nLargest(items, 2, options),
  Heap: (items, options) => [...new Heap(items, options)],
  SortedSet: (items, options) => new SortedSet(items, options),
  SortedList: (items, options) => new abc.SortedList(items, options),
  insort(items, options) {
    const list = [];
    for (const item of items) abc.insort(list, item, options);
  },
};

describe.each(Object.entries(orderers))("%s", (name, order) => {
  test.each([NaN, undefined, null, "3", {}])(
    "rejects %o among numbers, wherever it stands",
    (odd) => {
      for (const at of upTo(5)) {
        expect(() => order([4, 1, 5, 2].toSpliced(at, 0, odd))).toThrow(/cannot order/);
      }
    },
  );

  test("rejects a lone item that could never be ordered", () => {
    for (const odd of [NaN, undefined, {}]) expect(() => order([odd])).toThrow(TypeError);
  });

  test.each([(a, b) => a > b, () => {}, () => NaN, (a, b) => String(a - b)])(
    "rejects the comparator %s",
    (wrong) => {
      expect(() => order([2, 1, 3], { compare: wrong })).toThrow(
        "a compare function that returns a number",
      );
    },
  );

  test("names a wrong option", () => {
    expect(() => order([1], { comparator: compare })).toThrow(`${name}: needs no option but`);
    expect(() => order([1], compare)).toThrow("pass { compare }");
    expect(() => order([1], { compare: 1 })).toThrow("a function as compare");
    expect(() => order([1], { reverse: 1 })).toThrow("reverse");
  });
});

test.each(Object.keys(orderers).filter((name) => name !== "insort"))(
  "%s rejects a string",
  (name) => {
    expect(() => orderers[name]("abc")).toThrow("a string is one value");
  },
);

test("compare orders tuples by their items", () => {
  expect([tuple(20), tuple(100), tuple(3)].sort(compare).flat()).toEqual([3, 20, 100]);
  expect(sorted([[[1], 2], [[1, 0], 0], [[1], 1], []])).toEqual([
    [],
    [[1], 1],
    [[1], 2],
    [[1, 0], 0],
  ]);
  const loop = [];
  loop.push(loop);
  expect(() => compare(loop, loop)).toThrow("cannot order");
});

test("key is called once an item, with the item alone, and the source is not changed", () => {
  for (const name of [
    "sorted",
    "min",
    "max",
    "nSmallest",
    "nLargest",
    "Heap",
    "SortedSet",
    "SortedList",
  ]) {
    const key = vi.fn((n) => -n);
    orderers[name](Object.freeze([2, 3, 1, 4]), { key });
    expect(key.mock.calls).toEqual([[2], [3], [1], [4]]);
  }
});

test("a comparator is asked about undefined", () => {
  const undefinedFirst = (a, b) => (a ?? -1) - (b ?? -1);
  expect(sorted([1, undefined, 0], { compare: undefinedFirst })).toEqual([undefined, 0, 1]);
});

test("the extreme of nothing is the default, or an error", () => {
  expect([
    min([], { default: 0 }),
    max([], { default: undefined }),
    min([5], { default: 0 }),
  ]).toEqual([0, undefined, 5]);
  expect(() => max([])).toThrow(abc.ValueError);
});

test("a million items, and a range of 2^50, are no trouble", () => {
  expect([max(upTo(1e6)), nLargest(range(1e5), 2)]).toEqual([999_999, [99_999, 99_998]]);
  expect(abc.bisectRight(range(2 ** 50), 2 ** 40)).toBe(2 ** 40 + 1);
});

test("a count is whole and not negative", () => {
  expect([nSmallest([2, 1], 0), nSmallest([2, 1], Infinity)]).toEqual([[], [1, 2]]);
  expect(() => nSmallest([1], -1)).toThrow(abc.ValueError);
  expect(() => nLargest([1], 0.5)).toThrow(TypeError);
});

test("bisect and insort work on any sequence, and reject the rest", () => {
  const deque = new abc.Deque([3, 1]);
  abc.insort(deque, 2, { reverse: true });
  expect([[...deque], abc.bisectLeft(Float64Array.of(1, 2), 2)]).toEqual([[3, 2, 1], 1]);
  expect(() => abc.bisectLeft(new Set([1]), 1)).toThrow("bisectLeft: needs a sequence");
  expect(() => abc.insort(Object.freeze([1]), 1)).toThrow("a sequence that can grow");
  const list = [1, 2];
  expect(() => abc.insort(list, 0, { compare: () => list.pop() })).toThrow(
    "changed the collection",
  );
});

import { Counter, FrozenSet, flatten, OrderedDict, OrderedSet, tuple } from "collections-abc";
import * as it from "collections-abc/itertools";
import { describe, expect, test } from "vitest";
import { makesNewRows } from "../../src/internal/iteration/new-rows.js";

const isString = (value) => typeof value === "string";

const ROW_MAKERS = {
  combinations: (xs) => it.combinations(xs, 2),
  combinationsWithReplacement: (xs) => it.combinationsWithReplacement(xs, 2),
  enumerate: it.enumerate,
  groupBy: it.groupBy,
  pairwise: it.pairwise,
  permutations: it.permutations,
  product: it.product,
  windows: (xs) => it.windows(xs, 2),
  zip: it.zip,
  zipLongest: it.zipLongest,
};

const SUBSETS = {
  alwaysIterable: it.alwaysIterable,
  borrow: it.borrow,
  chain: (xs) => it.chain(xs, it.zip([1])),
  compress: (xs) => it.compress(xs, it.zip([1])),
  drop: (xs) => it.drop(xs, 1),
  dropWhile: (xs) => it.dropWhile(xs, Boolean),
  filter: (xs) => it.filter(xs, Boolean),
  merge: (xs) => it.merge(xs, it.zip([1])),
  once: it.once,
  slice: it.slice,
  take: (xs) => it.take(xs, 1),
  takeWhile: (xs) => it.takeWhile(xs, Boolean),
  unique: (xs) => it.unique(xs, String),
};

describe.each([
  ["a re-iterable", () => [1, 2, 3]],
  ["an iterator", () => [1, 2, 3].values()],
])("over %s", (_, source) => {
  test.each(Object.entries(ROW_MAKERS))("%s makes new rows, unlike a map of it", (_, make) => {
    expect(makesNewRows(make(source()))).toBe(true);
    expect(makesNewRows(it.tuples(make(source())))).toBe(false);
    expect(makesNewRows(it.map(make(source()), String))).toBe(false);
  });

  test.each(Object.entries(SUBSETS))("%s gives new rows only if it is given them", (_, carry) => {
    expect(makesNewRows(carry(it.pairwise(source())))).toBe(true);
    expect(makesNewRows(carry(source()))).toBe(false);
  });
});

describe.each([
  ["new Counter", (rows) => new Counter(rows).size],
  ["new OrderedSet", (rows) => new OrderedSet(rows).size],
  ["OrderedSet.or", (rows) => new OrderedSet().or(rows).size],
  ["new FrozenSet", (rows) => new FrozenSet(rows).size],
  ["OrderedDict.fromKeys", (rows) => OrderedDict.fromKeys(rows).size],
  ["unique", (rows) => [...it.unique(rows)].length],
])("%s", (_, countKeys) => {
  const pairs = it.pairwise([1, 1, 1]);

  test("rejects new rows, also filtered or chained, and accepts their tuples", () => {
    for (const rows of [pairs, it.filter(pairs, Boolean), it.chain(pairs, pairs)]) {
      expect(() => countKeys(rows)).toThrow("pass tuples(rows)");
      expect(countKeys(it.tuples(rows))).toBe(1);
    }
  });

  test.each([
    ["batches", () => it.batched([1, 1, 1], 2), 2],
    ["a chain of rows and other items", () => it.chain(pairs, ["a", "a"]), 3],
    ["a chain of nothing", () => it.chain(), 0],
    ["a merge of nothing", () => it.merge(), 0],
    ["a flatMap", () => it.flatMap([0], () => pairs), 2],
    ["a reiterable", () => it.reiterable(() => pairs), 2],
    ["leaves beside an empty Map", () => flatten(["a", ["a"], new Map()]), 1],
    ["leaves beside entries", () => flatten(["a", ["a"], new Map([[1, 2]])]), 2],
    ["leaves without the entries", () => it.filter(flatten(["a", new Map([[1, 2]])]), isString), 1],
  ])("accepts %s, whose items need not all be new rows", (_, make, size) => {
    expect(countKeys(make())).toBe(size);
  });
});

test("rows that are stored are keys that can be found again", () => {
  const rows = () => it.pairwise([1, 2, 3].values());
  const cached = it.toReiterable(rows());
  for (const [first, second] of [[cached, cached], it.tee(rows())]) {
    const pending = new OrderedSet(first);
    expect([...second].map((row) => pending.delete(row))).toEqual([true, true]);
  }
  expect(new OrderedSet(it.take(it.cycle(rows()), 9)).size).toBe(2);
});

test("each lap of a cycle over re-iterable rows makes new ones", () => {
  expect(makesNewRows(it.cycle(it.pairwise([1, 2])))).toBe(true);
  expect(makesNewRows(it.cycle([[1, 2]]))).toBe(false);
});

test("a frozen result can be read, and keeps its flag", () => {
  const rows = Object.freeze(it.filter(it.pairwise([1, 2]), Boolean));
  expect([[...rows], makesNewRows(rows)]).toEqual([[[1, 2]], true]);
  expect([...Object.freeze(flatten([new Map([[1, 2]])]))]).toEqual([[1, 2]]);
});

test("unique rejects new rows at the call, unless it is given their keys", () => {
  const rows = it.pairwise([1, 1, 1]);
  expect(() => it.unique(rows)).toThrow("unique: each of these rows is a new array");
  expect([...it.unique(rows, String)]).toEqual([[1, 1]]);
});

describe("tuples", () => {
  test("makes rows that count as equal keys", () => {
    const hands = new Counter(it.tuples(it.combinations([1, 1, 2, 2], 3)));
    expect([hands.size, hands.getItem(tuple(1, 1, 2))]).toEqual([2, 2]);
  });

  test("copies a row, and leaves it unfrozen", () => {
    const row = [1, 2];
    const [made] = it.tuples([row]);
    row.push(3);
    expect(made.equals(tuple(1, 2))).toBe(true);
  });

  test("rejects a string as the rows or as a row", () => {
    expect(() => it.tuples("ab")).toThrow("tuples: needs an iterable");
    expect(() => [...it.tuples(["ab"])]).toThrow('tuples: needs an array as each row, got "ab"');
    expect(() => [...it.tuples([1])]).toThrow("tuples: needs an array as each row, got 1");
  });
});

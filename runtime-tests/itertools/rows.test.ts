import { Counter, FrozenSet, flatten, OrderedDict, OrderedSet, tuple } from "collections-abc";
import * as it from "collections-abc/itertools";
import { describe, expect, test } from "vitest";
import { makesNewRows } from "../../src/internal/iteration/new-rows.js";

const MAKERS = {
  batched: (xs) => it.batched(xs, 2),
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

const CARRIERS = {
  alwaysIterable: it.alwaysIterable,
  borrow: it.borrow,
  chain: (xs) => it.chain([], xs),
  compress: (xs) => it.compress(xs, it.zip([1])),
  cycle: it.cycle,
  drop: (xs) => it.drop(xs, 1),
  dropWhile: (xs) => it.dropWhile(xs, Boolean),
  filter: (xs) => it.filter(xs, Boolean),
  merge: (xs) => it.merge([], xs),
  once: it.once,
  slice: it.slice,
  take: (xs) => it.take(xs, 1),
  takeWhile: (xs) => it.takeWhile(xs, Boolean),
  tee: (xs) => it.tee(xs)[1],
  toReiterable: it.toReiterable,
  unique: (xs) => it.unique(xs, String),
};

describe.each([
  ["a reiterable", () => [1, 2, 3]],
  ["an iterator", () => [1, 2, 3].values()],
])("over %s", (_, source) => {
  test.each(Object.entries(MAKERS))("%s makes new rows, until they are changed", (_, make) => {
    expect(makesNewRows(make(source()))).toBe(true);
    expect(makesNewRows(it.tuples(make(source())))).toBe(false);
    expect(makesNewRows(it.map(make(source()), String))).toBe(false);
  });

  test.each(Object.entries(CARRIERS))("%s gives new rows only if it is given them", (_, carry) => {
    expect(makesNewRows(carry(it.pairwise(source())))).toBe(true);
    expect(makesNewRows(carry(source()))).toBe(false);
  });
});

describe.each([
  ["flatMap", (make) => it.flatMap([[1, 1, 1]], make)],
  ["reiterable", (make) => it.reiterable(make, [1, 1, 1])],
  ["flatten to a depth", (make) => flatten([make([1, 1, 1])], { depth: 1 })],
  ["a flatMap of that", (make) => it.flatMap([0], () => flatten([make([1, 1])], { depth: 1 }))],
  ["nested flatMaps", (make) => it.flatMap([0], () => it.flatMap([[1, 1, 1]], make))],
])("%s", (_, over) => {
  const passedOn = (make) => it.chain([], it.filter(over(make), Boolean));
  const consumers = [
    (rows) => new Counter(rows),
    (rows) => new Counter().update(rows),
    (rows) => new OrderedSet(rows),
    (rows) => new OrderedSet().update(rows),
    (rows) => new OrderedSet().or(rows),
    (rows) => new FrozenSet(rows),
    (rows) => OrderedDict.fromKeys(rows),
    (rows) => [...it.unique(rows)],
  ];

  test.each(consumers)("of new rows is refused by %s", (consume) => {
    expect(() => consume(passedOn(it.pairwise))).toThrow("pass tuples(rows)");
    expect(() => consume(it.tuples(passedOn(it.pairwise)))).not.toThrow();
    expect(() => consume(passedOn((xs) => [xs]))).not.toThrow();
  });
});

test("flatten makes new rows where its leaves are a mapping's entries", () => {
  const nested = [new Map([["a", 1]]), [new Map([["a", 1]])]];
  expect(() => new Counter(flatten(nested))).toThrow("pass tuples(rows)");
  expect(new Counter(it.tuples(flatten(nested))).getItem(tuple("a", 1))).toBe(2);
  expect(new Counter(flatten(nested, { mappings: "keys" })).getItem("a")).toBe(2);
  expect(new Counter(flatten(it.zip([1], [1]))).getItem(1)).toBe(2);
  expect([...Object.freeze(flatten(nested))]).toHaveLength(2);
});

test("unique refuses new rows at the call, unless it is given their keys", () => {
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

  test("refuses a string as the rows or as a row", () => {
    expect(() => it.tuples("ab")).toThrow("tuples: needs an iterable");
    expect(() => [...it.tuples(["ab"])]).toThrow('tuples: needs an array as each row, got "ab"');
    expect(() => [...it.tuples([1])]).toThrow("tuples: needs an array as each row, got 1");
  });
});

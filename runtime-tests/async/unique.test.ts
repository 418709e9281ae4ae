import { tuple } from "collections-abc";
import * as lib from "collections-abc/async";
import * as sync from "collections-abc/itertools";
import { describe, expect, test } from "vitest";
import { generate } from "./probe.js";

const { chain, enumerate, filter, map, take, toArray, unique, zip } = lib;

test("compares keys as the sync unique does", async () => {
  const list = [1];
  const items = [
    0,
    -0,
    Number.NaN,
    Number.NaN,
    "0",
    tuple(1),
    tuple(1),
    list,
    list,
    [1],
    undefined,
  ];
  expect(await toArray(unique(generate(...items)))).toEqual([...sync.unique(items)]);
  expect(await toArray(unique(items, async (item) => item))).toHaveLength(7);
});

describe.each([
  ["zip", () => zip([1, 1], [2, 2])],
  ["the sync zip", () => sync.zip([1, 1], [2, 2])],
  ["enumerate", () => enumerate([2], 1)],
  ["filter and take", () => take(filter(zip([1, 1], [2, 2]), Boolean), 2)],
  ["chain", () => chain(zip([1], [2]), sync.zip([1], [2]))],
])("over the new rows of %s", (_, rows) => {
  test("throws, where it would keep every row", () => {
    expect(() => unique(rows())).toThrow("(row) => tuple(...row)");
  });

  test("works with the keyOf that the message names", async () => {
    expect(await toArray(unique(rows(), (row) => tuple(...row)))).toEqual([[1, 2]]);
  });
});

test("accepts what map makes of new rows", async () => {
  const list = [];
  expect(await toArray(unique(map(zip([list, list]), ([first]) => first)))).toEqual([list]);
});

test("accepts a chain in which only some sources make new rows", async () => {
  expect(await toArray(unique(chain(["a", "a"], zip([1]))))).toEqual(["a", [1]]);
});

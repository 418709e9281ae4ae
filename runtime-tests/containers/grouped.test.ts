import { grouped, OrderedDict, tuple } from "collections-abc";
import { groupBy } from "collections-abc/itertools";
import fc from "fast-check";
import { expect, test } from "vitest";
import { oneShotProbe } from "../itertools/probe.js";

test("gives each key all its items, in the order in which they came", () => {
  const keys = fc.constantFrom(0, -0, 1, "1", NaN, null, undefined, "__proto__");
  fc.assert(
    fc.property(fc.array(fc.record({ key: keys, id: fc.nat() })), (items) => {
      const expected = [...new Set(items.map(({ key }) => key))].map((key) => [
        key,
        items.filter((item) => [key].includes(item.key)),
      ]);
      expect([...grouped(items, ({ key }) => key)]).toEqual(expected);
    }),
  );
});

test("keeps the items that a Map of groupBy's runs loses", () => {
  const statuses = [200, 200, 404, 200];
  expect(new Map(groupBy(statuses)).get(200)).toHaveLength(1);
  expect(new Map(grouped(statuses, (status) => status)).get(200)).toHaveLength(3);
});

test("groups tuples by value, and other objects by identity", () => {
  const cells = [tuple(0, 1), tuple(1, 0), tuple(0, 1)];
  expect(grouped(cells, (cell) => cell).get(tuple(0, 1))).toHaveLength(2);
  expect(grouped(cells, (cell) => [...cell]).size).toBe(3);
});

test("reads an iterator once, passes the index, and returns an OrderedDict", () => {
  const groups = grouped(["a", "b", "c"].values(), (_, index) => index % 2);
  expect(groups).toBeInstanceOf(OrderedDict);
  expect([...groups.values()]).toEqual([["a", "c"], ["b"]]);
});

test("closes the source when keyOf throws", () => {
  const source = oneShotProbe();
  expect(() => grouped(source, (n) => n.missing.key)).toThrow(TypeError);
  expect(source).toMatchObject({ pulls: 1, closes: 1 });
});

test("rejects bad arguments before it reads anything", () => {
  const source = oneShotProbe();
  expect(() => grouped("ab", String)).toThrow("pass [text], or [...text]");
  expect(grouped([..."aba"], String).get("a")).toEqual(["a", "a"]);
  expect(() => grouped(null, String)).toThrow("grouped: needs an iterable, got null");
  expect(() => grouped(source, "status")).toThrow(
    'grouped: needs a function as keyOf, got "status"',
  );
  expect(source.pulls).toBe(0);
});

import { isReversible, itemsView, keysView, reversed, valuesView } from "collections-abc";
import Immutable from "immutable";
import { expect, test } from "vitest";
import { Id, Table } from "./minimal.js";

const mapOf = (object) => new Map(Object.entries(object));
const viewsOf = (mapping) => [keysView(mapping), valuesView(mapping), itemsView(mapping)];

test("views are live, sized and can be read twice", () => {
  const map = new Map();
  const views = viewsOf(map);
  map.set("a", 1);
  expect(views.map((view) => [view.size, ...view, ...view])).toEqual([
    [1, "a", "a"],
    [1, 1, 1],
    [1, ["a", 1], ["a", 1]],
  ]);
});

test("views are reversible exactly when their mapping is", () => {
  class Ordered extends Table {
    reversed() {
      return [...this].reverse();
    }
  }
  expect(viewsOf(new Map()).map(isReversible)).toEqual([false, false, false]);
  const views = viewsOf(new Ordered(mapOf({ a: 1, b: 2 })));
  expect(views.map((view) => [...reversed(view)])).toEqual([
    ["b", "a"],
    [2, 1],
    Object.entries({ b: 2, a: 1 }),
  ]);
});

test("a key view's operators return a native Set", () => {
  const keys = keysView(mapOf({ a: 1, b: 2 }));
  const other = ["b", "c", "c"];
  expect(keys.and(other)).toStrictEqual(new Set("b"));
  expect(keys.or(other)).toStrictEqual(new Set("abc"));
  expect(keys.sub(other)).toStrictEqual(new Set("a"));
  expect(keys.xor(other.values())).toStrictEqual(new Set("ac"));
  for (const name of ["and", "or", "sub", "xor"])
    expect(() => keys[name]("ab")).toThrow(`${name}: `);
});

test("a key view's operators find Hashable keys by value where the mapping does", () => {
  const keys = keysView(Immutable.OrderedMap([1, 3].map((n) => [new Id(n), n])));
  expect([...keys.sub([new Id(1)])]).toEqual([new Id(3)]);
  expect(keys.or([new Id(1)]).size).toBe(2);
});

test("an item view compares entries by content", () => {
  const items = itemsView(mapOf({ a: [1], b: undefined }));
  expect(
    [
      ["a", [1]],
      ["b", undefined],
    ].map((entry) => items.has(entry)),
  ).toEqual([true, true]);
  expect([["a", [2]], ["c", undefined], "ab", ["b"], null].some((entry) => items.has(entry))).toBe(
    false,
  );

  const other = [["a", [1]], ["b", 2], ["b", 2], "stray"];
  expect([...items.and(other)]).toEqual([["a", [1]]]);
  expect([...items.sub(other)]).toEqual([["b", undefined]]);
  expect([...items.xor(other)]).toEqual([["b", undefined], ["b", 2], "stray"]);
  expect(items.or(other).size).toBe(4);
  expect([...items.difference(itemsView(mapOf({ a: [1] })))]).toEqual([["b", undefined]]);
  expect(items.equals(itemsView(mapOf({ b: undefined, a: [1] })))).toBe(true);
});

test("a value view searches by content", () => {
  const values = valuesView(mapOf({ a: [1] }));
  expect([values.contains([1]), values.contains("a")]).toEqual([true, false]);
});

test("a view of something that is no mapping is an error", () => {
  for (const view of [keysView, valuesView, itemsView]) {
    expect(() => view({ a: 1 })).toThrow(`${view.name}: needs a mapping`);
  }
});

import { runInNewContext } from "node:vm";
import { mutableMappingLaws } from "collections-abc/testing";
import { expect, test } from "vitest";
import { AWKWARD, obeys } from "../testing/harness.js";
import { List, Table } from "./minimal.js";

obeys(
  "a minimal mapping",
  mutableMappingLaws({
    create: (entries) => new Table(entries),
    keys: AWKWARD,
    values: AWKWARD,
    order: "insertion",
  }),
);

test("popItem takes the first entry, and update and clear return nothing", () => {
  const table = new Table(Object.entries({ b: 1, a: 2 }));
  expect(table.popItem()).toEqual(["b", 1]);
  expect([table.update({ c: 3 }), table.clear()]).toStrictEqual([undefined, undefined]);
});

test("as in a Map, the key -0 becomes 0 and the value -0 stays", () => {
  const table = new Table();
  expect(table.getOrInsertComputed(-0, (key) => key)).toBe(0);
  table.update([[-0, -0]]);
  const read = [table.getOrInsert(1, -0), table.getItem(0), ...table.values()];
  expect([...read, ...table.valuesView(), table.pop(1)]).toStrictEqual(Array(7).fill(-0));
  const entries = [...table, ...table.itemsView(), ...table.toJSON(), table.popItem()];
  expect(entries).toStrictEqual(Array(4).fill([0, -0]));
});

test.each([
  ["a plain object", { a: 1 }],
  ["a plain object from another realm", runInNewContext("({ a: 1 })")],
  ["a null-prototype object", Object.assign(Object.create(null), { a: 1 })],
  ["an iterator of entries", [["a", 1]].values()],
  ["pairs of another sequence class", [new List(["a", 1])]],
])("update takes %s", (_, source) => {
  const table = new Table();
  table.update(source);
  expect([...table]).toEqual([["a", 1]]);
});

test.each([
  ["ab", /\[text\].*\[\.\.\.text\]/],
  [[["a", 1], "bc"], 'a [key, value] pair as entry 1, got "bc"'],
  [[["a", 1], ["b"]], 'as entry 1, got ["b"]'],
  [[["a", 1, 2]], "as entry 0"],
  [new Date(0), "a mapping, [key, value] entries or a plain object, got <Date>"],
  [null, "got null"],
])("update refuses %j before anything changes", (source, message) => {
  const table = new Table();
  expect(() => table.update(source)).toThrow(TypeError);
  expect(() => table.update(source)).toThrow(message);
  expect(table.size).toBe(0);
});

test("a computation that throws inserts nothing", () => {
  const table = new Table();
  expect(() => table.getOrInsertComputed("a", () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(() => table.getOrInsertComputed("a", 1)).toThrow("needs a function");
  expect(table.size).toBe(0);
});

test("forEach passes what Map's does", () => {
  const table = new Table([["key", "value"]]);
  const calls = [];
  table.forEach(function (...args) {
    calls.push([this, ...args]);
  }, "context");
  expect(calls).toEqual([["context", "value", "key", table]]);
});

test("one override of a primitive reaches every derived method", () => {
  class Doubling extends Table {
    set(key, number) {
      return super.set(key, number * 2);
    }
  }
  const table = new Doubling();
  table.update({ a: 1 });
  table.getOrInsert("b", 2);
  expect([...table.values()]).toEqual([2, 4]);
});

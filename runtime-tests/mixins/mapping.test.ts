import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { agrees, fail, SELF, value } from "./agreement.js";
import { List, Table } from "./minimal.js";

const none = fc.tuple();
const entries = fc.array(fc.tuple(value, value), { maxLength: 6 });

function pop(map, key, ...fallback) {
  if (!map.has(key)) return fallback.length > 0 ? fallback[0] : fail("KeyError");
  const found = map.get(key);
  map.delete(key);
  return found;
}

const getOrInsert = (map, key, item) => (map.has(key) ? map : map.set(key, item)).get(key);

test("a minimal mapping agrees with Map", () => {
  agrees({
    initial: entries,
    subject: (start) => new Table(start),
    builtIn: (start) => new Map(start),
    operations: {
      set: [fc.tuple(value, value)],
      delete: [fc.tuple(value)],
      clear: [none],
      keys: [none],
      values: [none],
      entries: [none],
      keysView: [none, (map) => map.keys()],
      valuesView: [none, (map) => map.values()],
      itemsView: [none, (map) => map.entries()],
      toJSON: [none, (map) => [...map]],
      contains: [fc.tuple(value), (map, key) => map.has(key)],
      getItem: [fc.tuple(value), (map, key) => (map.has(key) ? map.get(key) : fail("KeyError"))],
      pop: [fc.array(value, { minLength: 1, maxLength: 2 }), pop],
      popItem: [none, (map) => [[...map.keys()][0], pop(map, [...map.keys()][0])]],
      getOrInsert: [fc.tuple(value, value), getOrInsert],
      getOrInsertComputed: [
        fc.tuple(
          value,
          fc.constant((key) => key),
        ),
        (map, key) => getOrInsert(map, key, [...new Set([key])][0]),
      ],
      update: [
        fc.tuple(
          fc.oneof(
            entries,
            entries.map((pairs) => new Map(pairs)),
            fc.constant(SELF),
          ),
        ),
        (map, source) => {
          for (const [key, item] of source) map.set(key, item);
        },
      ],
      equals: [
        fc.tuple(
          fc.oneof(
            entries.map((pairs) => new Map(pairs)),
            fc.constant(SELF),
          ),
        ),
        (map, other) =>
          map.size === other.size &&
          [...map].every(([key, item]) => other.has(key) && [item].includes(other.get(key))),
      ],
    },
  });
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
  expect(() => table.getOrInsertComputed("a", () => fail("Oops"))).toThrow();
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

import { reactive, toRaw } from "@vue/reactivity";
import { contains, Deque, isHashable, OrderedDict, OrderedSet, tuple } from "collections-abc";
import * as toolkit from "es-toolkit";
import _ from "lodash";
import { describe, expect, test } from "vitest";
import { every, except, grow, keysOf, mutable, only, Point } from "./every-container.js";

const point = new Point(7, 9);
const HASHED = except(/Deque|Heap|Keyed|Sorted|ObjectMapping/);

describe.each([
  ["lodash", _],
  ["es-toolkit", toolkit],
])("%s", (_name, { clone, cloneDeep, cloneDeepWith }) => {
  test.each(mutable)("clone shares the storage of a $name, and cloneDeep does not", ({ of }) => {
    const original = of(["a"]);
    expect(keysOf(grow(cloneDeep(original), "c"))).toEqual(["a", "c"]);
    grow(clone(original), "b");
    expect(keysOf(original)).toEqual(["a", "b"]);
  });

  test.each(every)("cloneDeep gives a working $name, under Vue from toRaw", ({ of }) => {
    const original = of(["a", "b"]);
    const copy = cloneDeep(toRaw(reactive(original)));
    expect([copy === original, copy.constructor, [...copy], contains(copy, "b")]).toEqual([
      false,
      original.constructor,
      [...original],
      true,
    ]);
  });

  test.each(HASHED)("cloneDeep shares the Hashable keys of a $name", ({ of }) => {
    const key = tuple(1);
    expect(keysOf(cloneDeep(of([key])))[0]).toBe(key);
  });

  test.each(only(/Sorted/))("cloneDeep copies the keys of a $name", ({ of }) => {
    for (const key of [tuple(1), new Date(0)]) {
      const copy = cloneDeep(of([key]));
      expect([keysOf(copy)[0] === key, contains(copy, key)]).toEqual([false, true]);
    }
  });

  test.each(except(/ObjectMapping/))("cloneDeepWith keeps a $name's named tuples", ({ of }) => {
    const copy = cloneDeepWith(of([point]), (value) => (isHashable(value) ? value : undefined));
    expect([keysOf(copy)[0].y, contains(copy, point)]).toEqual([9, true]);
  });
});

test("lodash's cloneDeep throws on a named tuple, also on a key", () => {
  for (const value of [point, new Deque([point]), new OrderedSet([point])]) {
    expect(() => _.cloneDeep(value)).toThrow(TypeError);
  }
});

test("lodash's cloneDeep loses the keys of a reactive mapping, as of a reactive Map", () => {
  for (const Kind of [Map, OrderedDict]) {
    expect(_.cloneDeep(reactive(new Kind([["a", 1]]))).has("a")).toBe(false);
  }
});

test("es-toolkit's cloneDeep makes a plain array of each tuple that it copies", () => {
  const copies = toolkit.cloneDeep([new OrderedDict({ at: point }), new Deque([tuple(1)])]);
  expect([copies[0].get("at"), copies[1].at(0)]).toStrictEqual([[7, 9], [1]]);
});

test.each([
  ["map", (items) => _.map(items, (item) => item)],
  ["toArray", _.toArray],
  ["slice.call", (items) => [...Array.prototype.slice.call(items)]],
  ["apply", (items) => Array.of.apply(Array, items)],
])("%s reads undefined from a deque, and the items from a spread", (_name, read) => {
  const deque = new Deque([1, 2]);
  expect(read(deque)).toEqual([undefined, undefined]);
  expect(read([...deque])).toEqual([1, 2]);
});

test("lodash's includes finds an item only in the spread of a deque", () => {
  const deque = new Deque([1]);
  expect([_.includes(deque, 1), _.includes([...deque], 1)]).toEqual([false, true]);
});

test.each(except(/Deque|SortedList/))(
  "lodash's size, isEmpty and map see a $name's fields",
  ({ of }) => {
    const empty = of([]);
    const fields = Object.values(empty);
    expect([_.size(empty), _.isEmpty(empty), _.map(empty)]).toEqual([fields.length, false, fields]);
    expect(_.isEmpty([...empty])).toBe(true);
  },
);

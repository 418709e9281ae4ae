import { inspect } from "node:util";
import * as abc from "collections-abc";
import { map, range } from "collections-abc/itertools";
import { expect as jestExpect } from "expect";
import { expect, test } from "vitest";

const PRINT = Symbol.for("nodejs.util.inspect.custom");

test("Jest draws a diff of named tuples, and of their subclasses", () => {
  const Point = abc.namedtuple()("Point", ["x", "y"]);
  class Vector extends Point {}
  for (const make of [(...xy) => new Point(...xy), (...xy) => Vector.make(xy)]) {
    expect(() => jestExpect(make(1, 2)).toEqual(make(1, 3))).toThrow(/- +3,.*\+ +2,/s);
    jestExpect(make(1, 2)).toStrictEqual(make(1, 2));
  }
});

test.each([[[]], [[2]], [[2, {}]], [[undefined, null, 3]], [[2, {}, inspect]]])(
  "the printer needs none of its arguments: %j",
  (args) => {
    expect(new abc.Deque([1])[PRINT](...args)).toBe("Deque(1) [ 1 ]");
    const printed = range(1e6)[PRINT](...args);
    expect([printed.length < 600, printed.includes("999900 more items")]).toEqual([true, true]);
  },
);

test("a lazy result prints what it is, and is not read", () => {
  const source = [1].values();
  expect(
    [abc.flatten([1]), map(source, String), new abc.OrderedSet().keys()].map((it) => inspect(it)),
  ).toEqual([
    "[flatten: lazy, can be read again]",
    "[map: lazy, can be read only once]",
    "[iterator: can be read once]",
  ]);
  expect([...source]).toEqual([1]);
});

test("the new containers print their contents", () => {
  const dict = new abc.FrozenDict({ a: 1 });
  const all = [
    new abc.FrozenSet([1]),
    dict,
    new abc.MappingProxy(dict),
    new abc.ObjectMapping({ a: 1 }),
  ];
  expect(all.map((it) => inspect(it))).toEqual([
    "FrozenSet(1) { 1 }",
    "FrozenDict(1) { 'a' => 1 }",
    "MappingProxy(1) { 'a' => 1 }",
    "ObjectMapping(1) { 'a' => 1 }",
  ]);
});

import * as abc from "collections-abc";
import { cloneDeep as toolkitClone } from "es-toolkit";
import _ from "lodash";
import { describe, expect, test } from "vitest";
import { filled, hashed, kinds } from "../containers/kinds.js";
import { Id } from "../mixins/minimal.js";

const { tuple } = abc;

describe.each([
  ["lodash", _.cloneDeep],
  ["es-toolkit", toolkitClone],
])("cloneDeep of %s", (_name, cloneDeep) => {
  test("gives a KeyedSet and a KeyedDict that find their copied keys", () => {
    const keyOf = ({ x }) => tuple(x);
    const point = { x: 1 };
    const [set, dict] = cloneDeep([
      new abc.KeyedSet(keyOf, [point]),
      new abc.KeyedDict(keyOf, [[point, 1]]),
    ]);
    expect([[...set][0] === point, set.add(point).size, dict.get({ x: 1 })]).toEqual([false, 1, 1]);
    expect([set.pop(), dict.popItem(), set.size + dict.size]).toEqual([point, [point, 1], 0]);
  });

  // A `keyOf` that returns an object by identity would return the copy, which is another key.
  const unkeyed = hashed.filter(({ name }) => !name.startsWith("Keyed"));

  test.each(unkeyed)("gives a $name that finds each of its keys, once", (kind) => {
    const byValue = () => [tuple("a", tuple(1)), new Id(3), new abc.FrozenSet([1])];
    const original = filled(kind, [{}, [], ...byValue(), "text", {}, "last"]);
    kind.take(original);
    for (const first of [(copy) => kind.items(copy), (copy) => copy.has({}), kind.take]) {
      const copy = cloneDeep(original);
      first(copy);
      const { size } = copy;
      for (const key of [...byValue(), ...kind.items(copy)]) {
        expect(copy.has(key)).toBe(true);
        kind.add(copy, key);
      }
      expect([copy.size, kind.items(copy).map((key) => copy.delete(key)), copy.size]).toEqual([
        size,
        Array(size).fill(true),
        0,
      ]);
    }
    expect(kind.items(original).filter((key) => original.has(key))).toHaveLength(7);
  });

  test.each(kinds)("gives a $name that changes apart from the original", (kind) => {
    const original = filled(kind, [1, 2]);
    const copy = cloneDeep(original);
    kind.add(copy, 3);
    expect([kind.items(original), kind.items(copy)]).toEqual([
      [1, 2],
      [1, 2, 3],
    ]);
  });

  test("copies a set's members and a mapping's values, and shares its keys, as for the built-ins", () => {
    const object = { n: 1 };
    for (const Kind of [Set, abc.OrderedSet, abc.FrozenSet]) {
      const copy = cloneDeep(new Kind([object]));
      expect([copy.has(object), [...copy], copy.has([...copy][0])]).toEqual([
        false,
        [object],
        true,
      ]);
    }
    for (const Kind of [Map, abc.OrderedDict, abc.FrozenDict]) {
      const [[key, value]] = cloneDeep(new Kind([[object, object]]));
      expect([key === object, value === object]).toEqual([true, false]);
    }
  });

  test("keeps counts under tuples, and the order of a heap", () => {
    expect(cloneDeep(new abc.Counter([tuple(1), tuple(1)])).getItem(tuple(1))).toBe(2);
    expect([...cloneDeep(new abc.Heap([{ n: 2 }, { n: 1 }], { key: ({ n }) => n }))]).toEqual([
      { n: 1 },
      { n: 2 },
    ]);
    expect(cloneDeep(new abc.SortedDict([[tuple(1), "a"]])).get(tuple(1))).toBe("a");
    expect(cloneDeep(new abc.ObjectMapping({ a: 1 })).get("a")).toBe(1);
  });
});

describe("a named tuple", () => {
  const define = (fields, defaults) => abc.namedtuple()("Point", fields, { defaults });
  const Point = define(["x", "y"], { y: 0 });

  test("is never given wrong values by lodash, and the error's fix works", () => {
    const values = [new Point(7, 9), new (define(["x"], {}))(7)];
    for (const value of values) expect(() => _.cloneDeep(value)).toThrow("use cloneDeepWith");
    expect(() => _.cloneDeep(new (define(["x", "y"], {}))(7, 9))).toThrow(TypeError);
    const keepTuples = (part) => (abc.isHashable(part) && Array.isArray(part) ? part : undefined);
    expect(_.cloneDeepWith({ at: values[0] }, keepTuples).at.y).toBe(9);
  });

  test("whose one argument happens to be its length is like any other", () => {
    const point = new Point(2);
    expect(point).toStrictEqual(new Point(2, 0));
    expect([Object.isFrozen(point), point.constructor, abc.hash(point)]).toEqual([
      true,
      Point,
      abc.hash(tuple(2, 0)),
    ]);
  });

  test("keeps its values, but not its names, under es-toolkit", () => {
    expect(Point.make(toolkitClone(new Point(7, 9)))).toStrictEqual(new Point(7, 9));
  });
});

import { inspect } from "node:util";
import * as abc from "collections-abc";
import { equals, hash, namedtuple, OrderedSet, tuple, ValueError } from "collections-abc";
import Immutable from "immutable";
import { describe, expect, test } from "vitest";
import { upTo } from "./kinds.js";

const Point = namedtuple()("Point", ["x", "y"], { defaults: { y: 0 } });

describe("tuple", () => {
  test.each([0, 1, 2, 3, 4, 9])("of %i items is a frozen, Hashable sequence", (length) => {
    const made = tuple(...upTo(length).fill(3));
    expect([...made]).toEqual(upTo(length).fill(3));
    expect(
      [Array.isArray, Object.isFrozen, abc.isHashable, abc.isSequence].every((is) => is(made)),
    ).toBe(true);
    expect(abc.isMutableSequence(made)).toBe(false);
    expect(() => made.push(1)).toThrow(TypeError);
  });

  test("its array methods make ordinary arrays", () => {
    for (const source of [tuple(1, 2), new Point(1, 2)]) {
      expect([source.map(String), source.slice(1)]).toStrictEqual([["1", "2"], [2]]);
    }
  });

  test("equal tuples hash alike, and equal any sequence of the same items", () => {
    const object = {};
    const make = (zero) => tuple("a", NaN, zero, object, tuple(1n, undefined));
    expect([make(0).equals(make(-0)), hash(make(0))]).toEqual([true, hash(make(-0))]);
    const others = [[1, 2], new abc.Deque([1, 2]), tuple(1, "2"), tuple(1), new Set([1, 2]), null];
    expect(others.map((other) => tuple(1, 2).equals(other))).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  test("the points of a grid seldom share a hash", () => {
    const codes = upTo(200).flatMap((x) => upTo(200).map((y) => tuple(x, y).hashCode()));
    expect(new Set(codes).size).toBeGreaterThan(39_990);
  });

  test("deep nesting is compared without recursion", () => {
    const nest = () => upTo(20_000).reduce((inner) => tuple(inner), tuple());
    expect([equals(nest(), nest()), nest().equals(nest())]).toEqual([true, true]);
  });

  test("is a key in Immutable.js, whose collections are keys here", () => {
    const map = Immutable.Map(upTo(50).map((n) => [tuple(n, "a"), n]));
    expect([map.get(tuple(7, "a")), map.get(new Point(8, "a")), map.get([7, "a"])]).toEqual([
      7,
      8,
      undefined,
    ]);
    expect(new OrderedSet([Immutable.List([1]), Immutable.List([1])]).size).toBe(1);
  });
});

describe("namedtuple", () => {
  test("makes tuples whose items have names", () => {
    const point = new Point(1, 2);
    expect([point.x, point.y, ...point, point.asObject()]).toEqual([1, 2, 1, 2, { x: 1, y: 2 }]);
    expect([Point.name, Point.fields, Point.defaults]).toEqual(["Point", ["x", "y"], { y: 0 }]);
    expect(new OrderedSet([point, tuple(1, 2)]).size).toBe(1);
    expect([point, Point.fields, Point.defaults].every(Object.isFrozen)).toBe(true);
    expect(() => Object.assign(point, { x: 9 })).toThrow(TypeError);
    expect(inspect([point])).toBe("[ Point { x: 1, y: 2 } ]");
  });

  test("a default stands for undefined, except in replace", () => {
    const made = [new Point(1), new Point(1, undefined), Point.make([1]), Point.make({ x: 1 })];
    for (const point of made) expect(point).toStrictEqual(new Point(1, 0));
    expect([...new Point(undefined).replace({ y: undefined })]).toEqual([undefined, undefined]);
  });

  test("make works on its own, and a subclass makes its own kind", () => {
    class Vector extends Point {
      get norm() {
        return Math.hypot(this.x, this.y);
      }
    }
    expect([[1, 2]].map(Point.make)).toStrictEqual([new Point(1, 2)]);
    expect({ make: Point.make }.make([1, 2])).toStrictEqual(new Point(1, 2));
    const made = [new Vector(3, 4), Vector.make([3, 4]), new Vector(3).replace({ y: 4 })];
    expect(made.map((vector) => vector.norm)).toEqual([5, 5, 5]);
  });

  test("fields may be called count, index or next, or be no identifier", () => {
    const Odd = namedtuple()("Odd", ["count", "index", "next", "first name"]);
    const odd = new Odd(1, 2, () => {}, "Ada");
    expect([odd.count, odd["first name"], abc.index(odd, 2), abc.len(odd)]).toEqual([
      1,
      "Ada",
      1,
      4,
    ]);
  });

  test.each(["size", "length", "keys", "__proto__", "constructor", "equals", "replace", "0", "x"])(
    "a field called %s is refused at definition",
    (field) => {
      expect(() => namedtuple()("Bad", ["x", field])).toThrow(ValueError);
      expect(() => namedtuple()("Bad", ["x", field])).toThrow(`"${field}" is taken`);
    },
  );

  test.each([
    [() => namedtuple("Point", ["x"]), "call namedtuple()(name, fields)"],
    [() => namedtuple()(["x"]), "a name for the class"],
    [() => namedtuple()("Bad", "x y"), "a string is one value"],
    [() => namedtuple()("Bad", [1]), "a string as a field, got 1"],
    [() => namedtuple()("Bad", ["x"], { defaults: [0] }), "a plain object of fields"],
    [() => namedtuple()("Bad", ["x"], { defaults: { z: 0 } }), 'one of x, got "z"'],
    [() => new Point(), 'Point: needs a value for "x"'],
    [() => new Point(1, 2, 3), "Point: needs no more than 2 values"],
    [() => Point.make({ y: 1 }), 'needs a value for "x"'],
    [() => Point.make("xy"), "a string is one value"],
    [() => new Point(1).replace({ z: 1 }), 'replace: needs one of x, y, got "z"'],
  ])("%s is refused", (attempt, message) => {
    expect(attempt).toThrow(message);
  });
});

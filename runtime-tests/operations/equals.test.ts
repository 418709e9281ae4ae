import { equals, hash } from "collections-abc";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Id, List, Members, Table } from "../mixins/minimal.js";

const mapOf = (object) => new Map(Object.entries(object));

test.each([
  [Number.NaN, Number.NaN, true],
  [0, -0, true],
  [1, "1", false],
  [1, 1n, false],
  [null, undefined, false],
  [{}, {}, false],
  [new Date(0), new Date(0), true],
  [new Date(0), new Date(1), false],
  [new Date(0), 0, false],
  [new Set([new Date(0)]), new Set([new Date(0)]), false],
  [["a"], "a", false],
  [[], null, false],
  [[], {}, false],
  [[Number.NaN, [2]], [Number.NaN, [2]], true],
  [[1, [2]], [1, [3]], false],
  [[1], [1, 1], false],
  [[{}], [{}], false],
  [Array(1), [undefined], true],
  [[1], Float64Array.of(1), true],
  [[1], new List([1]), true],
  [new List(), 0, false],
  [[1], new Set([1]), false],
  [new Set([1, 2]), new Members([2, 1]), true],
  [new Set([1, 2]), new Set([1, 3]), false],
  [new Set([1]), new Set([1, 3]), false],
  [new Set([[1]]), new Set([[1]]), false],
  [new Set([new Id(1), new Id(3)]), new Set([new Id(3), new Id(1)]), true],
  [new Set([new Id(1), new Id(1)]), new Set([new Id(1), new Id(3)]), false],
  [new Set(), new Map(), false],
  [mapOf({ a: [1], b: 2 }), new Table(mapOf({ b: 2, a: [1] })), true],
  [mapOf({ a: undefined }), mapOf({ b: undefined }), false],
  [mapOf({ a: 1 }), mapOf({ a: 1, b: 1 }), false],
  [new Map([[new Id(1), 1]]), new Map([[new Id(1), 1]]), true],
  [new Id(1), new Id(1), true],
  [new Id(1), new Id(3), false],
  [new Id(1), null, false],
  [{ equals: (other) => other === 5 }, 5, true],
  [{ equals: () => true }, new List([1]), true],
])("equals(%o, %o) is %s, both ways round", (a, b, expected) => {
  expect([equals(a, b), equals(b, a), equals([a], [b])]).toEqual([expected, expected, expected]);
});

test("a collection's equals method takes anything", () => {
  for (const collection of [new List(), new Members(), new Table()]) {
    expect(["", null, {}].some((other) => collection.equals(other))).toBe(false);
  }
});

test.each([
  ["arrays", (inner) => [inner]],
  ["subclasses of the mixins", (inner) => new Table([["key", new List([inner])]])],
])("%s compare 100,000 levels deep", (_, wrap) => {
  const nest = (leaf) => Array.from({ length: 100_000 }).reduce(wrap, leaf);
  expect(equals(nest(1), nest(1))).toBe(true);
  expect(equals(nest(1), nest(2))).toBe(false);
});

class OwnEquals extends List {
  equals(other) {
    return other instanceof OwnEquals && super.equals(other);
  }
}

test.each([Array, List, OwnEquals])("cycles through %o end", (Kind) => {
  const ring = (...labels) => {
    const links = labels.map(() => new Kind());
    for (const [n, link] of links.entries()) link.push(links[(n + 1) % links.length], labels[n]);
    return links[0];
  };
  expect(equals(ring(1), ring(1, 1))).toBe(true);
  expect(equals(ring(1), ring(1, 1, 2))).toBe(false);
});

test("a shared part is compared once, however many paths lead to it", () => {
  const doubled = () => Array.from({ length: 200 }).reduce((inner) => [inner, inner], 0);
  expect(equals(doubled(), doubled())).toBe(true);
});

test("a failed or throwing comparison inside an equals method leaves no assumption behind", () => {
  const [one, two] = [[1], [2]];
  const differs = { equals: () => !equals(one, two) };
  expect(equals([differs, one], [0, two])).toBe(false);
  expect(() => equals([one, { equals: () => JSON.parse("{") }], [two, 0])).toThrow(SyntaxError);
  expect(equals(one, two)).toBe(false);
});

test("equal values have one hash, which is a 32-bit integer", () => {
  const primitive = fc.oneof(
    fc.double(),
    fc.integer(),
    fc.string(),
    fc.bigInt(),
    fc.constantFrom(null, undefined, true),
  );
  fc.assert(
    fc.property(primitive, (value) => {
      expect(hash(value)).toBe(hash(structuredClone(value)) | 0);
    }),
  );
  const otherNaN = new Float64Array(BigUint64Array.of(0xfff8000000000123n).buffer)[0];
  expect(hash(otherNaN)).toBe(hash(Number.NaN));
  expect(hash(-0)).toBe(hash(0));
  expect(hash(new Id(7))).toBe(hash(new Id(7)));
});

test("different values seldom share a hash", () => {
  const object = {};
  const values = Array.from({ length: 1000 }, (_, n) => [
    n,
    n + 0.5,
    `key${n}`,
    {},
    Symbol(n),
  ]).flat();
  expect(new Set(values.map(hash)).size).toBeGreaterThan(4990);
  expect(hash(object)).toBe(hash(object));
});

test("what compares by content and is not Hashable cannot be hashed", () => {
  for (const value of [[], new Set(), new Map(), new List(), { equals: () => true }]) {
    expect(() => hash(value)).toThrow(/^hash: needs a hashable value, .*use tuple/);
  }
  expect(() => hash({ hashCode: () => "a", equals() {} })).toThrow(
    'a number from hashCode(), got "a"',
  );
});

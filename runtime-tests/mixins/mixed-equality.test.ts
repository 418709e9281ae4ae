// Set operations between two sets whose key equalities differ, or are not stated.
import * as abc from "collections-abc";
import { describe, expect, test, vi } from "vitest";
import { CaselessMap, CaselessSet, Members, SilentlyCaselessMap } from "./minimal.js";

const { ChainMap, FrozenSet, OrderedDict, OrderedSet, STORED_KEY, SortedDict, tuple } = abc;
const upTo = (count) => [...Array(count).keys()];

describe("null and undefined match only themselves", () => {
  const descending = () =>
    new SortedDict(
      upTo(3).map((n) => [n, n]),
      { compare: (a, b) => b - a },
    ).keysView();

  test.each([[[]], [[7, 8, 9]]])("under a comparator that reads null as 0, beside %j", (more) => {
    const other = new Set([null, 1, ...more]);
    expect([...descending().difference(other)]).toEqual([2, 0]);
    expect([...descending().intersection(other)]).toEqual([1]);
    expect(descending().union(other).has(null)).toBe(true);
    expect([...new OrderedSet(other).sub(descending())]).toEqual([null, ...more]);
  });

  test("under a has that would throw on them", () => {
    const words = new CaselessSet(["a", "b", "c"]);
    const other = new Set(["A", undefined]);
    expect([...words.difference(other)]).toEqual(["b", "c"]);
    expect([...words.sub([null, "B"])]).toEqual(["a", "c"]);
    expect([...new OrderedSet(other).difference(words)]).toEqual([undefined]);
    expect(abc.equals(new CaselessSet(["a", "b"]), other)).toBe(false);
  });

  test("and a set that holds one finds it", () => {
    expect([...new Members([null, undefined, 1]).and([undefined])]).toEqual([undefined]);
    const withNull = new abc.SortedSet([null, 1], { compare: (a, b) => a - b });
    expect([...withNull.difference(new Set([0]))]).toEqual([null, 1]);
    expect([...withNull.difference(new Set([null]))]).toEqual([1]);
  });
});

describe("a set that makes its members afresh, and has no constructor argument", () => {
  const shapes = {
    arrays: { make: (x, y) => [x, y], text: ([x, y]) => `${x},${y}` },
    objects: { make: (x, y) => ({ x, y }), text: ({ x, y }) => `${x},${y}` },
  };
  function cells({ make, text }, storedKey, ...xs) {
    class Cells extends abc.AbstractSet {
      texts = new Set();
      get size() {
        return this.texts.size;
      }
      has(cell) {
        return this.texts.has(text(cell));
      }
      iterate() {
        return [...this.texts].map((it) => make(...it.split(",").map(Number)));
      }
    }
    const texts = new Set(xs.map((x) => `${x},0`));
    return Object.assign(new Cells(), { texts }, storedKey && { [STORED_KEY]: (cell) => cell });
  }

  test.each([
    ["arrays", false],
    ["arrays", true],
    ["objects", false],
    ["objects", true],
  ])("matches %s with its own kind; STORED_KEY: %s", (name, storedKey) => {
    const shape = shapes[name];
    const [big, small] = [cells(shape, storedKey, 1, 2, 3, 4), cells(shape, storedKey, 9, 3, 2)];
    const xs = (set) => [...set].map((cell) => Number.parseInt(shape.text(cell), 10));
    expect(xs(big.intersection(small))).toEqual([3, 2]);
    expect(xs(small.intersection(big))).toEqual([3, 2]);
    expect(xs(big.intersection(new Set(small)))).toEqual([3, 2]);
    expect(xs(big.difference(small))).toEqual([1, 4]);
    expect(xs(big.union(small))).toEqual([1, 2, 3, 4, 9]);
    expect(xs(big.symmetricDifference(small))).toEqual([1, 4, 9]);
    expect(xs(big.symmetricDifference(big))).toEqual([]);
    expect([big.isSupersetOf(small), big.isSubsetOf(big)]).toEqual([false, true]);
  });

  test("against a native Set, objects are an error, and arrays, which it names, work", () => {
    const lessTwo = (shape) => cells(shape, true, 1, 2).difference(new Set([shape.make(2, 0)]));
    expect(() => lessTwo(shapes.objects)).toThrow("make them arrays or Hashable");
    expect([...lessTwo(shapes.arrays)]).toEqual([[1, 0]]);
  });
});

test.each([[[]], [["x"]], [["x", "y"]]])("instances of one class may differ, beside %j", (more) => {
  class Keyed extends Members {
    constructor(values, keyOf = (value) => value) {
      super();
      this.keyOf = keyOf;
      this.update(values);
    }
    has(value) {
      return this[STORED_KEY](value) !== undefined;
    }
    [STORED_KEY](value) {
      return this.items.find((item) => this.keyOf(item) === this.keyOf(value));
    }
  }
  const caseless = new Keyed(["a", ...more], (word) => word.toLowerCase());
  const exact = new Keyed(["A", "z"]);
  expect([...caseless.intersection(exact)]).toEqual(["a"]);
  expect([...exact.intersection(caseless)]).toEqual(["A"]);
  expect([...exact.difference(caseless)]).toEqual(["z"]);
  expect(exact.isDisjointFrom(caseless)).toBe(false);
});

test("an empty result finds Hashables by value if either operand holds one", () => {
  const late = new OrderedSet([...upTo(100), tuple(1, 1)]);
  const results = [
    new OrderedSet([tuple(1, 1)]).intersection(new OrderedSet([tuple(2, 2)])),
    new OrderedSet(["a"]).intersection(late),
    new OrderedSet(["a"]).intersection(new Set([1, tuple(1)])),
    late.difference(late),
    abc.keysView(new Map()).and([tuple(1)]),
  ];
  for (const result of results) expect(result.add(tuple(5, 5)).add(tuple(5, 5)).size).toBe(1);
});

test("a constructor that takes ...members is reported, and the fix works", () => {
  class Tags extends Members {
    constructor(...tags) {
      super(tags);
    }
  }
  const tags = new Tags("a", "b");
  for (const attempt of [() => tags.or(["c"]), () => tags.and(["a"]), () => tags.and([])]) {
    expect(attempt).toThrow("override fromIterable(values) in Tags");
  }
  tags.fromIterable = (values) => new Tags(...values);
  expect([...tags.or(["c"])]).toEqual(["a", "b", "c"]);
});

test("with STORED_KEY = false, the other set is not scanned", () => {
  const large = new OrderedSet(upTo(1000));
  const iterate = vi.spyOn(large, "iterate");
  const few = Object.assign(new Members([1, 2, -1]), { [STORED_KEY]: false });
  expect([[...large.and(few)], large.isSupersetOf(few)]).toEqual([[1, 2], false]);
  expect([...few.difference(large)]).toEqual([-1]);
  large.differenceUpdate(few);
  expect([large.size, iterate.mock.calls.length]).toEqual([998, 0]);
  large.differenceUpdate(new Members([3]));
  expect([large.size, iterate.mock.calls.length]).toEqual([997, 1]);
});

test("equal nested FrozenSets compare their innermost members once", () => {
  const equals = vi.fn(() => true);
  const nested = () =>
    upTo(20).reduce((inner) => new FrozenSet([inner]), { hashCode: () => 1, equals });
  expect(abc.equals(nested(), nested())).toBe(true);
  expect(equals).toHaveBeenCalledTimes(1);
});

describe("a ChainMap", () => {
  test.each([CaselessMap, SilentlyCaselessMap])("copies a %o only by its own copy", (Caseless) => {
    const headers = new Caseless([["Host", "a"]]);
    const chain = new ChainMap([headers]);
    expect(() => chain.copy()).toThrow("give its class a copy() method");
    headers.copy = () => new Caseless([...headers]);
    expect(chain.copy().get("HOST")).toBe("a");
  });

  test.each([undefined, false, (key) => key])("copies a usual mapping: STORED_KEY %s", (stated) => {
    class Logged extends Map {
      [STORED_KEY] = stated;
      has(key) {
        return super.has(key) === true;
      }
    }
    expect([...new ChainMap([new Logged([["Host", "a"]])]).copy()]).toEqual([["Host", "a"]]);
  });

  test("reads no value for size or keys()", () => {
    const read = vi.fn();
    const layer = Object.defineProperty({}, "a", { enumerable: true, get: read });
    const chain = new ChainMap([layer, new OrderedDict({ a: 1, b: 2 })]);
    expect([chain.size, [...chain.keys()]]).toEqual([2, ["a", "b"]]);
    expect(read).not.toHaveBeenCalled();
  });
});

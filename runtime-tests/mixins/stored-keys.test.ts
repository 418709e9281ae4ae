// Where key equalities meet: the answer is right, or an error that names the fix.
import * as abc from "collections-abc";
import Immutable from "immutable";
import { expect, test, vi } from "vitest";
import { CaselessMap, Members, SilentlyCaselessMap } from "./minimal.js";

const { ChainMap, Counter, OrderedDict, OrderedSet, SortedDict, equals, hash, tuple } = abc;
const HEADERS = Object.entries({ authorization: "x", host: "y" });

test("with STORED_KEY, views and chains of a caseless mapping follow it", () => {
  const headers = new CaselessMap(HEADERS);
  for (const mapping of [headers, new ChainMap([headers]).newChild()]) {
    expect(mapping.keysView().sub(["Authorization"])).toEqual(new Set(["host"]));
    expect(mapping.keysView().and(["HOST", "Host"])).toEqual(new Set(["host"]));
    expect([...mapping.itemsView().sub([["HOST", "y"]])]).toEqual([["authorization", "x"]]);
  }
});

test("without it, what cannot be known is an error, and the rest is answered", () => {
  const headers = new SilentlyCaselessMap(HEADERS);
  const keys = headers.keysView();
  const unknowable = [
    () => keys.sub(["Authorization"]),
    () => keys.xor(["Authorization"]),
    () => keys.and(["Host", "HOST"]),
    () => keys.difference(new Set(["Host"])),
    () => keys.difference(new Set(["Host", "a", "b"])),
    () => new ChainMap([headers]).keysView().sub(["Host"]),
    () => headers.itemsView().sub([["Host", "y"]]),
  ];
  for (const attempt of unknowable) {
    expect(attempt).toThrow(TypeError);
    expect(attempt).toThrow("[STORED_KEY](key)");
  }
  expect(keys.sub(["host", "Other"])).toEqual(new Set(["authorization"]));
  expect(keys.or(["HOST"]).size).toBe(2);
  expect([keys.and(["HOST"]).size, keys.and(new Members(["HOST"])).size]).toEqual([1, 1]);
  expect(keys.isDisjointFrom(new Set(["HOST", "a", "b"]))).toBe(false);
});

test("a STORED_KEY that gives no key is reported", () => {
  const headers = Object.assign(new CaselessMap(HEADERS), { [abc.STORED_KEY]: (key) => key });
  expect(() => headers.keysView().sub(["HOST"])).toThrow("return the key as it is stored");

  class Lowered extends SortedDict {
    has(key) {
      return super.has(key.toLowerCase());
    }
  }
  expect(() => new Lowered(HEADERS).keysView().sub(["HOST"])).toThrow("[STORED_KEY](key)");
});

test("in-place forms need no constructor, and a wrong one changes nothing", () => {
  class Bare extends Members {
    constructor() {
      super(["a", "b"]);
    }
  }
  const bare = new Bare();
  bare.intersectionUpdate(["b", "c"]);
  expect([...bare]).toEqual(["b"]);

  class Keyed extends Members {
    constructor(values, keyOf = (value) => value) {
      super();
      this.keyOf = keyOf;
      this.update(values);
    }
    has(value) {
      return this.items.some((item) => this.keyOf(item) === this.keyOf(value));
    }
  }
  const words = new Keyed(["a", "b", "c"], (word) => word.toLowerCase());
  expect(() => words.intersectionUpdate(["a", "B"])).toThrow("[STORED_KEY](key)");
  expect([...words]).toEqual(["a", "b", "c"]);
  words.intersectionUpdate(["a", "b"]);
  expect([...words]).toEqual(["a", "b"]);
});

test("a set that makes its members afresh, or has no end, keeps its operators", () => {
  class Points extends abc.AbstractSet {
    constructor(points) {
      super();
      this.xs = new Set(points.map(({ x }) => x));
      this.size = this.xs.size;
    }
    has({ x }) {
      return this.xs.has(x);
    }
    iterate() {
      return [...this.xs].map((x) => ({ x }));
    }
  }
  expect([...new Points([{ x: 1 }, { x: 2 }]).sub([{ x: 1 }])]).toEqual([{ x: 2 }]);

  class Evens extends abc.AbstractSet {
    size = Infinity;
    has(n) {
      return n % 2 === 0;
    }
    *iterate() {
      for (let n = 0; ; n += 2) yield n;
    }
  }
  const [evens, few] = [new Evens(), new Members([2, 3, 4])];
  expect([...evens.intersection(few), ...few.difference(evens)]).toEqual([2, 4, 3]);
  expect([evens.isSupersetOf(few), few.isSubsetOf(evens)]).toEqual([false, false]);
});

test("a mapping stands for its keys where it is asked about, except to an item view", () => {
  const map = new Map([["a", 1]]);
  const set = new OrderedSet(["a", "b"]);
  expect([[...set.and(map)], [...set.sub(map)]]).toEqual([["a"], ["b"]]);
  expect([...abc.itemsView(map).and(map)]).toEqual([["a", 1]]);
  set.intersectionUpdate(map);
  expect([...set]).toEqual(["a"]);
});

test("a result with a Hashable is still a Set to assertions, and goes on finding by value", () => {
  const result = new OrderedSet([tuple(1)]).union(new Set([2]));
  expect(result).toStrictEqual(new Set([tuple(1), 2]));
  expect(result.add(tuple(1)).add(tuple(3)).size).toBe(3);
  expect([result.delete(tuple(1)), result.has(tuple(1)), result.has(tuple(3))]).toEqual([
    true,
    false,
    true,
  ]);
  result.clear();
  expect([result.has(tuple(3)), result.add(tuple(3)).size]).toEqual([false, 1]);
  expect(Reflect.ownKeys(new OrderedSet([1]).union(new Set([2])))).toEqual([]);
});

test("equal tuples in a native Set count once", () => {
  const [one, twice] = [new OrderedSet([tuple(1)]), new Set([tuple(1), tuple(1)])];
  expect([one.isSupersetOf(twice), one.isProperSubsetOf(twice)]).toEqual([true, false]);
  expect(one.symmetricDifference(twice).size).toBe(0);
});

test("the proper forms call a subclass's isSubsetOf and isSupersetOf", () => {
  const set = Object.assign(new Members([1, 2]), {
    isSubsetOf: () => true,
    isSupersetOf: () => false,
  });
  expect(set.isProperSubsetOf(new Set([7, 8, 9]))).toBe(true);
  expect(set.isProperSupersetOf(new Set([1]))).toBe(false);
});

test("dates are equal by their time, but a bare one is a key by identity", () => {
  const sorted = (value) => new SortedDict([[new Date(0), value]]);
  expect([sorted(1).equals(sorted(1)), sorted(1).equals(sorted(2))]).toEqual([true, false]);
  expect(new Counter([tuple("shop", new Date(0)), tuple("shop", new Date(0))]).size).toBe(1);
  expect(new Counter([new Date(0), new Date(0)]).size).toBe(2);
  expect(hash(new Date(5))).toBe(hash(new Date(5)));
  expect(new ChainMap([sorted(1), sorted(2)]).toJSON()).toEqual([[new Date(0), 1]]);
});

test("new rows are refused as keys by identity, and nothing changes", () => {
  const dict = new OrderedDict({ a: 1 });
  const sources = () => [
    dict.entries(),
    dict.reversed(),
    abc.reversed(dict),
    new Counter(["a"]).entries(),
    new SortedDict(dict).range("a"),
  ];
  const [set, counter] = [new OrderedSet([1]), new Counter([1])];
  const takers = [
    (rows) => new Counter(rows),
    (rows) => new OrderedSet(rows),
    (rows) => new abc.FrozenSet(rows),
    (rows) => OrderedDict.fromKeys(rows),
    (rows) => counter.update(rows),
    (rows) => set.update(rows),
    (rows) => set.intersectionUpdate(rows),
  ];
  for (const take of takers) {
    for (const rows of sources()) expect(() => take(rows)).toThrow("pass tuples(rows)");
  }
  expect(() => new Counter(dict.itemsView())).toThrow("pass tuples(rows)");
  expect([[...set], [...counter]]).toEqual([[1], [[1, 1]]]);
  expect(new abc.SortedSet(dict.entries()).has(["a", 1])).toBe(true);
  expect(new abc.SortedSet().or(dict.entries()).has(["a", 1])).toBe(true);
});

test("a collection equals itself, even if it makes its items afresh", () => {
  class Rows extends abc.AbstractSequence {
    length = 1;
    getItem() {
      return {};
    }
  }
  const rows = new Rows();
  expect(rows.equals(rows)).toBe(true);
});

test.each([
  [new OrderedDict({ a: 1 }), Immutable.Map({ a: 1 })],
  [new Counter({ a: 1 }), Immutable.Map({ a: 1 })],
  [new abc.FrozenDict({ a: 1 }), Immutable.Map({ a: 1 })],
  [new abc.FrozenSet([1]), Immutable.Set([1])],
])("%o and another library's collection give one answer, however it is asked", (ours, theirs) => {
  const answers = [ours.equals(theirs), equals(ours, theirs), equals(theirs, ours)];
  expect(answers).toEqual(Array(3).fill(theirs.equals(ours)));
});

test("an equals method that hands the question back gets an answer", () => {
  const polite = Object.assign([1], { equals: (other) => other.equals(polite) });
  expect([new abc.Deque([1]).equals(polite), equals(polite, new abc.Deque([2]))]).toEqual([
    true,
    false,
  ]);
});

test("a chain over a cache whose get reorders is read once, and contains does not count it", () => {
  class Cache extends OrderedDict {
    get(key) {
      this.moveToEnd(key);
      return super.get(key);
    }
  }
  const chain = new ChainMap([new Cache({ b: 3 }), new Cache({ a: 1, b: 2 })]);
  expect([[...chain].flat(), [...chain.values()]]).toEqual([
    ["a", 1, "b", 3],
    [1, 3],
  ]);

  const size = vi.spyOn(chain, "size", "get");
  expect([abc.contains(chain, "a"), abc.contains(chain.keysView(), "z")]).toEqual([true, false]);
  expect(size).not.toHaveBeenCalled();
});

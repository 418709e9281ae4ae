// What compiles as a protocol, with no base class and no brand, is treated as one.
import { runInNewContext } from "node:vm";
import * as abc from "collections-abc";
import Immutable from "immutable";
import { LRUCache } from "lru-cache";
import { expect, onTestFinished, test, vi } from "vitest";

class Tags {
  constructor(readonly inner = new Set(["a"])) {}
  get size() {
    return this.inner.size;
  }
  has(key) {
    return this.inner.has(key);
  }
  keys() {
    return this.inner.keys();
  }
  *[Symbol.iterator]() {
    yield* this.inner;
  }
}

class Stock extends Tags {
  constructor() {
    super(new Map([["a", 5]]));
  }
  get(key) {
    return this.inner.get(key);
  }
}

const kindOf = (value) => [abc.isMapping(value), abc.isSetLike(value)];

test.each([new Stock(), new LRUCache({ max: 2 }).set("a", 5)])("%o is read as a mapping", (m) => {
  expect(kindOf(m)).toEqual([true, false]);
  expect(new abc.Counter(m).getItem("a")).toBe(5);
  expect(abc.flattenToArray(m, { mappings: "values" })).toEqual([5]);
  expect([...abc.valuesView(m)]).toEqual([5]);
  expect(abc.equals(m, new Map([["a", 5]]))).toBe(true);
});

test("a class with a set's members is read as a set", () => {
  expect(kindOf(new Tags())).toEqual([false, true]);
  expect(abc.isMutableSet(Object.assign(new Tags(), { add() {}, delete() {} }))).toBe(true);
  expect(abc.equals(new Tags(), new Set("a"))).toBe(true);
});

test("evidence against leaves a value as neither, until a brand settles it", () => {
  const adding = Object.assign(new Stock(), { add() {} });
  const lists = [Immutable.List([1]), Immutable.Stack([1]), Immutable.Range(0, 2)];
  for (const value of [adding, ...lists]) expect(kindOf(value)).toEqual([false, false]);
  expect(kindOf(Object.assign(adding, { [abc.MAPPING]: true }))).toEqual([true, false]);
  expect(kindOf(Object.assign(new Stock(), { [abc.SET_LIKE]: true }))).toEqual([false, true]);
  expect(kindOf(Object.assign(new Map(), { add() {} }))).toEqual([true, false]);
});

test("whatever is typed as a record is read as one", () => {
  vi.stubEnv("ABC_PORT", "80");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(new abc.OrderedDict(process.env).get("ABC_PORT")).toBe("80");

  class Scores {
    a = 1;
  }
  const Row = abc.namedtuple()("Row", ["a"]);
  for (const record of [new Scores(), runInNewContext("new (class { a = 1 })()")]) {
    const dict = new abc.DefaultDict(Number);
    dict.update(record);
    expect([...dict, ...new abc.Counter(record)].flat()).toEqual(["a", 1, "a", 1]);
    expect(Row.make(record).a).toBe(1);
  }
});

test.each([
  [Promise.resolve({ a: 1 })],
  [new Date(0)],
  [new WeakMap()],
  [new ReadableStream()],
  [{ async *[Symbol.asyncIterator]() {} }],
])("%o is no record, and is not read as an empty one", (value) => {
  expect(() => new abc.OrderedDict(value)).toThrow("OrderedDict: needs a mapping");
  expect(() => new abc.Counter(value)).toThrow("Counter: needs items to count");
});

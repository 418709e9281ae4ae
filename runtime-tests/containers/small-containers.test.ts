// The containers that are a page of code on a base.
import * as abc from "collections-abc";
import { describe, expect, test } from "vitest";

const { ChainMap, FrozenDict, FrozenSet, MappingProxy, ObjectMapping, SortedSet, hash, tuple } =
  abc;

describe("SortedSet", () => {
  const descending = { compare: (a, b) => b - a };

  test("its operators and copies keep its compare and its class", () => {
    class Scores extends SortedSet {}
    const set = new Scores([1, 2, 3], descending);
    const results = [set.and([1, 3]), set.or([4]), set.sub([2]), set.xor([3, 0]), set.copy()];
    expect(results.map((it) => [...it].join(""))).toEqual(["31", "4321", "31", "210", "321"]);
    expect(results.every((it) => it instanceof Scores)).toBe(true);
  });

  test("it answers by position and by range", () => {
    const set = new SortedSet([30, 10, 20]);
    expect([set.first(), set.last(), set.at(-2), set.at(3)]).toEqual([10, 30, 20, undefined]);
    expect([set.floor(25), set.floor(5), set.ceiling(20), set.ceiling(31)]).toEqual([
      20,
      undefined,
      20,
      undefined,
    ]);
    expect([set.bisectLeft(20), set.bisectRight(20)]).toEqual([1, 2]);
    expect([[...set.range(10, 30)], [...set.range(15).reversed()]]).toEqual([
      [10, 20],
      [30, 20],
    ]);
    expect([set.pop(), set.pop({ last: false }), set.pop()]).toEqual([30, 10, 20]);
    expect(() => set.pop()).toThrow(abc.KeyError);
  });

  test.each(["update", "symmetricDifferenceUpdate"])("a failed %s changes nothing", (name) => {
    const set = new SortedSet([1, 2]);
    expect(() => set[name]([1, 5, "6"])).toThrow("cannot order");
    expect([...set]).toEqual([1, 2]);
  });
});

test("frozen collections are keys by value, in any order and at any depth", () => {
  const key = (...members) => new FrozenDict({ tags: new FrozenSet(members), at: tuple(1) });
  expect(new abc.Counter([key(1, 2), key(2, 1), key(1)]).getItem(key(1, 2))).toBe(2);
  expect(hash(new FrozenDict({ a: 1, b: 2 }))).toBe(hash(new FrozenDict({ b: 2, a: 1 })));
  expect(hash(new FrozenDict({ a: 1, b: 2 }))).not.toBe(hash(new FrozenDict({ a: 2, b: 1 })));
  expect(() => hash(new FrozenDict({ a: [] }))).toThrow("use tuple(…)");
  expect([abc.isMutableSet(new FrozenSet()), abc.isMutableMapping(new FrozenDict())]).toEqual([
    false,
    false,
  ]);
});

test("a MappingProxy inserts nothing, and refuses what is no mapping", () => {
  const groups = new abc.DefaultDict(() => []);
  const shown = new MappingProxy(groups);
  expect(() => shown.getItem("a")).toThrow(abc.KeyError);
  expect([shown.get("a"), groups.size]).toEqual([undefined, 0]);
  expect(() => new MappingProxy({ a: 1 })).toThrow("pass new ObjectMapping(object)");
  expect(new MappingProxy(new ObjectMapping({ a: 1 })).getItem("a")).toBe(1);
});

describe("ObjectMapping", () => {
  test.each(["__proto__", "valueOf", "constructor"])("%s is a key like any other", (key) => {
    const object = {};
    const mapping = new ObjectMapping(object);
    expect([mapping.has(key), mapping.get(key), mapping.delete(key)]).toEqual([
      false,
      undefined,
      false,
    ]);
    mapping.set(key, { polluted: 1 }).set(key, { polluted: 2 });
    expect([...mapping.copy()]).toEqual([[key, { polluted: 2 }]]);
    expect([Object.getPrototypeOf(object) === Object.prototype, mapping.delete(key)]).toEqual([
      true,
      true,
    ]);
  });

  test("a frozen or sealed object is read, and a change that it refuses is an error", () => {
    const frozen = new ObjectMapping(Object.freeze({ a: 1 }));
    for (const change of [
      (it) => it.set("a", 2),
      (it) => it.set("b", 2),
      (it) => it.delete("a"),
      (it) => it.clear(),
    ]) {
      expect(() => change(frozen)).toThrow("change a copy()");
      change(frozen.copy());
    }
    const sealed = new ObjectMapping(Object.seal({ a: 1 }));
    expect(() => sealed.update({ a: 2, b: 2 })).toThrow(TypeError);
    expect([...frozen, ...sealed].flat()).toEqual(["a", 1, "a", 1]);
  });

  test("keys are strings, and the object is one that has keys", () => {
    const mapping = new ObjectMapping({ 1: "a" });
    expect(mapping.has(1)).toBe(false);
    expect(() => mapping.set(1, "b")).toThrow("a string as a key");
    for (const wrong of [new Map(), [], null, "ab"])
      expect(() => new ObjectMapping(wrong)).toThrow("a plain object");
  });

  test("a pass skips a key that is deleted meanwhile", () => {
    const mapping = new ObjectMapping({ a: 1, b: 2, c: 3 });
    const seen = Array.from(mapping.keys(), (key) => [key, mapping.delete("b")]);
    expect(seen.flat()).toEqual(["a", true, "c", false]);
  });

  test("it makes process.env and parsed JSON live layers of a chain", () => {
    const flags = {};
    const chain = new ChainMap([flags, process.env, JSON.parse('{ "ABC_PORT": "80" }')]);
    expect([chain.get("ABC_PORT"), chain.get("PATH"), chain.has("toString")]).toEqual([
      "80",
      process.env.PATH,
      false,
    ]);
    chain.set("ABC_PORT", "81").copy().set("ABC_PORT", "82");
    expect(flags).toEqual({ ABC_PORT: "81" });
  });
});

test("a chain's copy of a frozen first mapping keeps its keys by value", () => {
  expect(new ChainMap([new FrozenDict([[tuple(1), "a"]])]).copy().get(tuple(1))).toBe("a");
});

test.each([
  [
    new abc.Heap([1, 2], { reverse: true }),
    "[2,1]",
    (data) => new abc.Heap(data, { reverse: true }),
  ],
  [new SortedSet([2, 1]), "[1,2]", (data) => new SortedSet(data)],
  [new FrozenSet([2, 1]), "[2,1]", (data) => new FrozenSet(data)],
  [new FrozenDict([[2, "a"]]), '[[2,"a"]]', (data) => new FrozenDict(data)],
  [new MappingProxy(new Map([[2, "a"]])), '[[2,"a"]]', (data) => new MappingProxy(new Map(data))],
  [new ObjectMapping({ a: 1 }), '[["a",1]]', (data) => new ObjectMapping(Object.fromEntries(data))],
])("%o is stored as %s, and read back", (container, text, read) => {
  expect(JSON.stringify(container)).toBe(text);
  expect([...read(JSON.parse(text))]).toEqual([...container]);
});

test("rename gives a refused or repeated field its position", () => {
  const names = ["_2", "length", "id", "id", "", "size", "_6"];
  const Row = abc.namedtuple()("Row", names, { rename: true });
  expect(Row.fields).toEqual(["_0", "_1", "id", "_3", "_4", "_5", "_6"]);
  expect(new Row(...names)._1).toBe("length");
  expect(() => abc.namedtuple()("Row", names)).toThrow("pass { rename: true }");
  expect(() => abc.namedtuple()("Row", names, { rename: 1 })).toThrow("true or false as rename");
});

test("a MappingProxy can be reversed if its mapping can", () => {
  const dict = new abc.OrderedDict({ a: 1 });
  const proxy = new MappingProxy(dict);
  const backwards = abc.reversed(proxy);
  dict.set("b", 2);
  expect([[...backwards].join(), [...abc.reversed(proxy.keysView())]]).toEqual([
    "b,2,a,1",
    ["b", "a"],
  ]);
  expect(() => abc.reversed(new MappingProxy(new Map()))).toThrow("a reversed() method");
  expect([...Object.assign(proxy, { reversed: () => [1] }).reversed()]).toEqual([1]);
});

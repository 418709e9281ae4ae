import { ChainMap, DefaultDict, KeyError, OrderedDict, SortedDict, tuple } from "collections-abc";
import Immutable from "immutable";
import { expect, test } from "vitest";

const map = (object) => new Map(Object.entries(object));
const layered = () => new ChainMap([map({ b: undefined, c: 3, d: 4 }), map({ a: 1, b: 2 })]);
const layers = (chain) => chain.maps.map((layer) => Object.fromEntries(layer));

test("the first mapping with a key wins, even with undefined, and the last sets the order", () => {
  const chain = layered();
  expect([[...chain.keys()], [...chain.values()]]).toEqual([[..."abcd"], [1, undefined, 3, 4]]);
  chain.maps[1].set("e", 5);
  expect([chain.size, chain.get("e"), chain.get("z")]).toEqual([5, 5, undefined]);
});

test("removals touch only the first mapping", () => {
  const chain = layered();
  expect([chain.delete("a"), chain.pop("a", "none"), chain.delete("b"), chain.get("b")]).toEqual([
    false,
    "none",
    true,
    2,
  ]);
  expect(() => chain.pop("a")).toThrow('pop: "a" is not in the first mapping');
  expect([chain.popItem(), chain.pop("c")]).toEqual([["d", 4], 3]);
  expect(() => chain.popItem()).toThrow(KeyError);
  chain.set("a", 9).clear();
  expect(layers(chain)).toEqual([{}, { a: 1, b: 2 }]);
});

test("children and parents share the mappings, and a copy all but the first", () => {
  const chain = layered();
  const [child, copy] = [chain.newChild(), chain.copy()];
  child.set("x", 1);
  copy.set("y", 1);
  chain.parents.set("z", 1);
  expect([chain, child, copy].map((it) => [...it.keys()].join(""))).toEqual([
    "abzcd",
    "abzcdx",
    "abzcdy",
  ]);
  expect(layers(chain.parents.parents)).toEqual([{}]);
  expect(new ChainMap([new SortedDict()]).copy().maps[0]).toBeInstanceOf(SortedDict);
});

test("equal Hashables in two mappings are one key, and no factory is called", () => {
  const back = new OrderedDict([[tuple(1), "back"]]);
  const chain = new ChainMap([new DefaultDict(() => "made"), back]).set(tuple(1), "front");
  expect([chain.size, [...chain.values()], chain.parents.size]).toEqual([1, ["front"], 1]);
  expect(() => chain.getItem("absent")).toThrow(KeyError);
});

test("a read-only first mapping is read, and a write to it is an error", () => {
  const chain = new ChainMap([Immutable.Map({ a: 1 })]);
  expect(() => chain.set("a", 2)).toThrow("set: needs a first mapping that can change");
  expect([chain.get("a"), chain.newChild().set("a", 2).get("a")]).toEqual([1, 2]);
});

test.each([
  [() => new ChainMap(new Map()), "pass [mapping]"],
  [() => new ChainMap({ a: 1 }), "pass [mapping]"],
  [() => new ChainMap([new Set()]), "needs a mapping or a plain object"],
  [() => new ChainMap().newChild([]), "newChild: needs a mapping"],
  [() => new ChainMap("ab"), "[text]"],
])("%s is refused", (attempt, message) => {
  expect(attempt).toThrow(message);
});

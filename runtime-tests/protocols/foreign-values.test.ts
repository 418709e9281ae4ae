import { runInNewContext as otherRealm } from "node:vm";
import { reactive } from "@vue/reactivity";
import * as abc from "collections-abc";
import Immutable from "immutable";
import { LRUCache } from "lru-cache";
import * as mnemonist from "mnemonist";
import { expect, onTestFinished, test } from "vitest";

const guards = Object.entries(abc).filter(([name]) => /^is[A-Z]/.test(name));
const protocolsOf = (value) =>
  guards
    .filter(([, guard]) => guard(value))
    .map(([name]) => name.slice(2))
    .sort();

const REITERABLE = ["Iterable", "NonStringIterable", "Reiterable"];
const SIZED = [...REITERABLE, "Sized", "SizedIterable"];
const COLLECTION = [...SIZED, "Container", "Collection"];
const SEQUENCE = [...COLLECTION, "Sequence", "Reversible"];
const ARRAY = [...SEQUENCE, "MutableSequence"];
const BYTES = [...SEQUENCE, "ByteString", "AtomicIterable"];
const SET = [...COLLECTION, "SetLike", "MutableSet"];
const MAP = [...COLLECTION, "Mapping", "MutableMapping"];
const TEXT = ["Iterable", "Reiterable", "Sized", "Container", "AtomicIterable"];

/** A bare proxy cannot run a Map's methods; a real one binds them. */
const bindingProxy = (target) =>
  new Proxy(target, {
    get: (_, key) => (typeof target[key] === "function" ? target[key].bind(target) : target[key]),
  });

function argumentsOf() {
  // biome-ignore lint/complexity/noArguments: it is the value under test.
  return arguments;
}

class OwnIteratorMap extends Map {
  get [Symbol.toStringTag]() {
    return "OwnIteratorMap";
  }
  *[Symbol.iterator]() {}
}

test.each([
  ["an array from another realm", otherRealm("[1]"), ARRAY],
  ["a Set from another realm", otherRealm("new Set([1])"), SET],
  ["a Map from another realm", otherRealm("new Map()"), MAP],
  ["a Uint8Array from another realm", otherRealm("new Uint8Array(1)"), BYTES],
  ["a String from another realm", otherRealm("new String('a')"), TEXT],
  ["a promise from another realm", otherRealm("Promise.resolve()"), ["Awaitable"]],
  [
    "a generator from another realm",
    otherRealm("(function* () {})()"),
    ["Iterable", "NonStringIterable", "Iterator", "Generator"],
  ],
  ["an empty string", "", TEXT],
  ["a Buffer", Buffer.from("a"), BYTES],
  ["Headers", new Headers(), [...REITERABLE, "Container"]],
  ["URLSearchParams", new URLSearchParams("a=1"), MAP],
  ["arguments", argumentsOf(1), SIZED],
  ["a null-prototype object", Object.create(null), []],
  ["{ length: 240 }", { length: 240 }, ["Sized"]],
  ["a frozen array", Object.freeze([1]), SEQUENCE],
  ["a sealed array", Object.seal([1]), SEQUENCE],
  ["a frozen Set, which can still change", Object.freeze(new Set()), SET],
  ["a proxied array", new Proxy([1], {}), ARRAY],
  ["a proxied Map", bindingProxy(new Map()), MAP],
  [
    "a Map behind a bare proxy, which has no usable size",
    new Proxy(new Map(), {}),
    [...REITERABLE, "Container"],
  ],
  ["a reactive Map", reactive(new Map()), MAP],
  ["a reactive Set", reactive(new Set()), SET],
  ["a Map subclass with its own iterator and tag", new OwnIteratorMap(), MAP],
  ["an Immutable List", Immutable.List([10]), [...COLLECTION, "Hashable"]],
  ["an Immutable Map", Immutable.Map({ a: 1 }), [...COLLECTION, "Hashable", "Mapping"]],
  ["an Immutable Set", Immutable.Set([1]), [...COLLECTION, "Hashable", "SetLike"]],
  ["a mnemonist Queue", mnemonist.Queue.from([1]), SIZED],
  ["a mnemonist BiMap", new mnemonist.BiMap(), MAP],
  ["a mnemonist MultiSet", mnemonist.MultiSet.from([1, 1]), COLLECTION],
  ["an lru-cache that is not registered", new LRUCache({ max: 2 }), MAP],
  ...[null, undefined, 0, Number.NaN, 1n, true, Symbol("a")].map((value) => [
    String(value),
    value,
    [],
  ]),
])("the guards know %s", (_, value, protocols) => {
  expect(protocolsOf(value)).toEqual(protocols.toSorted());
});

test("no guard throws on a built-in's prototype, whose getters do", () => {
  for (const { prototype } of [Map, Set, Uint8Array, URLSearchParams, Blob]) {
    expect(protocolsOf(prototype)).not.toContain("Sized");
  }
});

test.each(guards)("%s leaves a fresh generator unread and starts no pass", (_, guard) => {
  const generator = (function* () {
    yield 1;
  })();
  let passes = 0;
  const counted = Object.assign(new Set([1]), { [Symbol.iterator]: () => passes++ });
  guard(generator);
  guard(counted);
  expect([...generator]).toEqual([1]);
  expect(passes).toBe(0);
});

test("a registered lru-cache is a mapping, and comparing it does not reorder it", () => {
  onTestFinished(abc.register(LRUCache, abc.MAPPING));
  const cache = new LRUCache({ max: 2 }).set("a", 1).set("b", 2);
  expect(protocolsOf(cache)).toEqual(MAP.toSorted());
  expect(abc.equals(new Map(Object.entries({ b: 2, a: 1 })), cache)).toBe(true);
  expect([...abc.itemsView(cache)]).toEqual(Object.entries({ b: 2, a: 1 }));
  expect(abc.flattenToArray(cache, { mappings: "values" })).toEqual([2, 1]);
});

test.each([
  ["an array from another realm", otherRealm("[10]"), 1, 10, 0],
  ["a Map from another realm", otherRealm("new Map([['k', 'v']])"), 1, "k", "v"],
  ["a Buffer", Buffer.from([1, 97]), 2, 1, 257],
  ["a Buffer, given text", Buffer.from("a"), 1, 97, "a"],
  ["URLSearchParams", new URLSearchParams("k=v"), 1, "k", "v"],
  ["arguments", argumentsOf(10, 20), 2, 20, 1],
  ["a proxied array", new Proxy([10], {}), 1, 10, 0],
  ["a proxied Map", bindingProxy(new Map([["k", "v"]])), 1, "k", "v"],
  ["an Immutable List", Immutable.List([10]), 1, 10, 0],
  ["an Immutable Map", Immutable.Map({ k: "v" }), 1, "k", "v"],
  ["an Immutable Set", Immutable.Set([10]), 1, 10, 0],
  ["a mnemonist Queue", mnemonist.Queue.from([10]), 1, 10, 0],
  ["a mnemonist MultiSet", mnemonist.MultiSet.from([10, 10]), 2, 10, 2],
])("len and contains are right on %s", (_, value, size, member, stranger) => {
  expect(abc.len(value)).toBe(size);
  expect(abc.contains(value, member)).toBe(true);
  expect(abc.contains(value, stranger)).toBe(false);
});

test("the other operations are right on values from elsewhere", () => {
  expect(abc.contains(new Headers({ Accept: "*/*" }), "accept")).toBe(true);
  expect(abc.len({ length: 240 })).toBe(240);
  expect(() => abc.contains({ length: 240 }, undefined)).toThrow(TypeError);
  expect(() => abc.len(Object.create(null))).toThrow("got <Object>");
  expect(abc.count(Immutable.List([1, 1, 2]), 1)).toBe(2);
  expect(abc.index(Buffer.from([5, 6]), 6)).toBe(1);
  expect([...abc.reversed(otherRealm("[1, 2]"))]).toEqual([2, 1]);
  expect(
    abc.equals(otherRealm("[new Set([1]), new Map([[1, [2]]])]"), [
      new Set([1]),
      new Map([[1, [2]]]),
    ]),
  ).toBe(true);
  expect(abc.equals(Buffer.from([1]), [1])).toBe(true);
  expect(abc.equals(Buffer.from([1]), "a")).toBe(false);
  expect(abc.equals([Immutable.List([1])], [Immutable.List([1])])).toBe(true);
  expect(abc.hash(Immutable.List([1]))).toBe(abc.hash(Immutable.List([1])));
  expect(abc.equals(new URLSearchParams("a=1&a=2"), new URLSearchParams("a=1&a=2"))).toBe(true);
  expect(abc.equals(new URLSearchParams("a=1&a=2"), new URLSearchParams("a=1&a=1"))).toBe(false);
});

import { EventEmitter } from "node:events";
import * as abc from "collections-abc";
import { mutableMappingLaws, mutableSetLaws } from "collections-abc/testing";
import { expect, test } from "vitest";
import { AWKWARD, obeys } from "../testing/harness.js";

const smallMap = (Base) =>
  class SmallMap extends Base {
    constructor(entries = []) {
      super();
      this.map = new Map(entries);
    }
    get size() {
      return this.map.size;
    }
    has(key) {
      return this.map.has(key);
    }
    get(key) {
      return this.map.get(key);
    }
    set(key, value) {
      this.map.set(key, value);
      return this;
    }
    delete(key) {
      return this.map.delete(key);
    }
    clear() {
      this.map.clear();
    }
    iterateEntries() {
      return this.map;
    }
  };

const smallSet = (Base) =>
  class SmallSet extends Base {
    constructor(members = []) {
      super();
      this.members = new Set(members);
    }
    get size() {
      return this.members.size;
    }
    has(member) {
      return this.members.has(member);
    }
    add(member) {
      this.members.add(member);
      return this;
    }
    delete(member) {
      return this.members.delete(member);
    }
    clear() {
      this.members.clear();
    }
    iterate() {
      return this.members;
    }
  };

const [SmallMap, SmallSet] = [smallMap(abc.MapBase), smallSet(abc.SetBase)];
const order = "insertion";
obeys(
  "a MapBase",
  mutableMappingLaws({ create: (all) => new SmallMap(all), keys: AWKWARD, values: AWKWARD, order }),
);
obeys("a SetBase", mutableSetLaws({ create: (all) => new SmallSet(all), values: AWKWARD, order }));

function namesOf(prototype) {
  if (prototype === Object.prototype) return new Set();
  return new Set([...Reflect.ownKeys(prototype), ...namesOf(Object.getPrototypeOf(prototype))]);
}

test("they have the members of the built-in, one primitive for iteration, and no more", () => {
  const es2025 = ["union", "intersection", "difference", "symmetricDifference"];
  es2025.push("isSubsetOf", "isSupersetOf", "isDisjointFrom");
  expect(namesOf(abc.SetBase.prototype)).toEqual(
    new Set([...namesOf(Set.prototype), ...es2025, "iterate"]),
  );
  expect(namesOf(abc.MapBase.prototype)).toEqual(
    new Set([...namesOf(Map.prototype), "getOrInsert", "getOrInsertComputed", "iterateEntries"]),
  );
});

test("they pass the guards, also with a method that the other kind has", () => {
  const map = Object.assign(new SmallMap(), { add() {} });
  const set = Object.assign(new SmallSet(), { get() {} });
  expect([abc.isMutableMapping(map), abc.isSetLike(map)]).toEqual([true, false]);
  expect([abc.isMutableSet(set), abc.isMapping(set)]).toEqual([true, false]);
});

test("an iterator goes on after a break, unless it comes from a generator", () => {
  const map = new SmallMap(Object.entries({ a: 1, b: 2 }));
  const keys = map.keys();
  expect([keys.next().value, keys.return, [...keys]]).toEqual(["a", undefined, ["b"]]);
  let closed = false;
  map.iterateEntries = function* () {
    try {
      yield* this.map;
    } finally {
      closed = true;
    }
  };
  const [first] = map.values();
  expect([first, closed]).toEqual([1, true]);
});

test("a bare iterator is made iterable", () => {
  const source = [1, 2].values();
  const iterate = () => ({ [Symbol.iterator]: () => ({ next: () => source.next() }) });
  expect([...Object.assign(new SmallSet(), { iterate }).keys()]).toEqual([1, 2]);
});

test("getOrInsertComputed checks its callback first, and stores over what that stored", () => {
  const map = new SmallMap([["a", undefined]]);
  expect(() => map.getOrInsertComputed("a", 1)).toThrow("getOrInsertComputed: needs a function");
  expect(map.getOrInsert("a", 1)).toBeUndefined();
  expect(map.getOrInsertComputed(-0, (key) => map.set(key, 1) && Object.is(key, 0))).toBe(true);
  expect(map.get(0)).toBe(true);
});

test("an argument that changes the receiver is answered as ES2025 says", () => {
  const set = new SmallSet([1, 2]);
  const keys = () => ({ next: () => ({ done: !set.delete(1), value: 1 }) });
  // 1 is in the copy, and is no longer in the receiver when it is looked up, so it stays.
  expect([...set.symmetricDifference({ size: 1, has() {}, keys })]).toEqual([1, 2]);
  const has = (member) => member < 4 && set.add(member + 1);
  expect([...set.intersection({ size: 9, has, keys })]).toEqual([2, 3]);
});

test("a bad argument and a missing primitive are named", () => {
  expect(() => new SmallSet().union([1])).toThrow("union: needs a set-like");
  expect(() => new SmallSet().union({ size: -1 })).toThrow(RangeError);
  expect(() => new SmallSet().forEach()).toThrow("forEach: needs a function");
  expect(() => [...new (class Empty extends abc.ReadonlyMapBase {})()]).toThrow(
    "Empty must define iterateEntries to extend ReadonlyMapBase",
  );
});

test.each([abc.MapBase, abc.ReadonlyMapBase, abc.SetBase, abc.ReadonlySetBase])(
  "mixin takes %o",
  (Base) => {
    const isMap = Base.name.includes("Map");
    const Mixed = (isMap ? smallMap : smallSet)(abc.mixin(EventEmitter, Base));
    const items = isMap ? [["a", 1]] : ["a"];
    const mixed = new Mixed(items);
    expect([mixed instanceof EventEmitter, [...mixed], [...mixed.keys()]]).toEqual([
      true,
      items,
      ["a"],
    ]);
    expect(abc.equals(mixed, isMap ? new Map(items) : new Set(items))).toBe(true);
  },
);

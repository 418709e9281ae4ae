import { AbstractSet, KeyError } from "collections-abc";
import fc from "fast-check";
import { expect, test } from "vitest";
import { agrees, fail, SELF, value, values } from "./agreement.js";
import { Id, Members } from "./minimal.js";

const none = fc.tuple();
const iterable = fc.tuple(fc.oneof(values, fc.constant(SELF)));
const setLike = fc.tuple(
  fc.oneof(
    values.map((items) => new Set(items)),
    values.map((items) => new Map(items.map((item) => [item, "ignored"]))),
    fc.constant(SELF),
  ),
);

const inside = (a, b) => [...a].filter((member) => new Set(b).has(member));
const outside = (a, b) => [...a].filter((member) => !new Set(b).has(member));
const either = (a, b) => new Set([...outside(a, b), ...outside(b, a)]);
const onKeys = (model) => (set, other) => model(set, new Set(other.keys()));
const become = (model) => (set, other) => {
  const members = [...model(set, other)];
  set.clear();
  for (const member of members) set.add(member);
};

test("a minimal set agrees with Set", () => {
  agrees({
    initial: values,
    subject: (items) => new Members(items),
    builtIn: (items) => new Set(items),
    operations: {
      add: [fc.tuple(value)],
      delete: [fc.tuple(value)],
      clear: [none],
      keys: [none],
      values: [none],
      entries: [none],
      contains: [fc.tuple(value), (set, member) => set.has(member)],
      remove: [fc.tuple(value), (set, member) => void (set.delete(member) || fail("KeyError"))],
      pop: [
        none,
        (set) =>
          set.size
            ? [...set].slice(0, 1).filter((first) => set.delete(first))[0]
            : fail("KeyError"),
      ],
      union: [setLike, onKeys((a, b) => new Set([...a, ...b]))],
      intersection: [setLike, onKeys((a, b) => (a.size <= b.size ? inside(a, b) : inside(b, a)))],
      difference: [setLike, onKeys(outside)],
      symmetricDifference: [setLike, onKeys(either)],
      isSubsetOf: [setLike, onKeys((a, b) => outside(a, b).length === 0)],
      isSupersetOf: [setLike, onKeys((a, b) => outside(b, a).length === 0)],
      isDisjointFrom: [setLike, onKeys((a, b) => inside(a, b).length === 0)],
      isProperSubsetOf: [setLike, onKeys((a, b) => !outside(a, b).length && a.size !== b.size)],
      isProperSupersetOf: [setLike, onKeys((a, b) => !outside(b, a).length && a.size !== b.size)],
      equals: [setLike, (a, b) => b instanceof Set && either(a, b).size === 0],
      and: [iterable, (a, b) => new Set(inside(b, a))],
      or: [iterable, (a, b) => new Set([...a, ...b])],
      sub: [iterable, outside],
      xor: [iterable, either],
      update: [iterable, become((a, b) => [...a, ...b])],
      intersectionUpdate: [iterable, become(inside)],
      differenceUpdate: [iterable, become(outside)],
      symmetricDifferenceUpdate: [iterable, become(either)],
    },
  });
});

const ES2025 = ["union", "intersection", "difference", "symmetricDifference"];
const PREDICATES = [
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
  "isProperSubsetOf",
  "isProperSupersetOf",
];
const OPERATORS = ["and", "or", "sub", "xor"];
const UPDATES = ["update", "intersectionUpdate", "differenceUpdate", "symmetricDifferenceUpdate"];

test("the ES2025 methods return a native Set, and the operators the receiver's kind", () => {
  const set = new Members([1]);
  for (const name of ES2025) expect(set[name](set).constructor).toBe(Set);
  for (const name of OPERATORS) expect(set[name](set).constructor).toBe(Members);
});

test.each([...ES2025, ...PREDICATES])("%s refuses what is not a set-like", (name) => {
  const call = (other) => () => new Members([1, 2])[name](other);
  const valid = { size: 1, has: () => true, keys: () => [].values() };
  expect(call([1])).toThrow(
    `${name}: needs a set-like with size, has and keys, got [1]; pass new Set(values)`,
  );
  expect(call("ab")).toThrow("new Set([text]), or new Set([...text])");
  expect(call({ ...valid, has: 1 })).toThrow(TypeError);
  expect(call({ ...valid, keys: 1 })).toThrow(TypeError);
  expect(call({ ...valid, size: 1n })).toThrow(TypeError);
  expect(call({ ...valid, size: -1 })).toThrow(RangeError);
});

test("a set-like's keys() must give an iterator, which is closed on an early answer", () => {
  const set = new Members([1, 2]);
  expect(() => set.union({ size: 1, has() {}, keys: () => 1 })).toThrow("an iterator from keys()");
  let closed = 0;
  const keys = () => ({ next: () => ({ value: 9 }), return: () => ({ value: closed++ }) });
  expect(set.isSupersetOf({ size: 1, has() {}, keys })).toBe(false);
  expect(closed).toBe(1);
});

test.each([...OPERATORS, ...UPDATES])("%s refuses a string before anything changes", (name) => {
  const set = new Members(["a", "c"]);
  expect(() => set[name]("ab")).toThrow(new RegExp(`^${name}: .*\\[text\\].*\\[\\.\\.\\.text\\]`));
  expect(() => set[name](5)).toThrow(`${name}: needs an iterable, got 5`);
  expect([...set]).toEqual(["a", "c"]);
});

test("the operators follow the receiver's idea of membership", () => {
  class Caseless extends Members {
    has(word) {
      return super.has(word.toLowerCase());
    }
    add(word) {
      return super.add(word.toLowerCase());
    }
  }
  const words = new Caseless(["a", "b"]);
  expect([...words.sub(new Set(["A"]))]).toEqual(["b"]);
  expect([...words.xor(["A", "C", "c"])]).toEqual(["b", "c"]);
  words.intersectionUpdate(["B"]);
  expect([...words]).toEqual(["b"]);
});

test("the ES2025 methods count equal Hashables as one member, whichever set is larger", () => {
  class Ids extends Members {
    has(id) {
      return this.items.some((other) => other.equals(id));
    }
  }
  const ids = (...numbers) => new Ids(numbers.map((n) => new Id(n)));
  const numbers = (set) => [...set].map(({ id }) => id);
  expect(numbers(ids(1, 3).union(ids(3, 5)))).toEqual([1, 3, 5]);
  expect(numbers(ids(1, 3, 5).difference(ids(3)))).toEqual([1, 5]);
  expect(numbers(ids(1, 3).difference(ids(3, 5, 7)))).toEqual([1]);
  expect(numbers(ids(1, 3).symmetricDifference(ids(3, 5)))).toEqual([1, 5]);
});

test("a constructor that does not take members is reported, and nothing is lost", () => {
  class Named extends Members {
    constructor(name) {
      super();
      this.name = name;
    }
  }
  const set = new Named("primes").add(2).add(3);
  expect(() => set.intersectionUpdate([2])).toThrow("override fromIterable(values) in Named");
  expect([...set]).toEqual([2, 3]);
  set.fromIterable = (members) => new Members(members);
  expect([...set.and([2])]).toEqual([2]);
});

test("forEach passes what Set's does", () => {
  const set = new Members(["a"]);
  const calls = [];
  set.forEach(function (...args) {
    calls.push([this, ...args]);
  }, "context");
  expect(calls).toEqual([["context", "a", "a", set]]);
  expect(() => set.forEach()).toThrow("forEach: needs a function as the callback, got undefined");
});

test("a KeyError carries its key", () => {
  expect(() => new Members().remove("a")).toThrow(
    new KeyError('remove: "a" is not there; check with has first', "a"),
  );
});

test("contentHash ignores order, and tells small sets of numbers apart", () => {
  const hashOf = (members) => AbstractSet.prototype.contentHash.call(new Members(members));
  expect(hashOf([1, "a", null])).toBe(hashOf([null, 1, "a"]));
  const subsets = Array.from({ length: 1024 }, (_, bits) =>
    [...Array(10).keys()].filter((n) => (bits >> n) & 1),
  );
  expect(new Set(subsets.map(hashOf)).size).toBe(1024);
});

import { AbstractSet, KeyError } from "collections-abc";
import { mutableSetLaws } from "collections-abc/testing";
import { expect, test } from "vitest";
import { AWKWARD, obeys } from "../testing/harness.js";
import { Id, Members } from "./minimal.js";

obeys(
  "a minimal set",
  mutableSetLaws({ create: (items) => new Members(items), values: AWKWARD, order: "insertion" }),
);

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

test.each([
  // The other set is smaller, as large, and larger.
  ["union", ["xca", "xcya", "xcyza"], ["abcdx", "abcdxy", "abcdxyz"]],
  ["intersection", ["xca", "xcya", "xcyza"], ["ca", "ac", "ac"]],
  ["difference", ["xca", "xcya", "xcyza"], ["bd", "bd", "bd"]],
  ["symmetricDifference", ["xca", "xcya", "xcyza"], ["bdx", "bdxy", "bdxyz"]],
  ["and", ["xca", "xcyza"], ["ca", "ca"]],
  ["or", ["yxca"], ["abcdyx"]],
  ["sub", ["xca"], ["bd"]],
  ["xor", ["yxca"], ["bdyx"]],
])("%s gives its members in the order laid down", (name, others, results) => {
  const joined = (other) => [...new Members("abcd")[name](new Set(other))].join("");
  expect(others.map(joined)).toEqual(results);
});

test("no result holds -0, as no Set does", () => {
  const other = { size: 1, has: (value) => value === 0, keys: () => [-0].values() };
  const [none, zero] = [new Members(), new Members([0, 1])];
  const results = [none.union(other), zero.intersection(other), none.symmetricDifference(other)];
  const all = [...results, zero.and([-0]), none.or([-0]), none.xor([-0])];
  expect(all.flatMap((result) => [...result])).toStrictEqual(Array(6).fill(0));
});

test("pop takes the first member, and the other derived changes return nothing", () => {
  const set = new Members([3, 1, 2]);
  expect(set.pop()).toBe(3);
  const results = [set.remove(1), ...UPDATES.map((name) => set[name]([2])), set.clear()];
  expect(results).toStrictEqual(Array(6).fill(undefined));
});

test("a set does not equal a Map of its members", () => {
  expect(new Members([1]).equals(new Map([[1, 1]]))).toBe(false);
  expect(new Members().equals(new Map())).toBe(false);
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
  expect(() => set.and([2])).toThrow("override fromIterable(values) in Named");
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

import { tuple, ValueError } from "collections-abc";
import {
  collectionLaws,
  hashableLaws,
  mappingLaws,
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
  sequenceLaws,
  setLaws,
} from "collections-abc/testing";
import { describe, expect, test, vi } from "vitest";
import { Id, Members, Table } from "../mixins/minimal.js";
import { broken, evidence, failure } from "./harness.js";

const sets = { create: (items) => new Set(items), values: [3, 1, 2] };
const sorted = (compare) => (items) => new Set(items.sort(compare));

describe("order", () => {
  test.each([
    ["none", [], []],
    ["insertion", [], ["reiterable.order"]],
    ["sorted", ["reiterable.order"], []],
  ])("%s is asked of the collection by one law", (order, ofInserted, ofSorted) => {
    expect(broken(setLaws({ ...sets, order }))).toEqual(ofInserted);
    expect(broken(setLaws({ ...sets, order, create: sorted() }))).toEqual(ofSorted);
  });

  test("compare says what sorted means, also for undefined", () => {
    const compare = (a, b) => (b ?? 9) - (a ?? 9);
    const create = (items) => [undefined, 3, 1].filter((item) => items.includes(item));
    const options = { create, values: [1, undefined, 3], order: "sorted", compare };
    expect(broken(collectionLaws(options))).toEqual([]);
  });

  test.each([
    ["tuples, item by item", [tuple(1), tuple(1, 9), tuple(9), tuple(10)]],
    ["dates", [new Date(-1), new Date(9), new Date(10)]],
    ["numbers and bigints, by <", [1, 2n, 10, 20n]],
    ["numbers and numerals, by <", [null, "2", 10]],
    ["objects with valueOf, by <", [9, 10].map((n) => ({ valueOf: () => n }))],
  ])("sorted needs no compare for %s", (_, inOrder) => {
    const options = { values: inOrder.toReversed(), order: "sorted", runs: 10 };
    const create = (items) => new Set(inOrder.filter((item) => items.includes(item)));
    expect(broken(setLaws({ ...options, create }))).toEqual([]);
    expect(broken(setLaws({ ...options, create: sets.create }))).toEqual(["reiterable.order"]);
  });

  test("a mapping that sorts only when it is made is not sorted", () => {
    const create = (entries) => new Map(entries.sort());
    const laws = mutableMappingLaws({ create, keys: [1, 2], values: [0], order: "sorted" });
    expect(broken(laws)).toEqual(["mutableMapping.set", "mutableMapping.model"]);
  });

  test("a sequence may be sorted", () => {
    const options = { create: (items) => items.sort(), values: ["b", "a"] };
    expect(broken(sequenceLaws(options))).toEqual(["reiterable.order"]);
    expect(broken(sequenceLaws({ ...options, order: "sorted" }))).toEqual([]);
  });
});

describe("skip", () => {
  class Forgiving extends Members {
    remove(value) {
      this.delete(value);
    }
  }
  const forgiving = (skip) =>
    mutableSetLaws({ ...sets, create: (it) => new Forgiving(it), skip, runs: 30 });
  const skipped = () => forgiving(["mutableSet.remove"]).filter((law) => law.skipped);

  test("takes a method out of the mixed sequences too", () => {
    expect(broken(forgiving([]))).toEqual(["mutableSet.remove", "mutableSet.model"]);
    expect(broken(forgiving(new Set(["mutableSet.remove"])))).toEqual([]);
  });

  test("leaves the law in the list, and says so in its name", () => {
    expect(skipped().map((law) => law.name)).toEqual(["mutableSet.remove (skipped)"]);
  });

  test("tells a runner that can be told, and declares no parameter for Jest to take for done", () => {
    const [{ run }] = skipped();
    const context = { skip: vi.fn() };
    run(context);
    expect(context.skip).toHaveBeenCalledOnce();
    expect(forgiving(["set.keys"]).map((law) => law.run.length)).not.toContain(1);
  });

  test("may name a law about a method that is absent", () => {
    expect(setLaws({ ...sets, skip: ["set.xor"] }).some((law) => law.skipped)).toBe(false);
  });

  test("names a view's law with its prefix", () => {
    const options = { create: (it) => new Table(it), keys: [1], values: [1] };
    const laws = mappingLaws({ ...options, skip: ["keysView.set.xor"] });
    expect(laws.filter((law) => law.skipped)).toMatchObject([
      { name: "keysView.set.xor (skipped)" },
    ]);
  });

  test("of an unknown name is an error that gives the likely name, or all", () => {
    expect(() => setLaws({ ...sets, skip: ["Union"] })).toThrow(
      new ValueError('setLaws: there is no law "Union" to skip; did you mean set.union?'),
    );
    expect(() => setLaws({ ...sets, skip: ["mutableSet.add"] })).toThrow(
      "its laws are reiterable.items, reiterable.order, ",
    );
    expect(() => hashableLaws({ create: tuple, values: [1], skip: ["x"] })).toThrow(ValueError);
  });
});

describe("seed and runs", () => {
  function startsOf(options) {
    const starts = [];
    const create = (items) => {
      starts.push(items.join());
      return items;
    };
    const [law] = sequenceLaws({ create, values: [1, 2, 3], ...options });
    starts.length = 0;
    law.run();
    return starts;
  }

  test("a seed gives the same cases every time, and another gives others", () => {
    expect(startsOf({})).toEqual(startsOf({ seed: 1 }));
    expect(startsOf({ seed: 2 })).not.toEqual(startsOf({ seed: 1 }));
  });

  test("runs is how many collections a law is tried on", () => {
    expect([startsOf({}).length, startsOf({ runs: 7 }).length]).toEqual([100, 7]);
  });
});

describe("create", () => {
  test("may decline lists, and the rest are still tested", () => {
    const create = (items) => (items.length === 2 ? new Set(items.slice(1)) : undefined);
    const [call] = evidence(failure(setLaws({ ...sets, create }), "reiterable.items"));
    expect(call).toMatch(/create\(\[\d, \d\]\)/);
  });

  test("that makes nothing is an error at once", () => {
    const cause = new Error("no database");
    const create = () => {
      throw cause;
    };
    expect(() => setLaws({ ...sets, create })).toThrow(
      expect.objectContaining({
        message: "setLaws: create made no collection from any list; it threw Error: no database",
        cause,
      }),
    );
    expect(() => setLaws({ ...sets, create() {} })).toThrow("; it returned undefined");
  });

  test("that stops making anything fails the law, which would otherwise test nothing", () => {
    const stock = [new Set()];
    expect(failure(setLaws({ ...sets, create: () => stock.pop() }), "set.keys")).toBe(
      "set.keys: create returned undefined every time, so nothing was tested",
    );
  });

  test("is given each key once, and a Hashable key once by value", () => {
    const given = [];
    const create = (entries) => {
      given.push(entries.length);
      return new Map(entries);
    };
    const keys = [0, -0, new Id(1), new Id(1)];
    failure(mappingLaws({ create, keys, values: [1] }), "reiterable.items");
    expect(Math.max(...given)).toBe(2);
  });
});

test("same says which samples make equal Hashables", () => {
  const options = { create: (word) => tuple(word.toLowerCase()), values: ["a", "A", "b"] };
  const same = (a, b) => a.toLowerCase() === b.toLowerCase();
  expect(broken(hashableLaws(options))).toEqual(["hashable.equals"]);
  expect(broken(hashableLaws({ ...options, same }))).toEqual([]);
});

test.each([
  [setLaws, { create: 1 }, TypeError, "setLaws: needs a function as create, got 1"],
  [setLaws, { values: undefined }, TypeError, "setLaws (values): needs an iterable, got undefined"],
  [setLaws, { values: "abc" }, TypeError, /\(values\).*\[text\].*\[\.\.\.text\]/],
  [setLaws, { values: [] }, ValueError, "setLaws: values is empty; list a few samples"],
  [setLaws, { skip: "set.keys" }, TypeError, /\(skip\).*\[text\]/],
  [setLaws, { keys: [1] }, TypeError, "there is no option keys; it takes create, values, order"],
  [setLaws, { order: "asc" }, TypeError, '"insertion", "sorted" or "none" as order, got "asc"'],
  [setLaws, { compare: Math.min }, TypeError, 'compare needs order: "sorted"'],
  [setLaws, { order: "sorted", compare: 1 }, TypeError, "a function as compare"],
  [setLaws, { order: "sorted", values: [1, "a"] }, TypeError, '1 and "a"; pass compare'],
  [setLaws, { seed: 0.5 }, TypeError, "a whole number as seed, got 0.5"],
  [setLaws, { runs: 0 }, TypeError, "a whole number from 1 as runs, got 0"],
  [setLaws, { capacity: 1.5 }, TypeError, "or Infinity, as capacity, got 1.5"],
  [setLaws, { keyOf: "id" }, TypeError, "setLaws: needs a function as keyOf"],
  [sequenceLaws, { keyOf: String }, TypeError, "there is no option keyOf"],
  [mappingLaws, {}, TypeError, "mappingLaws (keys): needs an iterable"],
  [mutableSequenceLaws, { order: "sorted" }, TypeError, "for another order, use sequenceLaws"],
  [hashableLaws, { same: true }, TypeError, "hashableLaws: needs a function as same"],
])("%o rejects %o", (suite, change, type, message) => {
  expect(() => suite({ ...sets, ...change })).toThrow(type);
  expect(() => suite({ ...sets, ...change })).toThrow(message);
});

test("a suite needs options", () => {
  expect(() => setLaws()).toThrow("setLaws: needs an object of options, got undefined");
});

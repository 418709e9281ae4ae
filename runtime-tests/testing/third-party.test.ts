import { hashableLaws, mappingLaws, mutableMappingLaws } from "collections-abc/testing";
import Immutable from "immutable";
import { HashMap } from "js-sdsl";
import { LRUCache } from "lru-cache";
import { DefaultMap } from "mnemonist";
import { describe, expect, test } from "vitest";
import { broken, evidence, failure, obeys } from "./harness.js";

const filled = (mapping, entries) => {
  for (const [key, value] of entries) mapping.set(key, value);
  return mapping;
};

describe("mnemonist's DefaultMap", () => {
  const laws = (factory, keys) =>
    mutableMappingLaws({
      create: (entries) => filled(new DefaultMap(factory), entries),
      keys,
      values: [1, 2],
      order: "insertion",
      skip: ["mapping.getMissing"],
    });

  test("is sound but for the get that inserts, which is its purpose", () => {
    expect(broken(laws(() => 0, ["a", "b", "c"]))).toEqual([]);
  });

  test("miscounts when its factory returns undefined", () => {
    const message = failure(
      laws(() => undefined, ["a"]),
      "mapping.sizeAfterGet",
    );
    expect(evidence(message)).toEqual([
      "const subject = create([]);",
      'subject.get("a");',
      'subject.get("a");',
      "[...subject];",
      "subject.size;",
      "expected: 1",
      "actual:   2",
    ]);
  });
});

describe("js-sdsl's HashMap", () => {
  function adapt(entries) {
    const map = new HashMap(entries);
    return {
      get size() {
        return map.size();
      },
      has: (key) => !map.find(key).equals(map.end()),
      get: (key) => map.getElementByKey(key),
      set: (key, value) => map.setElement(key, value),
      delete: (key) => map.eraseElementByKey(key),
      keys: () => Array.from(map, ([key]) => key).values(),
      [Symbol.iterator]: () => map[Symbol.iterator](),
    };
  }
  const laws = (keys) => mutableMappingLaws({ create: adapt, keys, values: ["x", "y"] });

  test("is sound with keys of one type", () => {
    expect(broken(laws([1, 2, 3]))).toEqual([]);
  });

  test('merges 1 with "1"', () => {
    expect(evidence(failure(laws([1, "1"]), "reiterable.items"))).toEqual([
      'const subject = create([[1, "x"], ["1", "y"]]);',
      "[...subject];",
      'expected: [[1, "x"], ["1", "y"]] in any order',
      'actual:   [[1, "y"]]',
    ]);
  });
});

describe("lru-cache, whose reads change its order", () => {
  const laws = (skip) =>
    mutableMappingLaws({
      create: (entries) => filled(new LRUCache({ max: 10 }), entries),
      keys: ["a", "b", 1, "1"],
      values: [0, 1],
      skip,
    });

  test("has a pop that takes no key, and each failure says how to skip it", () => {
    expect(broken(laws([]))).toEqual(["mutableMapping.pop", "mutableMapping.model"]);
    for (const name of ["mutableMapping.pop", "mutableMapping.model"]) {
      expect(failure(laws([]), name)).toContain(
        'If it only shares a name with one of collections-abc, pass skip: ["mutableMapping.pop"].',
      );
    }
  });

  obeys("with that skip", laws(["mutableMapping.pop"]));
});

test("Immutable's OrderedMap differs only where it gives our names other meanings", () => {
  const options = { keys: ["a", "b", 1], values: [1, undefined], order: "insertion" };
  expect(broken(mappingLaws({ create: Immutable.OrderedMap, ...options }))).toEqual([
    "collection.contains",
    "collection.toJSON",
    "mapping.equalsAnyClass",
  ]);
});

obeys(
  "Immutable's Set as a Hashable",
  hashableLaws({
    create: Immutable.Set,
    values: [new Set(), new Set([1, 2]), new Set([2, 1]), new Set(["1", 2])],
  }),
);

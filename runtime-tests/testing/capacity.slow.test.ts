import { Deque } from "collections-abc";
import { mutableMappingLaws, mutableSequenceLaws, mutableSetLaws } from "collections-abc/testing";
import { LRUCache } from "lru-cache";
import { describe, expect, test } from "vitest";
import { List, Members } from "../mixins/minimal.js";
import { broken, evidence, failure } from "./harness.js";

const listLaws = (create, capacity) => mutableSequenceLaws({ create, values: [1, 2, 3], capacity });
const model = (create, capacity) => failure(listLaws(create, capacity), "mutableSequence.model");
const droppingAfter = (most) => {
  class Dropping extends List {
    insertItem(index, value) {
      if (this.length < most) super.insertItem(index, value);
    }
  }
  return (items) => new Dropping(items);
};

describe("a list that drops its 129th item", () => {
  test.each([undefined, 128])("passes with the capacity %s", (capacity) => {
    expect(model(droppingAfter(128), capacity)).toBeUndefined();
  });

  test.each([129, 1e6, Infinity])("fails with the capacity %s", (capacity) => {
    expect(evidence(model(droppingAfter(128), capacity)).slice(-2)).toEqual([
      "expected: 129",
      "actual:   128",
    ]);
  });
});

test("a list is filled to a capacity of 1,000", () => {
  expect(model(droppingAfter(999), 1000)).toContain("expected: 1000");
});

describe.each([1, 3])("with a capacity of %i, no law overfills", (capacity) => {
  test("a Deque", () => {
    const create = (items) => new Deque(items, { maxLength: capacity });
    expect(broken(listLaws(create, capacity))).toEqual([]);
    expect(broken(listLaws(create))).toContain("reiterable.items");
  });

  test("a set that throws when it is full", () => {
    class Bounded extends Members {
      add(value) {
        if (this.size === capacity && !this.has(value)) throw new RangeError("full");
        return super.add(value);
      }
    }
    const create = (values) => {
      const set = new Bounded();
      set.update(values);
      return set;
    };
    expect(broken(mutableSetLaws({ create, values: [1, 2, 3, 4, 5], capacity }))).toEqual([]);
  });

  test("a cache that is smaller than the samples", () => {
    const laws = mutableMappingLaws({
      create: (entries) =>
        entries.reduce((cache, entry) => cache.set(...entry), new LRUCache({ max: capacity })),
      keys: ["a", "b", "c", "d", "e"],
      values: [1, 2],
      capacity,
      skip: ["mutableMapping.pop"],
    });
    expect(broken(laws)).toEqual([]);
  });
});

test("a cache that evicts one entry too soon fails", () => {
  const laws = mutableMappingLaws({
    create: (entries) =>
      entries.reduce((cache, entry) => cache.set(...entry), new LRUCache({ max: 2 })),
    keys: ["a", "b", "c", "d"],
    values: [1],
    capacity: 3,
  });
  expect(failure(laws, "reiterable.items")).toContain("in any order");
});

// The faults that the law must find are in the gallery. These are what it must leave alone.
import { sequenceLaws, setLaws } from "collections-abc/testing";
import { expect, test } from "vitest";
import { List } from "../mixins/minimal.js";
import { BareSet } from "./bare.js";
import { failure } from "./harness.js";

const LAW = "collection.independent";
const listWith = (members, skip = []) =>
  sequenceLaws({ create: (it) => Object.assign(new List(it), members), values: [1, 2], skip });

test.each(
  Object.entries({
    "one frozen array for every slice": {
      slice() {
        this.frozen ??= Object.freeze([...this]);
        return this.frozen;
      },
    },
    "a slice that can be read once": { slice: () => [1].values() },
    "a copy that is not supported": {
      copy() {
        throw new Error("not supported");
      },
    },
    "a copy that returns nothing": { copy() {} },
    "a copy that needs a target": {
      copy(_target) {
        return this;
      },
    },
  }),
)("%s is no fault", (_, members) => {
  expect(failure(listWith(members), LAW)).toBeUndefined();
});

test("a set that cannot change may return itself", () => {
  const create = (items) => {
    const set = { size: items.length, [Symbol.iterator]: () => items.values() };
    return Object.assign(set, {
      has: (item) => items.includes(item),
      keys: () => items.values(),
      union: (other) => (other === set ? set : create([...new Set([...items, ...other.keys()])])),
    });
  };
  expect(failure(setLaws({ create, values: [1, 2] }), LAW)).toBeUndefined();
});

test("a method whose own law is skipped is left out", () => {
  const members = {
    toJSON() {
      return this.items;
    },
  };
  expect(failure(listWith(members), LAW)).toContain("result = subject.toJSON();");
  expect(failure(listWith(members, ["collection.toJSON"]), LAW)).toBeUndefined();
});

test("a collection with no such method has no such law", () => {
  const laws = setLaws({ create: (it) => new BareSet(it), values: [1] });
  expect(laws.map((law) => law.name)).not.toContain(LAW);
});

import * as abc from "collections-abc";
import { mutableMappingLaws, mutableSetLaws } from "collections-abc/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { obeys } from "../testing/harness.js";

const { KeyedDict, KeyedSet, tuple } = abc;
const lower = (word) => word.toLowerCase();
const pointId = ({ x, y }) => tuple(x, y);
const WORDS = ["a", "A", "Host", "HOST", "b", "c"];
const POINTS = [0, 0, 1, 2, 3].map((x) => ({ x, y: 1 }));
const order = "insertion";

for (const [keyOf, keys] of [
  [lower, WORDS],
  [pointId, POINTS],
]) {
  obeys(
    `a KeyedSet by ${keyOf.name}`,
    mutableSetLaws({
      create: (all) => new KeyedSet(keyOf, all),
      values: keys,
      keyOf,
      order,
      runs: 20,
    }),
  );
  const create = (all) => new KeyedDict(keyOf, all);
  obeys(
    `a KeyedDict by ${keyOf.name}`,
    mutableMappingLaws({ create, keys, values: [1, undefined], keyOf, order, runs: 20 }),
  );
}

test("a KeyedDict agrees with a Map of ids, and keeps the first spelling", () => {
  const step = fc.tuple(
    fc.constantFrom("set", "delete", "popItem", "copy"),
    fc.constantFrom(...WORDS),
  );
  const property = fc.property(fc.array(step, { minLength: 30 }), (steps) => {
    let dict = new KeyedDict(lower);
    const model = new Map();
    for (const [value, [action, key]] of steps.entries()) {
      if (action === "set") {
        dict.set(key, value);
        model.set(lower(key), [model.get(lower(key))?.[0] ?? key, value]);
      } else if (action === "delete") {
        expect(dict.delete(key)).toBe(model.delete(lower(key)));
      } else if (action === "copy") {
        const original = dict;
        dict = dict.copy();
        original.set(key, "not shared");
      } else if (model.size > 0) {
        const [id, entry] = [...model].at(-1);
        expect([dict.popItem(), model.delete(id)]).toEqual([entry, true]);
      }
      expect([...dict]).toEqual([...model.values()]);
    }
  });
  fc.assert(property, { numRuns: 30 });
});

test("iteration, copying and JSON never call keyOf, and the JSON reads back", () => {
  const keyOf = vi.fn(lower);
  const [set, dict] = [new KeyedSet(keyOf, WORDS), new KeyedDict(keyOf, { Host: 1 })];
  keyOf.mockClear();
  const [members, entries] = JSON.parse(JSON.stringify([set.copy(), dict.copy()]));
  expect([members, [...dict.keys()], [...dict.values()]]).toEqual([
    ["a", "Host", "b", "c"],
    ["Host"],
    [1],
  ]);
  expect(keyOf).not.toHaveBeenCalled();
  expect([
    set.equals(new KeyedSet(lower, members)),
    new KeyedDict(lower, entries).get("HOST"),
  ]).toEqual([true, 1]);
});

test("results keep keyOf, also in a subclass that fixes it, and in a key view", () => {
  class Tags extends KeyedSet {
    constructor(tags) {
      super(lower, tags);
    }
  }
  const [tags, other] = [new Tags(["Bug", "UI"]), new Set(["ui", "Docs", "DOCS"])];
  const view = new KeyedDict(lower, { Bug: 1, UI: 2 }).keysView();
  const expected = {
    or: "Bug UI Docs",
    and: "UI",
    sub: "Bug",
    xor: "Bug Docs",
    union: "Bug UI Docs",
    intersection: "UI",
    difference: "Bug",
    symmetricDifference: "Bug Docs",
  };
  for (const [name, members] of Object.entries(expected)) {
    for (const argument of [other, new Tags(other)]) {
      for (const result of [tags[name](argument), view[name](argument)]) {
        expect([...result].join(" "), name).toBe(members);
        expect([result.add("New").add("NEW").delete("new"), result.has("New")]).toEqual([
          true,
          false,
        ]);
      }
    }
  }
  expect([tags.or([]), tags.copy()].map((result) => result.constructor)).toEqual([Tags, Tags]);
  expect(tags.union(other)).toEqual(new Set(["Bug", "UI", "Docs"]));
  expect(
    tags
      .union(other)
      .difference(new Set(["BUG", null]))
      .has("docs"),
  ).toBe(true);
});

test("sets with different key functions match if either says so", () => {
  const [caseless, exact] = [new KeyedSet(lower, ["a"]), new KeyedSet(String, ["A", "a", "b"])];
  expect([[...exact.and(caseless)].sort(), [...exact.sub(caseless)]]).toEqual([["A", "a"], ["b"]]);
  expect(caseless.isSubsetOf(exact)).toBe(true);
});

test("bad input is named, and changes nothing", () => {
  expect(() => new KeyedSet(["a"])).toThrow("KeyedSet: needs a function as keyOf");
  expect(() => new KeyedSet(lower, "ab")).toThrow("a string is one value");
  expect(() => new KeyedSet(({ x, y }) => [x, y], POINTS)).toThrow("return tuple(a, b)");
  expect(() => new KeyedSet(lower).pop()).toThrow(abc.KeyError);
  expect(() => new KeyedDict(lower).popItem()).toThrow(abc.KeyError);
  const [set, dict] = [new KeyedSet(lower), new KeyedDict(lower)];
  expect(() => set.update(["a", 1])).toThrow(TypeError);
  expect(() => dict.update(new Map().set("a", 1).set(1, 1))).toThrow(TypeError);
  expect([set.size, dict.size]).toEqual([0, 0]);
});

test("a subclass that overrides has is followed, through STORED_KEY", () => {
  class Trimmed extends KeyedDict {
    has(key) {
      return super.has(key);
    }
  }
  const keys = new Trimmed(lower, { Host: 1, Accept: 2 }).keysView();
  expect([...keys.sub(["HOST"])]).toEqual(["Accept"]);
});

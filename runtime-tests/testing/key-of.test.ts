import { SetBase, SortedSet, STORED_KEY, tuple } from "collections-abc";
import { mutableMappingLaws, mutableSetLaws, setLaws } from "collections-abc/testing";
import { describe, expect, test } from "vitest";
import { Members } from "../mixins/minimal.js";
import { BareMapping } from "./bare.js";
import { Headers, lower, SetBy } from "./caseless.js";
import { broken, evidence, failure } from "./harness.js";

const runs = 20;
const headerLaws = (Class, options) =>
  mutableMappingLaws({
    create: (entries) => new Class(entries),
    keys: ["Accept", "Host"],
    values: [1, 2],
    keyOf: lower,
    order: "insertion",
    runs,
    ...options,
  });
const tagLaws = (Class, options) =>
  mutableSetLaws({
    create: (values) => new Class(values, lower),
    values: ["Red", "blue", "GREEN"],
    keyOf: lower,
    order: "insertion",
    runs,
    ...options,
  });
const storingKeyAs = (Base, value) =>
  class extends Base {
    [STORED_KEY] = value;
  };

describe("with keyOf, a correct collection passes", () => {
  test("if it respells its keys", () => {
    expect(broken(headerLaws(Headers))).toEqual([]);
  });

  test("if it keeps the first spelling", () => {
    expect(broken(tagLaws(SetBy))).toEqual([]);
  });

  test("if it keeps the last spelling, and has no base", () => {
    class Latest extends BareMapping {
      spellingOf(key) {
        return this.order.find((stored) => lower(stored) === lower(key));
      }
      has(key) {
        return super.has(this.spellingOf(key));
      }
      get(key) {
        return super.get(this.spellingOf(key));
      }
      set(key, value) {
        this.delete(key);
        super.set(key, value);
      }
      delete(key) {
        return super.delete(this.spellingOf(key));
      }
    }
    expect(broken(headerLaws(Latest, { order: "none" }))).toEqual([]);
  });

  test("if it is a SetBase, whose set methods do only what ES2025 asks", () => {
    class Tags extends SetBase {
      constructor(values) {
        super();
        this.tags = new SetBy(values, lower);
      }
      get size() {
        return this.tags.size;
      }
      has(tag) {
        return this.tags.has(tag);
      }
      add(tag) {
        this.tags.add(tag);
        return this;
      }
      delete(tag) {
        return this.tags.delete(tag);
      }
      clear() {
        this.tags.clear();
      }
      iterate() {
        return this.tags;
      }
    }
    expect(broken(tagLaws(Tags))).toEqual([]);
  });

  test("if its members are objects, and keyOf returns a tuple", () => {
    const laws = tagLaws(SetBy, {
      create: (points) => new SetBy(points, ({ x, y }) => `${x},${y}`),
      values: [0, 1, 2].map((x) => ({ x, y: 1 })),
      keyOf: ({ x, y }) => tuple(x, y),
    });
    expect(broken(laws)).toEqual([]);
  });

  test("if it is sorted, which by default means by the results of keyOf", () => {
    const compare = (a, b) => lower(a).localeCompare(lower(b));
    const create = (values) => new SortedSet(values, { compare });
    expect(broken(tagLaws(SortedSet, { create, order: "sorted" }))).toEqual([]);
  });
});

describe("with keyOf, the laws catch", () => {
  describe.each([[["Accept", "Host"]], [["accept", "host"]]])("from the keys %j,", (keys) => {
    test.each([
      ["get", "mapping.get"],
      ["delete", "mutableMapping.delete"],
    ])("a %s that forgets to lower-case", (method, law) => {
      class Forgetful extends Headers {
        [method](name) {
          return this.map[method](name);
        }
      }
      const lastCall = evidence(failure(headerLaws(Forgetful, { keys }), law)).at(-3);
      expect(lastCall).toMatch(new RegExp(`^subject\\.${method}\\("[A-Z]`));
    });
  });

  test("a collection that does not use it", () => {
    expect(failure(headerLaws(Map), "collection.membership")).toContain("expected: true");
  });

  test("a value in place of a key, on which keyOf throws", () => {
    class Swapped extends Headers {
      keys() {
        return this.map.values();
      }
    }
    expect(failure(headerLaws(Swapped), "mapping.keys")).toMatch(/actual: {3}\[\d\]/);
  });

  test.each(["and", "or", "sub", "xor"])(
    "a result of %s that has lost the key function",
    (name) => {
      class Lossy extends SetBy {
        [name](other) {
          return new Lossy(super[name](other));
        }
      }
      expect(evidence(failure(tagLaws(Lossy, { runs: 100 }), `set.${name}`)).slice(-3)).toEqual([
        expect.stringMatching(/^result\.has\(/),
        "expected: true",
        "actual:   false",
      ]);
    },
  );

  test.each([undefined, false])("a [STORED_KEY] that is %s", (value) => {
    const laws = headerLaws(storingKeyAs(Headers, value), { keys: ["accept"] });
    expect(evidence(failure(laws, "mapping.storedKey")).slice(-4)).toEqual([
      'subject.has("ACCEPT");',
      "subject[STORED_KEY];",
      'expected: a method that returns "accept" for "ACCEPT"',
      `actual:   ${value}`,
    ]);
  });

  test.each([
    ["its argument", (key) => key],
    ["the result of keyOf", lower],
  ])("a [STORED_KEY] that returns %s, and not the stored key", (_, method) => {
    const message = failure(tagLaws(storingKeyAs(SetBy, method)), "set.storedKey");
    expect(evidence(message).at(-3)).toMatch(/^subject\[STORED_KEY\]\("\w+"\);$/);
  });
});

test("a set that has only the keys that it iterates passes with [STORED_KEY] = false", () => {
  const Exact = storingKeyAs(Members, false);
  const values = [1, "a", undefined, tuple(1), new Date(0)];
  const laws = mutableSetLaws({ create: (it) => new Exact(it), values, runs });
  expect(laws.map((law) => law.name)).toContain("set.storedKey");
  expect(broken(laws)).toEqual([]);
});

describe("without keyOf, there is one failure, which names the option,", () => {
  test("if a sample comes back respelled", () => {
    const laws = headerLaws(Headers, { keyOf: undefined });
    expect(broken(laws)).toEqual(["reiterable.items"]);
    expect(laws[0].run).toThrow(/"Accept" came back as "accept"\..* pass the option keyOf/);
  });

  test("if two samples become one", () => {
    const laws = tagLaws(SetBy, { keyOf: undefined, values: ["a", "b", "B"] });
    expect(broken(laws)).toEqual(["reiterable.items"]);
    expect(laws[0].run).toThrow(/"b" and "B" became one key\..* pass the option keyOf/);
  });

  test("unless that law is skipped, which does not make the others pass", () => {
    const laws = headerLaws(Headers, { keyOf: undefined, skip: ["reiterable.items"] });
    expect(failure(laws, "mapping.get")).toContain("already breaks reiterable.items");
  });
});

test("without keyOf, samples that keep their spelling pass, with or without [STORED_KEY]", () => {
  for (const Class of [Headers, storingKeyAs(Headers, undefined)]) {
    expect(broken(headerLaws(Class, { keyOf: undefined, keys: ["accept", "host"] }))).toEqual([]);
  }
});

test("a set that loses an item is not told to pass keyOf", () => {
  const laws = setLaws({ create: (it) => new Set(it.slice(0, 1)), values: [1, 2] });
  expect(failure(laws, "reiterable.items")).not.toContain("keyOf");
});

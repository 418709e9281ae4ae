// The faults that copies and mixed operands must find are in the gallery.
import { namedtuple, OrderedSet, SET_LIKE, SortedDict } from "collections-abc";
import { mappingLaws, mutableMappingLaws, mutableSetLaws, setLaws } from "collections-abc/testing";
import Immutable from "immutable";
import { describe, expect, test } from "vitest";
import { Members, Table } from "../mixins/minimal.js";
import { BareSet } from "./bare.js";
import { faults } from "./gallery.js";
import { broken, DATES, evidence, failure, TUPLES } from "./harness.js";

const runs = 30;

describe.each([
  ["tuples", TUPLES],
  ["dates", DATES],
  ["dates of one time", [new Date(0), new Date(0)]],
  ["arrays", [[1], [1], [2]]],
])("with %s, which it holds by identity,", (_, keys) => {
  test.each([Set, Members])("%o passes", (Class) => {
    expect(broken(mutableSetLaws({ create: (it) => new Class(it), values: keys, runs }))).toEqual(
      [],
    );
  });

  test.each([Map, Table])("%o passes", (Class) => {
    const options = { create: (it) => new Class(it), keys, values: [1, 2], runs: 10 };
    expect(broken(mutableMappingLaws(options))).toEqual([]);
  });
});

describe("a set with no base", () => {
  /** It finds members by their JSON, and has two of the methods just as ES2025 words them. */
  class SpecSet extends BareSet {
    [SET_LIKE] = true;
    stored(value) {
      return [...this].find((member) => JSON.stringify(member) === JSON.stringify(value));
    }
    has(value) {
      return this.stored(value) !== undefined;
    }
    isSubsetOf(other) {
      return this.size <= other.size && [...this].every((member) => other.has(member));
    }
    union(other) {
      return new Set([...this, ...other.keys()]);
    }
    and(values) {
      return [...new Set(values)].filter((value) => this.has(value));
    }
  }

  test.each([[TUPLES], [DATES], [[1, 2, 3]]])(
    "need do no more than ES2025 asks of %o",
    (values) => {
      const skip = ["set.refusesString"];
      expect(broken(setLaws({ create: (it) => new SpecSet(it), values, skip }))).toEqual([]);
    },
  );

  test("such as Immutable's, fails no more laws with tuples than with numbers", () => {
    const failing = (values) => broken(setLaws({ create: Immutable.Set, values, runs }));
    expect(failing([1, 2, 3])).toEqual(expect.arrayContaining(failing(TUPLES)));
  });
});

describe("with a base, dates found by their time, and no STORED_KEY,", () => {
  const stored = (dates, date) => [...dates].find((other) => +other === +date);

  test("a set passes", () => {
    class Instants extends Members {
      has(date) {
        return super.has(stored(this.items, date));
      }
    }
    expect(broken(setLaws({ create: (it) => new Instants(it), values: DATES, runs }))).toEqual([]);
  });

  test("a mapping passes", () => {
    class Diary extends Table {
      has(date) {
        return super.has(stored(this.keys(), date));
      }
      get(date) {
        return super.get(stored(this.keys(), date));
      }
    }
    const options = { create: (it) => new Diary(it), keys: DATES, values: [1, 2], runs };
    expect(broken(mappingLaws(options))).toEqual([]);
  });
});

test("equal dates are one key to a mapping that finds them so", () => {
  const keys = [new Date(0), new Date(0), new Date(1)];
  const create = (entries) => new SortedDict(entries);
  expect(broken(mappingLaws({ create, keys, values: [1], order: "sorted", runs }))).toEqual([]);
});

test("a copy is of its sample's class, and one that cannot work is not used", () => {
  const Point = namedtuple()("Point", ["x", "y"]);
  class Guarded extends Array {
    #id = 1;
    hashCode() {
      return this.#id;
    }
    equals(other) {
      return other === this;
    }
  }
  const given = new Set();
  const create = (items) => {
    for (const item of items) given.add(item);
    return new OrderedSet(items);
  };
  const [point, guarded] = [new Point(1, 2), new Guarded()];
  expect(broken(setLaws({ create, values: [point, guarded], runs }))).toEqual([]);
  const copies = [...given].filter((item) => item !== point && item !== guarded);
  expect(copies.map((copy) => [copy instanceof Point, copy.y, Object.isFrozen(copy)])).toEqual([
    [true, 2, true],
  ]);
});

test("a report says which object is a copy", () => {
  const [, name, laws] = faults.find(([title]) => title === "equals pairs dates by identity");
  const date = 'new Date("1970-01-01T00:00:00.000Z")';
  expect(evidence(failure(laws(), name))).toEqual([
    `const subject = create([[${date}, 1]]);`,
    `other = create([[copyOf(${date}), 1]]);`,
    "subject.equals(other);",
    "expected: true",
    "actual:   false",
  ]);
});

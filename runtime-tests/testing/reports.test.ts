import { OrderedSet, tuple } from "collections-abc";
import {
  collectionLaws,
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
  reiterableLaws,
  setLaws,
} from "collections-abc/testing";
import { describe, expect, test } from "vitest";
import { Id, List, Members, Table } from "../mixins/minimal.js";
import { BareMapping, BareSequence } from "./bare.js";
import { faults } from "./gallery.js";
import { broken, evidence, failure } from "./harness.js";

const mappingSuite = (Class, options = {}) =>
  mutableMappingLaws({
    create: (it) => new Class(it),
    keys: ["a"],
    values: [1],
    runs: 20,
    ...options,
  });

test("a failure gives the law in a sentence, the calls, both results and the seed", () => {
  class Forgetful extends BareMapping {
    delete(key) {
      return this.table.delete(key);
    }
  }
  expect(failure(mappingSuite(Forgetful, { seed: 42 }), "mutableMapping.delete")).toBe(
    [
      "mutableMapping.delete: delete(key) removes the entry, and returns whether there was one.",
      "",
      '  const subject = create([["a", 1]]);',
      '  subject.delete("a");',
      "  [...subject];",
      "",
      "  expected: []",
      '  actual:   [["a", undefined]]',
      "",
      "seed: 42",
    ].join("\n"),
  );
});

describe("the calls in a report", () => {
  /** Its `pop` is wrong only after a `push` and then a `splice` that replaces what was pushed. */
  class Caching extends BareSequence {
    top = [];
    push(...items) {
      this.top = items.slice(-1);
      return super.push(...items);
    }
    pop() {
      const popped = super.pop();
      return this.top.length > 0 ? this.top.pop() : popped;
    }
  }

  test.each([1, 2, 3, 4, 5, 6, 7, 8])("are the fewest that show the fault, on seed %i", (seed) => {
    const laws = mutableSequenceLaws({ create: (it) => new Caching(it), values: [1, 2], seed });
    const calls = evidence(failure(laws, "mutableSequence.model")).slice(0, -2);
    expect(calls.map((call) => /\w+(?=\()/.exec(call)[0])).toEqual([
      "create",
      "push",
      "splice",
      "pop",
    ]);
  });

  test("include a read that the fault needs", () => {
    const [, name, laws] = faults.find(([title]) => title === "the cached keys outlive a delete");
    expect(evidence(failure(laws(), name)).slice(1, -2)).toEqual([
      "[...subject];",
      expect.stringMatching(/^subject\.delete/),
      "[...subject];",
    ]);
  });

  test("start from the shortest list that shows the fault", () => {
    const create = (items) => items.slice(0, 8);
    const message = failure(mutableSequenceLaws({ create, values: [0] }), "reiterable.items");
    expect(evidence(message)[0]).toBe("const subject = create([0, 0, 0, 0, 0, 0, 0, 0, 0]);");
  });
});

test("a law that fails before its own calls names the one to start with", () => {
  const laws = setLaws({ create: () => new Set(), values: [1] });
  const advice = "A new collection already breaks reiterable.items: start there.";
  expect(failure(laws, "set.keys")).toContain(advice);
  expect(failure(laws, "reiterable.items")).not.toContain(advice);
});

describe("the advice to skip a method that only shares a name", () => {
  const pop = { pop: () => "anything" };
  const popping = (Base) => Object.assign(class extends Base {}.prototype, pop).constructor;

  test("is not given about a protocol's own member, nor to a class with one of the bases", () => {
    const sequence = { create: (it) => new (popping(BareSequence))(it), values: [1] };
    expect(failure(mutableSequenceLaws(sequence), "mutableSequence.pop")).not.toContain("skip");
    expect(failure(mappingSuite(popping(Table)), "mutableMapping.pop")).not.toContain("skip");
    expect(failure(mappingSuite(popping(BareMapping)), "mutableMapping.pop")).toContain("skip");
  });

  test("gives a view's law its prefix", () => {
    class Viewed extends BareMapping {
      keysView() {
        return Object.assign(new Set(this.keys()), { or: () => [] });
      }
    }
    expect(failure(mappingSuite(Viewed), "keysView.set.or")).toContain('skip: ["keysView.set.or"]');
  });
});

test("an error from the collection is the failure's cause", () => {
  const cause = new RangeError("full");
  const create = (items) => {
    if (items.length > 1) throw cause;
    return new Set(items);
  };
  const [law] = setLaws({ create, values: [1, 2] });
  expect(law.run).toThrow(expect.objectContaining({ cause }));
  expect(law.run).toThrow("expected: no error\n  actual:   throws RangeError: full");
});

test("a missing member, and a thrown value that is no error, are named", () => {
  const laws = (extra) =>
    collectionLaws({
      create: (it) => ({ ...extra, [Symbol.iterator]: () => it.values() }),
      values: [1],
    });
  expect(failure(laws(), "collection.membership")).toContain("there is no contains method");
  const has = () => {
    throw "oops";
  };
  expect(failure(laws({ has }), "collection.membership")).toContain('actual:   throws "oops"');
});

test("copies of samples that print alike are explained", () => {
  const laws = reiterableLaws({ create: structuredClone, values: [{ id: 1 }] });
  expect(failure(laws, "reiterable.items")).toContain(
    "The two print the same, but they are different objects",
  );
});

const cyclic = { name: "loop" };
cyclic.self = cyclic;

test.each([
  [-0, "-0"],
  [1n, "1n"],
  ['say "hi"'.repeat(9), JSON.stringify('say "hi"'.repeat(9))],
  [Symbol("id"), "Symbol(id)"],
  [new Date(0), 'new Date("1970-01-01T00:00:00.000Z")'],
  [new Set([new Map([[1, 2]])]), "new Set([new Map([[1, 2]])])"],
  [Uint8Array.of(1, 2, 3, 4), "Uint8Array[1, 2, 3, 4]"],
  [tuple(1, 2), "Tuple[1, 2]"],
  [new Id(7), "Id { id: 7 }"],
  [{ "a b": Object.create(null) }, '{ "a b": {} }'],
  [cyclic, '{ name: "loop", self: { name: "loop", self: { name: "loop", self: <Object> } } }'],
])("the sample %o is written as %s", (sample, text) => {
  const laws = reiterableLaws({ create: () => [], values: [sample] });
  expect(evidence(failure(laws, "reiterable.items"))[0]).toBe(`const subject = create([${text}]);`);
});

describe("an endless iterator fails laws, and hangs none", () => {
  function* forever(items) {
    while (items.length > 0) yield* items;
  }
  const suites = {
    "of a sequence": () => {
      class Ring extends List {
        [Symbol.iterator]() {
          return forever(this.items);
        }
      }
      return mutableSequenceLaws({ create: (it) => new Ring(it), values: [1, 2] });
    },
    "of a set, once a member is deleted": () => {
      class Tangled extends Members {
        delete(value) {
          this.iterate = () => forever(this.items);
          return super.delete(value);
        }
      }
      return mutableSetLaws({ create: (it) => new Tangled(it), values: [1, 2] });
    },
    "of a mapping's keys alone, which clear and the views read": () => {
      class Looping extends Table {
        iterate() {
          return forever([...this.map.keys()]);
        }
        entries() {
          return this.map.entries();
        }
      }
      return mappingSuite(Looping);
    },
    "of a cache whose get moves the key that is being iterated": () => {
      class Cache extends Table {
        get(key) {
          const value = super.get(key);
          if (this.delete(key)) this.set(key, value);
          return value;
        }
      }
      return mappingSuite(Cache);
    },
    "behind forEach": () => {
      class Repeating extends Table {
        forEach(callback) {
          for (const [key, value] of forever([...this])) callback(value, key);
        }
      }
      return mappingSuite(Repeating);
    },
  };

  test.each(Object.entries(suites))("%s", (_, suite) => {
    const laws = suite();
    expect(failure(laws, broken(laws)[0])).toMatch(/, …\] with no end after \d+ items/);
  });
});

describe("a report shows the argument as code", () => {
  test("when it is a plain object", () => {
    class IgnoresObjects extends Table {
      update(source) {
        if (source?.[Symbol.iterator]) super.update(source);
      }
    }
    expect(failure(mappingSuite(IgnoresObjects), "mutableMapping.update")).toContain(
      "subject.update({ a: 1 });",
    );
  });

  test("when it is a set that finds members by value", () => {
    class NeverSubset extends OrderedSet {
      isSubsetOf() {
        return false;
      }
    }
    const laws = setLaws({ create: (it) => new NeverSubset(it), values: [tuple(1)] });
    expect(failure(laws, "set.isSubsetOf")).toContain("subject.isSubsetOf(setByValue([]));");
  });
});

test("a mapping that iterates its keys after a get is told to give entries", () => {
  class IteratesKeys extends Table {
    get(key) {
      this.changed = true;
      return super.get(key);
    }
    [Symbol.iterator]() {
      return this.changed ? this.keys() : this.map.entries();
    }
  }
  expect(failure(mappingSuite(IteratesKeys), "mapping.sizeAfterGet")).toContain(
    "expected: [key, value] entries",
  );
});

test("an error of the right name passes, though it comes from another copy of the library", () => {
  class Foreign extends Table {
    getItem(key) {
      if (this.has(key)) return this.get(key);
      throw Object.assign(new Error("absent"), { name: "KeyError", key });
    }
  }
  expect(failure(mappingSuite(Foreign), "mapping.getItemMissing")).toBeUndefined();
});

test("a view's laws pass over the lists that create declines", () => {
  const create = (entries) => (entries.length === 1 ? undefined : new Table(entries));
  expect(broken(mappingSuite(Table, { create, keys: ["a", "b"] }))).toEqual([]);
});

describe("a report fits on a screen", () => {
  const expectShort = (message) => {
    const lines = message.split("\n");
    expect(lines.length).toBeLessThanOrEqual(20);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(162);
  };

  test("if the samples are long", () => {
    const laws = reiterableLaws({ create: () => [], values: ["x".repeat(10_000)] });
    expectShort(failure(laws, "reiterable.items"));
  });

  test("if the fault needs many different calls, and it names the item that is missing", () => {
    class Lossy extends Set {
      add(value) {
        return this.size === 60 ? this : super.add(value);
      }
    }
    const values = Array.from({ length: 70 }, (_, n) => `member ${n}`);
    const create = (items) => (items.length > 20 ? undefined : new Lossy(items));
    const laws = mutableSetLaws({ create, values, capacity: Infinity, runs: 10 });
    const message = failure(laws, "mutableSet.model");
    expectShort(message);
    expect(message).toMatch(/\/\/ … \d+ more lines/);
    expect(message).toMatch(/Missing: \["member \d+"\]\. Not expected: \[\]\./);
  });
});

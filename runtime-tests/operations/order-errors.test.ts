// What each mistake with an order is told. type-tests/advice.ts compiles and runs the typed fixes.
import { inspect } from "node:util";
import * as abc from "collections-abc";
import { merge } from "collections-abc/itertools";
import { describe, expect, test } from "vitest";

const { Heap, PriorityDict, SortedDict, SortedList, SortedSet, sorted } = abc;

function messageOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError);
    return error.message;
  }
  return expect.fail("nothing was thrown");
}

/** As much of `Temporal.PlainDate` as an order can see. Node 20 does not have the class. */
class PlainDate {
  static compare = (a, b) => a.day - b.day;
  [Symbol.toStringTag] = "Temporal.PlainDate";
  constructor(day) {
    this.day = day;
  }
  valueOf() {
    throw new Error("valueOf was called");
  }
}

const ordering = {
  sorted,
  min: abc.min,
  nLargest: (items, options) => abc.nLargest(items, 2, options),
  insort: ([first, second], options) => abc.insort([first], second, options),
  merge: (items, options) => [...merge(items, ...(options ? [options] : []))],
  Heap: (items, options) => new Heap(items, options),
  PriorityDict: (items, options) => new PriorityDict(items.entries(), options),
  SortedList: (items, options) => new SortedList(items, options),
  SortedSet: (items, options) => new SortedSet(items, options),
  SortedDict: (items, options) =>
    new SortedDict(
      items.map((item) => [item, 0]),
      options,
    ),
};

describe.each(Object.entries(ordering))("%s", (_, order) => {
  test("says which option a bare function belongs in", () => {
    const advice = [(n) => n, (a, b) => a - b, (...all) => all[0]].map((bare) =>
      messageOf(() => order([1, 2], bare)).replace(/.*; /, ""),
    );
    expect(advice).toEqual(["pass { key }", "pass { compare }", "pass { key } or { compare }"]);
  });

  test("names the type of a Temporal key and its compare, which then works", () => {
    const rows = [1, 2].map((day) => ({ day: new PlainDate(day) }));
    const key = (row) => row.day;
    expect(messageOf(() => order(rows, { key }))).toMatch(
      /<PlainDate> has no default order; pass \{ compare: Temporal.PlainDate.compare }$/,
    );
    order(rows, { key, compare: PlainDate.compare });
  });

  test.each([
    [[1, "2"], "are of different types"],
    [
      [
        [1, 1],
        [1, "2"],
      ],
      "are of different types",
    ],
    [[1, undefined], "undefined has no default order"],
    [[null, 1], "null has no default order"],
    [[Symbol("s"), 1], "Symbol(s) has no default order"],
    [[new Date(0), new Date("never")], "an invalid date has no default order"],
    [[{}, Object.create(null)], "<Object> has no default order; pass { key }"],
    [
      [
        [1, new PlainDate(1)],
        [1, new PlainDate(2)],
      ],
      "calls Temporal.PlainDate.compare",
    ],
    [
      [
        [1, {}],
        [1, {}],
      ],
      "PriorityDict",
    ],
  ])("explains %o without mentioning NaN", (items, cause) => {
    const message = messageOf(() => order(items));
    expect(message).toContain(cause);
    expect(message).not.toContain("NaN");
  });

  test("mentions NaN when a value is one", () => {
    expect(() => order([1n, NaN])).toThrow("NaN has no default order");
  });
});

test("a function that takes no options names none", () => {
  const dict = new abc.OrderedDict().set(1, 1).set("2", 2);
  for (const action of [() => abc.compare(1, "2"), () => dict.sort()]) {
    expect(messageOf(action)).toMatch(
      /different types; use a compare function that returns a number$/,
    );
  }
});

test.each([Heap, SortedList, SortedSet])("options in place of the items of %o", (Class) => {
  const advice = [{ key: String }, { key: String, reverse: true }, (a, b) => a - b].map((first) =>
    messageOf(() => new Class(first)).replace(/.*; /, ""),
  );
  expect(advice).toEqual(
    ["key", "key, reverse", "compare"].map((names) => `call new ${Class.name}([], { ${names} })`),
  );
});

test("numbers and bigints are ordered together, exactly", () => {
  const big = 9007199254740993n;
  expect(sorted([40, big, 3])).toEqual([3, 40, big]);
  const all = [
    -Infinity,
    -(10n ** 400n),
    0.5,
    1n,
    2 ** 53,
    big,
    2 ** 53 + 2,
    10n ** 400n,
    Infinity,
  ];
  expect([sorted(all.toReversed()), abc.compare(3, 3n), abc.compare([3n, 1], [3, 2])]).toEqual([
    all,
    0,
    -1,
  ]);
});

describe("a heap of [priority, job] that meets its first tie", () => {
  const rows = [1, 2, 2, 3].map((priority, id) => [priority, { id }]);
  const tied = () => {
    const heap = new Heap();
    heap.push(...rows);
    return heap;
  };

  test("names key and PriorityDict when it pops, and keeps its items", () => {
    const heap = tied();
    expect(() => heap.pop()).toThrow(/first items tie.*\{ key: \(row\) => row\[0] }.*PriorityDict/);
    expect(heap.size).toBe(4);
  });

  test("can be printed, iterated and stored, in order of priority", () => {
    const heap = tied();
    expect(inspect(heap, { depth: 1 })).toMatch(/^Heap\(4\) \{\s+\[ 1, \[Object] ],/);
    expect(heap.toJSON().map(([priority]) => priority)).toEqual([1, 2, 2, 3]);
    expect(new Set(heap)).toEqual(new Set(rows));
  });

  test("can be rebuilt in both ways that the error names", () => {
    const byKey = new Heap(tied(), { key: (row) => row[0] });
    const byJob = new PriorityDict(Array.from(tied(), ([priority, job]) => [job, priority]));
    expect([byKey.pop(), byJob.popItem().reverse()]).toEqual([rows[0], rows[0]]);
  });

  test("can be printed even if its own compare function throws", () => {
    const heap = new Heap([], { compare: abc.compare });
    heap.push(...rows);
    expect(inspect(heap)).toMatch(/^Heap\(4\) \{ <listing the items threw TypeError: compare:/);
  });
});

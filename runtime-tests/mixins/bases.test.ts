import { inspect } from "node:util";
import * as abc from "collections-abc";
import { collectionLaws } from "collections-abc/testing";
import { describe, expect, test } from "vitest";
import { AWKWARD, obeys } from "../testing/harness.js";
import { List, Members, Table } from "./minimal.js";

const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

class Bag extends abc.AbstractCollection {
  constructor(items) {
    super();
    this.items = items;
    this.size = items.length;
  }
  /** An iterable whose iterator is hand-made, so that it has to be wrapped. */
  iterate() {
    const source = this.items.values();
    return { [Symbol.iterator]: () => ({ next: () => source.next() }) };
  }
}

obeys(
  "a minimal collection",
  collectionLaws({ create: (items) => new Bag(items), values: AWKWARD, order: "insertion" }),
);

test("a collection keeps repeats, and -0", () => {
  expect(new Bag([-0, 0, 0]).toJSON()).toStrictEqual([-0, 0, 0]);
});

describe.each([
  [abc.AbstractCollection, { size: inspect, iterate: (it) => [...it] }],
  [abc.AbstractSequence, { length: (it) => it.at(0), getItem: (it) => [...it] }],
  [
    abc.AbstractMutableSequence,
    { setItem: (it) => it.set(0, 1), deleteItem: (it) => it.pop(), insertItem: (it) => it.push(1) },
  ],
  [
    abc.AbstractSet,
    { size: (it) => it.union(it), has: (it) => it.contains(1), iterate: (it) => [...it] },
  ],
  [abc.AbstractMutableSet, { add: (it) => it.update([1]), delete: (it) => it.pop() }],
  [
    abc.AbstractMapping,
    {
      size: abc.len,
      has: (it) => it.contains(1),
      get: (it) => [...it],
      iterate: (it) => it.keys(),
    },
  ],
  [abc.AbstractMutableMapping, { set: (it) => it.update([[1, 1]]), delete: (it) => it.pop(1) }],
  [abc.AbstractIterator, { next: (it) => [...it] }],
  [abc.AbstractGenerator, { next: (it) => [...it], throw: (it) => it.return() }],
  [abc.AbstractAsyncIterator, { next: (it) => it.next() }],
  [abc.AbstractAsyncGenerator, { next: (it) => it.next(), throw: (it) => it.return() }],
])("in plain JavaScript, a subclass of $0.name", (Base, uses) => {
  const working = {
    size: 1,
    length: 1,
    has: () => true,
    get() {},
    getItem() {},
    iterate: () => [1],
  };

  test.each(Object.entries(uses))("that lacks %s is told so", async (missing, use) => {
    class Unfinished extends Base {}
    const instance = new Unfinished();
    for (const [name, member] of Object.entries(working)) {
      if (name !== missing && name in instance) instance[name] = member;
    }
    await expect(async () => use(instance)).rejects.toThrow(
      new TypeError(`Unfinished must define ${missing} to extend ${Base.name}`),
    );
  });
});

test("the bases hold no state", () => {
  for (const [name, Base] of Object.entries(abc)) {
    if (name.startsWith("Abstract")) expect(Reflect.ownKeys(new Base())).toEqual([]);
  }
});

test("every iterator inherits the engine's prototype", () => {
  const [set, table] = [new Members([1]), new Table([[1, 2]])];
  const iterators = [
    ...[new Bag([]), new List(), new List().reversed(), set, table].map((it) =>
      it[Symbol.iterator](),
    ),
    ...[set, table].flatMap((it) => [it.keys(), it.values(), it.entries()]),
    new abc.AbstractIterator(),
    new abc.AbstractGenerator(),
    abc.flatten([])[Symbol.iterator](),
  ];
  for (const iterator of iterators) {
    expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, iterator)).toBe(true);
  }
});

test("a subclass with a next() of its own is still a collection", () => {
  class Playlist extends List {
    next() {}
  }
  expect(
    [abc.isSequence, abc.isCollection, abc.isIterator].map((is) => is(new Playlist())),
  ).toEqual([true, true, false]);
});

describe("printing", () => {
  test("shows contents as Node shows its own collections", () => {
    expect(inspect(new List([1, "a"]))).toBe("List(2) [ 1, 'a' ]");
    expect(inspect(new Members())).toBe("Members(0) {}");
    expect(inspect(new Table([["a", [1]]]))).toBe("Table(1) { 'a' => [ 1 ] }");
    expect(inspect(new Table([["a", 1]]).itemsView())).toBe("ItemsView(1) { [ 'a', 1 ] }");
  });

  test("cuts long contents short, and breaks long lines", () => {
    expect(inspect(new List([1, 2, 3]), { maxArrayLength: 2 })).toBe(
      "List(3) [ 1, 2, ... 1 more item ]",
    );
    expect(inspect(new List(Array(1000)))).toMatch(/undefined,\n {2}\.\.\. 900 more items\n\]$/);
    expect(inspect(new List([new List([1])]), { breakLength: 1 })).toBe(
      "List(1) [\n  List(1) [\n    1\n  ]\n]",
    );
  });

  test("shows all when asked to", () => {
    expect(inspect(new List(Array(101).keys()), { maxArrayLength: null })).toMatch(/ 100\n\]$/);
  });

  test("fills lines with a sequence's short items", () => {
    expect(inspect(new List([10, 20, 30, 40, 50]), { breakLength: 14 })).toBe(
      "List(5) [\n  10, 20, 30,\n  40, 50\n]",
    );
  });

  test("stops at the depth limit, and at a cycle when there is none", () => {
    const list = new List();
    list.push({ list });
    expect(inspect([new List([1])], { depth: 0 })).toBe("[ [List] ]");
    expect(inspect(list, { depth: null, maxArrayLength: null })).toBe(
      "List(1) [ { list: [Circular] } ]",
    );
  });
});

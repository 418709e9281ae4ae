// User code that runs in the middle of an operation, and structures that a loop has nested.
import * as abc from "collections-abc";
import { describe, expect, test, vi } from "vitest";
import { List, Table } from "../mixins/minimal.js";
import { filled, hashed, kinds, upTo } from "./kinds.js";

const { ChainMap, Counter, Deque, Heap, SortedDict, SortedSet, tuple } = abc;
const MEANWHILE = "changed the collection while it was being searched";

test.each(hashed)("an equals that changes a $name is an error, and corrupts nothing", (kind) => {
  const container = filled(kind, ["kept"]);
  const first = { hashCode: () => 0, equals: (other) => other === first };
  const meddler = { hashCode: () => 0, equals: () => container.delete(first) };
  for (const attempt of [() => kind.add(container, meddler), () => container.delete(meddler)]) {
    kind.add(container, first);
    expect(attempt).toThrow(MEANWHILE);
    expect([container.size, kind.items(container)]).toEqual([1, ["kept"]]);
  }
});

test("an equals that moves a deque's items makes remove an error, not the loss of another", () => {
  const deque = new Deque(["a", "b"]);
  const meddler = { equals: (item) => item === "a" && deque.rotate() === undefined };
  expect(() => deque.remove(meddler)).toThrow(MEANWHILE);
  expect([...deque]).toEqual(["b", "a"]);
});

test.each([
  [
    (compare) => new SortedDict(upTo(300).entries(), { compare }),
    (it) => it.set(0.5, 0),
    (it) => it.popItem(),
  ],
  [
    (compare) => new SortedSet(upTo(300), { compare }),
    (it) => it.delete(7),
    (it) => it.pop({ last: false }),
  ],
  [
    (compare) => new abc.PriorityDict(upTo(300).entries(), { compare }),
    (it) => it.set(7, 0.5),
    (it) => it.popItem(),
  ],
  [(compare) => new abc.SortedList(upTo(300), { compare }), (it) => it.add(0.5), (it) => it.pop()],
  [(compare) => new Heap(upTo(300), { compare }), (it) => it.push(0.5), (it) => it.pop()],
  [(compare) => new Heap(upTo(300), { compare }), (it) => it.pop(), (it) => it.pop()],
])("a comparator that changes its container is an error: %#", (make, attempt, meddle) => {
  let armed = false;
  const container = make((a, b) => {
    if (armed) {
      armed = false;
      meddle(container);
    }
    return a - b;
  });
  armed = true;
  expect(() => attempt(container)).toThrow(MEANWHILE);
  const keys = [...(container.keys?.() ?? container)];
  expect([abc.len(container), new Set(keys).size, keys]).toEqual([299, 299, abc.sorted(keys)]);
});

test("like a Map's, an iterator goes on after a destructuring", () => {
  const entries = [
    [1, 1],
    [2, 2],
    [3, 3],
  ];
  const mappings = [
    new Table(entries),
    new abc.FrozenDict(entries),
    new abc.MappingProxy(new Map(entries)),
    new abc.ObjectMapping(Object.fromEntries(entries)),
  ];
  const containers = [...kinds.map((kind) => filled(kind, [1, 2, 3])), ...mappings];
  const views = containers.flatMap((it) =>
    it.keysView ? [it.keysView(), it.valuesView(), it.itemsView()] : [],
  );
  for (const subject of [...containers, ...views, new List([1, 2, 3]), new Heap([1, 2, 3])]) {
    const starts = ["keys", "values", "entries", Symbol.iterator].filter((name) => name in subject);
    const passes = starts.map((name) => subject[name]());
    if (subject.reversed) passes.push(subject.reversed()[Symbol.iterator]());
    for (const pass of passes) {
      const [_first] = pass;
      expect([...pass], subject.constructor.name).toHaveLength(2);
    }
  }
});

test("a mapping's own generator is still closed on early exit, through a chain too", () => {
  let closed = 0;
  const table = new Table([
    ["a", 1],
    ["b", 2],
  ]);
  table.iterate = function* () {
    try {
      yield* this.map.keys();
    } finally {
      closed++;
    }
  };
  for (const pass of [table.values(), table.entries(), new ChainMap([table]).keys()]) {
    const [_first] = pass;
    expect([...pass]).toEqual([]);
  }
  expect(closed).toBe(3);
});

test("a subclass of Deque that mirrors its primitives is told true positions", () => {
  const mirror = [];
  class Mirrored extends Deque {
    insertItem(index, value) {
      super.insertItem(index, value);
      mirror.splice(index, 0, value);
    }
    deleteItem(index) {
      super.deleteItem(index);
      mirror.splice(index, 1);
    }
  }
  const deque = new Mirrored([..."abcd"], { maxLength: 5 });
  const changes = [
    (it) => it.splice(1, 1, "X"),
    (it) => it.splice(-3, 1, "Y", "Z"),
    (it) => it.unshift("e"),
    (it) => it.push("f"),
  ];
  for (const change of changes) {
    change(deque);
    expect(mirror).toEqual([...deque]);
  }
});

test("popItem between other removals and additions lists the keys only a few times", () => {
  const counter = new Counter(upTo(4000));
  const model = upTo(4000);
  const listings = vi.spyOn(counter.map, "keys");
  for (let n = 0; model.length > 2; n++) {
    expect(counter.popItem()[0]).toBe(model.pop());
    const [gone] = model.splice((n * 7) % model.length, 1);
    counter.delete(gone);
    if (n % 3 === 0) model.push(counter.set(gone, 1) && gone);
  }
  expect(listings.mock.calls.length).toBeLessThan(20);
});

test("an update that fails part-way changes nothing", () => {
  const counter = new Counter({ a: 1, b: Number.MAX_VALUE });
  expect(() => counter.update({ a: 1, b: Number.MAX_VALUE })).toThrow("a finite number");
  expect(() => counter.subtract({ a: 1, b: -Number.MAX_VALUE })).toThrow("a finite number");
  expect(counter.get("a")).toBe(1);

  const chain = new ChainMap([new SortedDict([[1, "old"]])]);
  expect(() =>
    chain.update([
      [1, "new"],
      [2, "new"],
      ["3", "new"],
    ]),
  ).toThrow("cannot order");
  expect([...chain]).toEqual([[1, "old"]]);
});

describe("20,000 levels of", () => {
  const nest = (start, wrap) => upTo(20_000).reduce(wrap, start);

  test("tuples hash, compare and order", () => {
    const [a, b, c] = [1, 1, 2].map((leaf) => nest(tuple(leaf), (inner, n) => tuple(inner, n)));
    expect([new abc.OrderedSet([a, b, c]).size, abc.compare(a, b), abc.compare(a, c)]).toEqual([
      2, 0, -1,
    ]);
  });

  test("chains and proxies are read and written", () => {
    const chain = nest(new ChainMap([{ a: 1 }]), (inner) => new ChainMap([inner, {}]));
    expect([chain.set("b", 2).get("a"), chain.size, [...chain.values()]]).toEqual([1, 2, [1, 2]]);
    expect(nest(new Map([["a", 1]]), (inner) => new abc.MappingProxy(inner)).get("a")).toBe(1);
  });

  test("flatten are read", () => {
    expect([...nest([], (inner, n) => abc.flatten([inner, n]))]).toEqual(upTo(20_000));
    expect(abc.flattenToArray(nest([1].values(), (inner) => abc.flatten(inner)))).toEqual([1]);
  });
});

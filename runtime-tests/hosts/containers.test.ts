import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { computed, effect, reactive } from "@vue/reactivity";
import {
  Counter,
  DefaultDict,
  Deque,
  namedtuple,
  OrderedDict,
  PriorityDict,
  SortedDict,
  tuple,
} from "collections-abc";
import { describe, expect, test } from "vitest";
import { filled, hashed, kinds, upTo } from "../containers/kinds.js";
import { Id } from "../mixins/minimal.js";

/** The results of `read`, each time that Vue has run it. */
function watched(read) {
  const results = [];
  effect(() => results.push(read()));
  return results;
}

describe.each(kinds)("$name", (kind) => {
  test("under Vue, every change re-runs an effect, which never sees an empty slot", () => {
    const [container, plain] = [reactive(kind.empty()), kind.empty()];
    const runs = watched(() => kind.items(container));
    const sizes = computed(() => container.size ?? container.length);
    const changes = [
      ...upTo(70).map((n) => (it) => kind.add(it, (n * 11) % 70)),
      (it) => kind.remove(it, 33),
      ...upTo(66).map(() => kind.take),
      (it) => it.clear(),
      (it) => kind.add(it, 1),
    ];
    for (const change of changes) {
      change(container);
      change(plain);
      expect([runs.at(-1), sizes.value]).toEqual([kind.items(plain), kind.items(plain).length]);
    }
    expect(runs.flat()).not.toContain(undefined);
  });

  test("under Vue, reading re-runs nothing", () => {
    const container = reactive(filled(kind, [1, 2]));
    const runs = watched(() => [container.contains(1), [...container]]);
    watched(() => [container.contains(2), container.contains(3), container.copy(), [...container]]);
    expect(runs).toHaveLength(1);
  });

  test("deepStrictEqual and toEqual tell different contents apart", () => {
    deepStrictEqual(filled(kind, [1, 2]), filled(kind, [1, 2]));
    expect(filled(kind, [1, 2])).toEqual(filled(kind, [1, 2]));
    const orders = /Ordered|Deque/.test(kind.name) ? [[2, 1]] : [];
    for (const items of [[], [1], [1, 3], [1, 2, 3], ["1", "2"], ...orders]) {
      notDeepStrictEqual(filled(kind, [1, 2]), filled(kind, items));
      expect(filled(kind, [1, 2])).not.toEqual(filled(kind, items));
    }
  });

  test("a copy shares nothing that changes", () => {
    const original = filled(kind, upTo(100));
    const copy = original.copy();
    kind.add(copy, 100);
    kind.remove(original, 0);
    expect([kind.items(original), kind.items(copy)]).toEqual([upTo(100).slice(1), upTo(101)]);
  });
});

test.each(hashed)("under Vue, $name finds keys by identity and by value", (kind) => {
  const object = {};
  const container = reactive(filled(kind, [new Id(0), new Id(2), tuple(1), object]));
  const runs = watched(() => container.has(new Id(4)));
  for (const key of [new Id(4), new Id(2), tuple(1), reactive(object)]) kind.add(container, key);
  expect([runs.at(-1), container.size]).toEqual([true, 5]);
  for (const key of [new Id(4), new Id(0), tuple(1), object]) container.delete(key);
  expect([runs.at(-1), kind.items(container)]).toEqual([false, [new Id(2)]]);
});

test.each([
  [new Deque([1, 2]), (it) => it.rotate()],
  [new Deque([1, 2]), (it) => it.set(0, 9)],
  [new OrderedDict({ a: 1, b: 2 }), (it) => it.moveToEnd("a")],
  [new OrderedDict({ a: 1, b: 2 }), (it) => it.reverse()],
  [new OrderedDict({ a: 1, b: 2 }), (it) => it.rename("a", "z")],
  [new SortedDict({ a: 1 }), (it) => it.set("a", 2)],
  [new PriorityDict({ a: 1, b: 2 }), (it) => it.set("a", 3)],
  [new Counter(["a"]), (it) => it.increment("a")],
  [new DefaultDict(() => [], { a: [] }), (it) => it.getItem("a").push(1)],
  [new DefaultDict(() => []), (it) => it.getItem("a").push(1)],
])("under Vue, an effect on %o follows %s", (container, change) => {
  const proxy = reactive(container);
  const runs = watched(() => JSON.stringify(proxy));
  change(proxy);
  expect(runs.at(-1)).toBe(JSON.stringify(container));
  expect(runs.at(-1)).not.toBe(runs[0]);
});

test("deepStrictEqual and toEqual tell different values apart", () => {
  const makers = [
    (a) => new OrderedDict({ a }),
    (a) => new SortedDict({ a }),
    (a) => new PriorityDict({ a }),
    (a) => new Counter({ a }),
    tuple,
  ];
  for (const make of makers) {
    notDeepStrictEqual(make(1), make(2));
    expect(make(1)).not.toEqual(make(2));
  }
});

test("console.log shows contents, and is safe on cycles", () => {
  expect(kinds.map((kind) => inspect(filled(kind, ["a"])))).toEqual([
    "OrderedDict(1) { 'a' => 1 }",
    "DefaultDict(1) { 'a' => 1 }",
    "Counter(1) { 'a' => 1 }",
    "ChainMap(1) { 'a' => 1 }",
    "PriorityDict(1) { 'a' => 1 }",
    "OrderedSet(1) { 'a' }",
    "KeyedDict(1) { 'a' => 1 }",
    "KeyedSet(1) { 'a' }",
    "SortedDict(1) { 'a' => 1 }",
    "SortedSet(1) { 'a' }",
    "SortedList(1) [ 'a' ]",
    "Deque(1) [ 'a' ]",
  ]);
  const Link = namedtuple()("Link", ["to"]);
  const [deque, list] = [new Deque(), []];
  deque.push(tuple(deque), new Link(list));
  list.push(deque.at(1));
  expect(inspect(deque, { depth: null, breakLength: Infinity })).toMatch(
    /^Deque\(2\) \[ Tuple\(1\) \[ \[Circular\] \], .*Link .*Circular/s,
  );
});

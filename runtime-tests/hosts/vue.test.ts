import {
  effect,
  isReactive,
  reactive,
  readonly,
  ref,
  shallowRef,
  toRaw,
  triggerRef,
} from "@vue/reactivity";
import * as abc from "collections-abc";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { filled, hashed, kinds, upTo } from "../containers/kinds.js";
import { Id } from "../mixins/minimal.js";

const { Deque, Heap, OrderedSet, SortedDict, SortedSet } = abc;

/** Runs of adds and deletes, long enough to grow a table and to pack it again. */
const runs = fc.array(
  fc.tuple(fc.constantFrom("add", "remove", "take"), fc.nat(79), fc.nat(80), fc.boolean()),
  { maxLength: 8 },
);

const byNumber = { compare: (a, b) => a.n - b.n };
const like = (name, empty) => ({ ...kinds.find((kind) => kind.name === name), empty, sorts: true });
const withObjectKeys = [
  ...hashed,
  like("SortedDict", () => new SortedDict([], byNumber)),
  like("SortedSet", () => new SortedSet([], byNumber)),
  like("SortedSet", () => new SortedSet([], { key: ({ n }) => n })),
];

test.each(withObjectKeys)("a reactive $name holds objects as a reactive Set does", (kind) => {
  const objects = upTo(80).map((n) => ({ n }));
  const property = fc.property(runs, (played) => {
    const [ours, model] = [reactive(kind.empty()), reactive(new Set())];
    const inOrder = () => (kind.sorts ? [...model].sort(byNumber.compare) : [...model]);
    for (const [action, from, count, proxied] of [["add", 0, 80, false], ...played]) {
      for (const step of upTo(count)) {
        const raw = objects[(from + step) % 80];
        const key = proxied ? reactive(raw) : raw;
        if (action === "add") {
          kind.add(ours, key);
          model.add(key);
        } else if (action === "remove") {
          expect(ours.delete(key)).toBe(model.delete(key));
        } else if (model.size > 0) {
          kind.take(ours);
          model.delete(inOrder().at(kind.name === "PriorityDict" ? 0 : -1));
        }
      }
      expect(kind.items(ours).map(({ n }) => n)).toEqual(inOrder().map(({ n }) => n));
      expect(kind.items(ours).every(isReactive)).toBe(true);
      const found = (set) => objects.flatMap((raw) => [set.has(raw), set.has(reactive(raw))]);
      expect([ours.size, found(ours)]).toEqual([model.size, found(model)]);
    }
  });
  fc.assert(property, { numRuns: 6 });
});

test("a reactive Deque holds objects as a reactive array does", () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom("push", "unshift", "pop", "shift", "splice"), fc.nat(9)),
    { minLength: 60 },
  );
  const property = fc.property(steps, (played) => {
    const [ours, model] = [reactive(new Deque()), reactive([])];
    for (const [name, n] of played) {
      const args = name === "splice" ? [n, 1, { n }, { n }] : [{ n }];
      for (const each of [ours, model]) each[name](...args);
    }
    expect([...ours].every((item, at) => item === model[at])).toBe(true);
    expect(ours.length).toBe(model.length);
  });
  fc.assert(property, { numRuns: 10 });
});

test("a reactive set's operators and copy take an object and its proxy for one", () => {
  const [a, b] = [{}, {}];
  const set = reactive(new OrderedSet([a, b]));
  expect([set.difference(new Set([a])).size, set.difference(new Set([a, 1, 2])).size]).toEqual([
    1, 1,
  ]);
  expect(reactive(set.copy()).has(a)).toBe(true);
  set.intersectionUpdate([a]);
  expect([...toRaw(set)]).toHaveLength(1);
});

test.each(hashed)(
  "a Hashable that holds an object is one key to a $name, proxied or not",
  (kind) => {
    const object = {};
    for (const key of [new abc.FrozenSet([object]), new abc.FrozenDict({ object })]) {
      const container = reactive(filled(kind, [key]));
      expect([container.has(reactive(key)), toRaw(container).has(reactive(key))]).toEqual([
        true,
        true,
      ]);
      expect([container.delete(key), container.has(key), container.size]).toEqual([true, false, 0]);
    }
  },
);

test.each(hashed)("a reactive $name of objects equals its copy, and a raw one", (kind) => {
  const object = {};
  const container = reactive(filled(kind, [object]));
  for (const other of [container.copy(), filled(kind, [object])]) {
    expect([abc.equals(container, other), abc.equals(other, container)]).toEqual([true, true]);
  }
});

test.each(hashed)("a copy of a reactive $name finds an object and its proxy", (kind) => {
  const todo = reactive({ title: "ship" });
  const picked = ref(filled(kind, [{}]));
  kind.add(picked.value, todo);
  for (const copy of [picked.value.copy(), picked.value.copy().copy()]) {
    expect([copy.has(todo), copy.has(toRaw(todo))]).toEqual([true, true]);
    kind.add(copy, todo);
    expect(copy.size).toBe(2);
    for (const key of [todo, toRaw(todo)])
      expect((copy.keysView?.() ?? copy).sub([key]).size).toBe(1);
    expect([copy.delete(todo), copy.size]).toEqual([true, 1]);
  }
});

test("the results of a reactive set's methods hold the proxies, as those of a Set do", () => {
  const todo = reactive({});
  const picked = reactive(new OrderedSet([{}, todo]));
  const results = [picked.intersection(new Set([todo])), picked.and([todo]), picked.sub([])];
  results.push(reactive(new OrderedSet()).or([todo]));
  expect(results.map((result) => result.has(todo))).toEqual([true, true, true, true]);
});

test("a reactive heap with a key gives refs as refs", () => {
  const item = ref(1);
  expect(reactive(new Heap([item], { key: (each) => each.value })).pop().value).toBe(1);
});

test("a reactive PriorityDict gives refs as refs", () => {
  const item = ref(1);
  const queue = reactive(new abc.PriorityDict([[item, item]], { key: (each) => each.value }));
  const given = [queue.get(item), ...queue.copy().peek(), ...queue.keys(), ...queue.popItem()];
  expect([given.every((each) => each === item), queue.has(item)]).toEqual([true, false]);
});

test("a synchronous watcher may top up a deque during shift", () => {
  const deque = reactive(new Deque([1, 2]));
  effect(() => deque.length < 2 && deque.push(10));
  expect([deque.shift(), ...deque]).toEqual([1, 2, 10]);
});

const heapKind = {
  name: "Heap",
  empty: () => new Heap(),
  add: (heap, item) => heap.push(item),
  take: (heap) => heap.pop(),
  items: (heap) => [...heap],
};

describe.each([...kinds, heapKind])("$name", (kind) => {
  const keys = kind.name === "Deque" || hashed.includes(kind) ? (n) => new Id(n) : (n) => n;

  test("is whole whenever a watcher runs, so the watcher may change it or throw", () => {
    const container = reactive(filled(kind, upTo(50).map(keys)));
    let next = 50;
    let refill = true;
    effect(() => {
      const items = kind.items(container);
      expect(items).toHaveLength(abc.len(container));
      expect(items).not.toContain(undefined);
      if (refill && items.length < 50) kind.add(container, keys(next++));
      if (items.length === 7) throw new Error("seven");
    });
    for (const _ of upTo(20)) kind.take(container);
    expect([abc.len(container), next]).toEqual([50, 70]);
    refill = false;
    for (const _ of upTo(42)) kind.take(container);
    expect(() => kind.take(container)).toThrow("seven");
    const left = kind.items(toRaw(container));
    expect(left.filter((item) => abc.contains(container, item))).toHaveLength(7);
  });

  test("stays as it is behind readonly", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const container = filled(kind, [1, 2]);
    kind.add(readonly(container), 3);
    expect(kind.items(container)).toEqual([1, 2]);
  });
});

test("an error inside a change leaves Vue's effects running", () => {
  const set = reactive(new SortedSet([1]));
  const sizes = [];
  effect(() => sizes.push(set.size));
  expect(() => set.add("2")).toThrow("cannot order");
  set.add(2);
  expect(sizes).toEqual([1, 2]);
});

test("an ObjectMapping over a reactive object, and a proxy of it, are followed", () => {
  const state = reactive({});
  const shown = new abc.MappingProxy(new abc.ObjectMapping(state));
  const seen = [];
  effect(() => seen.push(shown.get("a")));
  state.a = 1;
  expect(seen).toEqual([undefined, 1]);
});

describe("what the page on hosts says", () => {
  test("a write inside an effect subscribes to it, and one through toRaw does not", () => {
    const runsOf = (write) => {
      const log = reactive(new Deque());
      let count = 0;
      effect(() => write(log, ++count));
      log.push("other");
      return count;
    };
    expect([runsOf((log, n) => log.push(n)), runsOf((log, n) => toRaw(log).push(n))]).toEqual([
      2, 1,
    ]);
  });

  test("a reactive sequence gives proxies, so a raw object is looked for by its proxy", () => {
    const item = { n: 1 };
    for (const raw of [new Deque([item]), new abc.SortedList([item], byNumber)]) {
      const list = reactive(raw);
      expect([list.includes(item), list.includes(reactive(item))]).toEqual([false, true]);
    }
  });

  test("shallowRef leaves the items raw, and triggerRef announces a change", () => {
    const item = {};
    const queue = shallowRef(new Deque());
    const seen = [];
    effect(() => seen.push(queue.value.includes(item)));
    queue.value.push(item);
    expect(seen).toEqual([false]);
    triggerRef(queue);
    expect(seen).toEqual([false, true]);
  });
});

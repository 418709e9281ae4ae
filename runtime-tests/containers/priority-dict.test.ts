import { inspect } from "node:util";
import { KeyError, PriorityDict, tuple } from "collections-abc";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { upTo } from "./kinds.js";

const drain = (queue) => upTo(queue.size).map(() => queue.popItem());

/** The same queue as a `Map` in the order of setting, which a stable sort puts in order. */
function modelOf(compare) {
  const map = new Map();
  const entries = () => [...map].sort(([, a], [, b]) => compare(a, b));
  return {
    entries,
    get: (item) => map.get(item),
    delete: (item) => map.delete(item),
    set: (item, priority) => {
      map.delete(item);
      map.set(item, priority);
    },
    peek: () => entries()[0],
  };
}

test.each([
  [{}, (a, b) => a - b],
  [{ reverse: true }, (a, b) => b - a],
  [{ key: (n) => [n % 3] }, (a, b) => (a % 3) - (b % 3)],
  [{ key: (n) => n >> 1, compare: (a, b) => b - a, reverse: true }, (a, b) => (a >> 1) - (b >> 1)],
])("with %o, it agrees with a model on random operations", (options, compare) => {
  const actions = fc.constantFrom("set", "set", "set", "set", "delete", "pop", "copy", "json");
  const steps = fc.array(fc.tuple(actions, fc.nat(60), fc.nat(7)), { minLength: 150 });
  const property = fc.property(steps, (played) => {
    let queue = new PriorityDict([], options);
    const model = modelOf(compare);
    for (const [action, item, priority] of played) {
      if (action === "set") for (const each of [queue, model]) each.set(item, priority);
      else if (action === "delete") expect(queue.delete(item)).toBe(model.delete(item));
      else if (action === "copy") queue = queue.copy();
      else if (action === "json")
        queue = new PriorityDict(JSON.parse(JSON.stringify(queue)), options);
      else if (queue.size > 0) model.delete(queue.popItem()[0]);
      expect(`${[queue.peek(), queue.get(item), ...queue]}`).toBe(
        `${[model.peek(), model.get(item), ...model.entries()]}`,
      );
    }
    expect(drain(queue)).toEqual(model.entries());
  });
  fc.assert(property, { numRuns: 5 });
});

test("an empty queue has nothing to peek at or to pop", () => {
  const queue = new PriorityDict({ a: 1 });
  queue.clear();
  expect([queue.peek(), queue.get("a"), queue.delete("a")]).toEqual([undefined, undefined, false]);
  expect(() => queue.popItem()).toThrow(KeyError);
});

test("setting the priority that an item has sends it behind its ties", () => {
  expect([...new PriorityDict({ a: 1, b: 1 }).set("a", 1).keys()]).toEqual(["b", "a"]);
});

test("items are keys as in an OrderedDict, and the first spelling stays", () => {
  const [first, object] = [tuple(1, 2), {}];
  const queue = new PriorityDict().set(first, 3).set(object, 2).set(-0, 4).set(undefined, 5);
  queue.set(tuple(1, 2), 1).set(NaN, 6);
  expect(queue.peek()[0]).toBe(first);
  expect([queue.has({}), queue.keysView().isSupersetOf(new Set([tuple(1, 2)]))]).toEqual([
    false,
    true,
  ]);
  expect(drain(queue).map(([item]) => item)).toEqual([first, object, 0, undefined, NaN]);
});

test("changing an entry that it gave out changes nothing", () => {
  const queue = new PriorityDict({ a: 1 });
  for (const entry of [queue.peek(), ...queue]) entry.fill("x");
  expect(queue.popItem()).toEqual(["a", 1]);
});

test("a loop may change every priority, and visits each item once", () => {
  const queue = new PriorityDict({ a: 1, b: 2, c: 3, d: 4 });
  const seen = [];
  for (const [item, priority] of queue) {
    seen.push([item, priority]);
    queue.set(item, priority + 10).set("new", 0);
    if (item === "a") queue.set("c", 0).delete("b");
  }
  expect(Object.fromEntries(seen)).toEqual({ a: 1, c: 0, d: 4 });
  expect([...queue.keys()]).toEqual(["new", "c", "a", "d"]);
});

test.each([NaN, undefined, "3", {}, [1, {}]])("the priority %o changes nothing", (priority) => {
  for (const queue of [new PriorityDict({ a: 1 }), new PriorityDict({ a: 1, b: 2 })]) {
    const before = [...queue];
    expect(() => queue.set("c", priority)).toThrow("PriorityDict: cannot order");
    expect(() => queue.update({ a: 5, c: priority })).toThrow("update: cannot order");
    expect([queue.has("c"), [...queue]]).toEqual([false, before]);
  }
});

test("an item that cannot be hashed changes nothing", () => {
  const queue = new PriorityDict({ a: 1 });
  expect(() => queue.set(tuple([]), 0)).toThrow(TypeError);
  expect(() => queue.update(new Map().set("b", 2).set(tuple([]), 0))).toThrow(TypeError);
  expect(drain(queue)).toEqual([["a", 1]]);
});

test.each([
  (queue) => queue.set("new", -1),
  (queue) => queue.set(0, 99),
  (queue) => queue.set(39, -1),
  (queue) => queue.delete(1),
  (queue) => queue.popItem(),
])("a comparator that throws at any point of %s leaves the queue as it was", (change) => {
  const entries = [...upTo(40).entries()];
  let failures = 0;
  for (; ; failures++) {
    let left = Infinity;
    const compare = (a, b) => (left-- > 0 ? a - b : JSON.parse("{"));
    const queue = new PriorityDict(entries, { compare });
    left = failures;
    try {
      change(queue);
      break;
    } catch {
      expect(inspect(queue)).toContain("PriorityDict(40) { <listing the items threw SyntaxError");
      left = Infinity;
      expect(drain(queue)).toEqual(entries);
    }
  }
  expect(failures).toBeGreaterThan(3);
});

test("key is called once for each set, and each change makes O(log n) comparisons", () => {
  const [key, compare] = [vi.fn((n) => n), vi.fn((a, b) => a - b)];
  const queue = new PriorityDict(upTo(1024).entries(), { key, compare });
  for (const change of [() => queue.set(0, 2000), () => queue.delete(2), () => queue.popItem()]) {
    compare.mockClear();
    change();
    expect(compare.mock.calls.length).toBeLessThan(22);
  }
  expect(key).toHaveBeenCalledTimes(1025);
});

test("a subclass's set and delete see every change, and its copies keep the class", () => {
  const log = [];
  class Logged extends PriorityDict {
    set(item, priority) {
      log.push(`+${item}`);
      return super.set(item, priority);
    }
    delete(item) {
      log.push(`-${item}`);
      return super.delete(item);
    }
  }
  const queue = new Logged({ a: 1 }).copy();
  queue.update({ b: 2 });
  queue.popItem();
  queue.pop("b");
  expect(log).toEqual(["+a", "+b", "-a", "-b"]);
});

import { Deque, OrderedDict, tuple } from "collections-abc";
import { describe, expect, test } from "vitest";
import { filled, kinds, upTo } from "./kinds.js";

/** The objects that `root` refers to, at any depth. All state is in ordinary fields. */
function reachable(root) {
  const found = new Set([root]);
  for (const object of found) {
    const parts = object instanceof Map ? [...object].flat() : Object.values(object);
    for (const part of parts) if (typeof part === "object" && part !== null) found.add(part);
  }
  return found;
}

/** How many array slots and `Map` entries `root` keeps. */
const footprint = (root) =>
  [...reachable(root)].reduce(
    (sum, part) => sum + (Array.isArray(part) ? part.length : part instanceof Map ? part.size : 1),
    0,
  );

const heldBy = (container, items) => {
  const found = reachable(container);
  return items.filter((item) => found.has(item));
};

describe.each(kinds)("$name", (kind) => {
  test("refers to an item only until it is removed", () => {
    const items = upTo(300).map((n) => tuple(n));
    const container = filled(kind, items);
    for (const n of upTo(280)) {
      if (n % 4 === 0) kind.take(container);
      else kind.remove(container, kind.items(container)[(n * 31) % (300 - n)]);
      if (n % 20 === 19) expect(heldBy(container, items)).toEqual(kind.items(container));
    }
    container.clear();
    expect(heldBy(container, items)).toEqual([]);
  });

  test("gives its memory back as it drains", () => {
    const container = filled(kind, upTo(50_000));
    const full = footprint(container);
    for (let left = 50_000; left > 10; left--) kind.take(container);
    expect(footprint(container)).toBeLessThan(full / 50);
  });
});

test("a value that is replaced, evicted or deleted is let go", () => {
  const items = upTo(5).map((n) => ({ n }));
  const deque = new Deque(items.slice(0, 4), { maxLength: 3 });
  deque.unshift(items[4]);
  deque.rotate(1);
  deque.splice(0, 1);
  expect(heldBy(deque, items)).toEqual([items[1], items[4]]);

  const dict = new OrderedDict(items.entries());
  dict.set(0, null).delete(1);
  dict.popItem();
  expect(heldBy(dict, items)).toEqual([items[2], items[3]]);
});

test("a cache that churns does not grow", () => {
  const cache = OrderedDict.fromKeys(upTo(100));
  const before = footprint(cache);
  for (let n = 100; n < 10_000; n++) {
    cache.popItem({ last: false });
    cache.set(n, undefined).moveToEnd(n - 5);
  }
  expect(footprint(cache)).toBe(before);
});

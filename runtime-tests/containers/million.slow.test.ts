// Nothing may spread a collection into a call, or link its entries into a chain of objects.
import { notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { computed, reactive } from "@vue/reactivity";
import { Counter, Deque, OrderedDict, SortedDict } from "collections-abc";
import { expect, test } from "vitest";
import { upTo } from "./kinds.js";

const MILLION = 1_000_000;
const numbers = upTo(MILLION);

// The other containers keep their entries in an OrderedDict or a native Map.
test.each([
  ["Deque", () => new Deque(numbers)],
  ["OrderedDict", () => OrderedDict.fromKeys(numbers, 0)],
  ["SortedDict", () => new SortedDict(numbers.entries())],
])("a %s of a million overflows no stack in any host", (name, make) => {
  const container = make();
  const other = container.copy().set(MILLION - 1, "different");
  notDeepStrictEqual(container, other);
  expect(container).not.toEqual(other);
  expect(inspect(container)).toMatch(new RegExp(`^${name}.{0,2000}999900 more items\n.$`, "s"));
  expect(JSON.parse(JSON.stringify(container))).toHaveLength(MILLION);

  const proxy = reactive(container);
  const size = computed(() => proxy.size ?? proxy.length);
  expect(size.value).toBe(MILLION);
  proxy.pop(0);
  expect(size.value).toBe(MILLION - 1);
});

test("bulk methods take a million items", () => {
  const deque = new Deque();
  deque.extend(numbers);
  deque.extendLeft(numbers);
  expect([deque.splice(1, MILLION).length, deque.length]).toEqual([MILLION, MILLION]);
  expect([...new Counter({ a: MILLION }).elements()]).toHaveLength(MILLION);

  const dict = new OrderedDict();
  dict.update(numbers.entries());
  dict.reverse().insertAt(-1, "x", 0);
  expect(dict.reorder(numbers).last()).toEqual(["x", 0]);
});

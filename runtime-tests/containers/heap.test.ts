import { inspect } from "node:util";
import { Heap, IndexError, sorted, tuple } from "collections-abc";
import { expect, test } from "vitest";
import { upTo } from "./kinds.js";

const mixed = (count) => upTo(count).map((n) => (n * 37) % count);
const drain = (heap) => upTo(heap.size).map(() => heap.pop());

test("it iterates, prints and stores in the order of pop, ties included, and keeps its items", () => {
  const heap = new Heap(mixed(50), { key: (n) => n % 5 });
  const seen = [...heap];
  expect([JSON.parse(JSON.stringify(heap)), drain(heap.copy()), drain(heap)]).toEqual([
    seen,
    seen,
    seen,
  ]);
  expect(inspect(new Heap([3, 1, 4, 2]))).toBe("Heap(4) { 1, 2, 3, 4 }");
});

test("an empty heap gives undefined, and has nothing to replace", () => {
  const heap = new Heap([1]);
  heap.clear();
  expect([heap.pop(), heap.peek(), heap.pushPop(1), heap.size]).toEqual([
    undefined,
    undefined,
    1,
    0,
  ]);
  expect(() => heap.replace(1)).toThrow(IndexError);
});

test("the comparator sees only items, down to the last pop", () => {
  const heap = new Heap(
    mixed(9).map((n) => ({ n })),
    { compare: (a, b) => a.n - b.n },
  );
  expect(drain(heap).map(({ n }) => n)).toEqual(upTo(9));
});

test.each([
  (heap) => heap.push(-1),
  (heap) => heap.push(-1, 7.5, -2, 99),
  (heap) => heap.pop(),
  (heap) => heap.replace(20),
  (heap) => heap.pushPop(20),
])("a comparator that throws at any point of %s leaves the heap as it was", (change) => {
  let failures = 0;
  for (; ; failures++) {
    let left = Infinity;
    const compare = (a, b) => (left-- > 0 ? a - b : JSON.parse("{"));
    const heap = new Heap(mixed(40), { compare });
    left = failures;
    try {
      change(heap);
      break;
    } catch {
      left = Infinity;
      expect(drain(heap)).toEqual(upTo(40));
    }
  }
  expect(failures).toBeGreaterThan(3);
});

test("an item that cannot be ordered is rejected, even as the only one", () => {
  const heap = new Heap();
  expect(() => heap.push(NaN)).toThrow("cannot order");
  expect(() => heap.push(1, "2")).toThrow("cannot order");
  expect(heap.push(1)).toBe(1);
  expect(() => heap.replace(undefined)).toThrow("cannot order");
  expect([...heap]).toEqual([1]);
});

test("a tuple may carry a payload that is never compared", () => {
  const tasks = mixed(9).map((n) => tuple(n, { n }));
  const heap = new Heap();
  heap.push(...tasks);
  expect([drain(heap.copy()), heap.contains(tasks[3]), heap.contains(3)]).toEqual([
    sorted(tasks),
    true,
    false,
  ]);
});

test("a key that changes the heap is an error", () => {
  const heap = new Heap([1], { key: (n) => (n === 9 ? heap.pop() : n) });
  expect(() => heap.replace(9)).toThrow("the key function changed the collection");
});

import { IndexError, ValueError } from "collections-abc";
import fc from "fast-check";
import { expect, test } from "vitest";
import { agrees, fail, SELF, value, values } from "./agreement.js";
import { List } from "./minimal.js";

const whole = fc.oneof(fc.integer({ min: -8, max: 8 }), fc.constantFrom(-0, Infinity, -Infinity));
const loose = fc.oneof(whole, fc.constantFrom(Number.NaN, 1.5, -1.5, -0.5, undefined, null, "1"));
const none = fc.tuple();

const same = (a, b) => [a].includes(b);
const existing = (array, index) =>
  index < -array.length || index >= array.length ? fail("IndexError") : index;
function find(array, item, start = 0, stop = Infinity) {
  const positions = [...array.keys()].slice(start, stop);
  return positions.find((position) => same(array[position], item)) ?? fail("ValueError");
}

test("a minimal sequence agrees with Array", () => {
  agrees({
    initial: values,
    subject: (items) => new List(items),
    builtIn: (items) => [...items],
    operations: {
      at: [fc.tuple(loose)],
      includes: [fc.tuple(value, loose)],
      slice: [fc.array(loose, { maxLength: 2 })],
      push: [values],
      unshift: [values],
      pop: [none],
      shift: [none],
      reverse: [none],
      splice: [
        fc.oneof(
          fc.array(loose, { maxLength: 2 }),
          fc.tuple(loose, loose, values).map((parts) => parts.flat()),
        ),
      ],
      contains: [fc.tuple(value), (array, item) => array.includes(item)],
      index: [fc.oneof(fc.tuple(value), fc.tuple(value, whole, whole)), find],
      count: [fc.tuple(value), (array, item) => array.filter((other) => same(other, item)).length],
      reversed: [none, (array) => array.toReversed()],
      toJSON: [none, (array) => [...array]],
      equals: [
        fc.tuple(fc.oneof(values, fc.constant(SELF))),
        (array, other) =>
          array.length === other.length && array.every((item, n) => same(item, other[n])),
      ],
      set: [
        fc.tuple(whole, value),
        (array, index, item) => array.splice(existing(array, index), 1, item) && array,
      ],
      insert: [fc.tuple(whole, value), (array, index, item) => void array.splice(index, 0, item)],
      removeAt: [fc.tuple(whole), (array, index) => array.splice(existing(array, index), 1)[0]],
      remove: [fc.tuple(value), (array, item) => void array.splice(find(array, item), 1)],
      extend: [
        fc.tuple(fc.oneof(values, fc.constant(SELF))),
        (array, more) => void array.push(...more),
      ],
      clear: [none, (array) => void array.splice(0)],
    },
  });
});

test.each([1.5, Number.NaN, "1", null])(
  "under Python's names the index %s is an error",
  (index) => {
    const list = new List([1, 2, 3]);
    const calls = {
      set: () => list.set(index, 0),
      insert: () => list.insert(index, 0),
      removeAt: () => list.removeAt(index),
      index: () => list.index(2, index),
    };
    for (const [name, call] of Object.entries(calls)) {
      expect(call).toThrow(TypeError);
      expect(call).toThrow(`${name}: needs a whole number as an index, got `);
    }
    expect([...list]).toEqual([1, 2, 3]);
  },
);

test("errors say what was asked for", () => {
  expect(() => new List([1]).removeAt(-2)).toThrow(
    new IndexError("removeAt: index -2 is out of range for length 1"),
  );
  expect(() => new List().remove([1, "a", [], 4])).toThrow(
    new ValueError('remove: [1, "a", <Array>, …] was not found; check with contains first'),
  );
});

test("Python's names compare by content, and includes by identity", () => {
  const list = new List([[1], [2], [1]]);
  expect([list.contains([2]), list.includes([2]), list.index([2]), list.count([1])]).toEqual([
    true,
    false,
    1,
    2,
  ]);
  list.remove([1]);
  expect([...list]).toEqual([[2], [1]]);
});

test("extend changes nothing when it is given a string or a source that fails", () => {
  const list = new List([1]);
  function* failing() {
    yield 2;
    throw new Error("disk");
  }
  expect(() => list.extend("ab")).toThrow(/extend: .*"ab".*\[text\].*\[\.\.\.text\]/);
  expect(() => list.extend(failing())).toThrow("disk");
  expect([...list]).toEqual([1]);
});

test("a pass sees changes, as an array's does, and reversed can be read twice", () => {
  const list = new List([1, 2]);
  const backwards = list.reversed();
  const seen = [];
  for (const item of list) if (seen.push(item) === 1) list.push(3);
  expect(seen).toEqual([1, 2, 3]);
  expect([...backwards, ...backwards]).toEqual([3, 2, 1, 3, 2, 1]);
});

test("a million items extend a sequence without overflowing the stack", () => {
  class Appending extends List {
    insertItem(_, item) {
      this.items.push(item);
    }
  }
  const list = new Appending();
  list.extend(new Uint8Array(1_000_000));
  expect(list.length).toBe(1_000_000);
});

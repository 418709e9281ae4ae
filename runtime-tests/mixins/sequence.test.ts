import { IndexError, ValueError } from "collections-abc";
import { mutableSequenceLaws } from "collections-abc/testing";
import { expect, test } from "vitest";
import { AWKWARD, obeys } from "../testing/harness.js";
import { List } from "./minimal.js";

obeys(
  "a minimal sequence",
  mutableSequenceLaws({ create: (items) => new List(items), values: AWKWARD }),
);

test("JavaScript's names coerce an index that is no number, or is left out, as Array does", () => {
  const loose = [undefined, null, "1", -1];
  const pairs = loose.flatMap((first) => loose.map((second) => [first, second]));
  const argumentLists = [[], ...loose.map((index) => [index]), ...pairs];
  const calls = [
    ...["at", "slice", "splice"].flatMap((name) => argumentLists.map((args) => [name, args])),
    ...pairs.map((args) => ["splice", [...args, "new"]]),
    ...loose.flatMap((from) => ["a", "b"].map((item) => ["includes", [item, from]])),
  ];
  for (const [name, args] of calls) {
    const [list, array] = [new List("abc"), [..."abc"]];
    expect([list[name](...args), ...list], name).toStrictEqual([array[name](...args), ...array]);
  }
});

test("-0 goes in and comes out as -0", () => {
  const list = new List([0]).set(0, -0);
  list.push(-0);
  list.unshift(-0);
  list.insert(1, -0);
  list.splice(1, 0, -0);
  list.extend([-0]);
  list.reverse();
  const read = [...list, ...list.reversed(), ...list.slice(), ...list.toJSON(), list.at(0)];
  const taken = [list.pop(), list.shift(), list.removeAt(0), ...list.splice(0)];
  expect([...read, ...taken]).toStrictEqual(Array(31).fill(-0));
});

test("set and reverse return the sequence, and the other changes of Python's return nothing", () => {
  const list = new List([1]);
  expect(list.set(0, 2)).toBe(list);
  expect(list.reverse()).toBe(list);
  const results = [list.insert(0, 1), list.remove(1), list.extend([3]), list.clear()];
  expect(results).toStrictEqual(Array(4).fill(undefined));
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

test("a search gives getItem no bad index, even if an item's equals empties the sequence", () => {
  for (const name of ["contains", "count", "index", "remove"]) {
    const list = new List([{ equals: () => list.clear() }, 1]);
    const search = () => list[name](1);
    if (name === "index" || name === "remove") expect(search).toThrow(ValueError);
    else expect(search()).toBeFalsy();
  }
});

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

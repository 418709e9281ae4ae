import { contains, count, index, isReiterable, len, reversed, ValueError } from "collections-abc";
import { expect, test } from "vitest";
import { List } from "../mixins/minimal.js";

test.each([len, contains, index, count, reversed])(
  "%o refuses an iterator and leaves it unread",
  (operation) => {
    // It has every member that could tempt an operation.
    const iterator = Object.assign([1].values(), {
      length: 1,
      at() {},
      includes() {},
      reversed() {},
    });
    expect(() => operation(iterator, 1)).toThrow(TypeError);
    const fix = [contains, count].includes(operation) ? "toReiterable" : "pass \\[\\.\\.\\.it]$";
    expect(() => operation(iterator, 1)).toThrow(new RegExp(`^${operation.name}: .*${fix}`));
    expect([...iterator]).toEqual([1]);
  },
);

test.each([index, count, reversed])("%o refuses a string and names both fixes", (operation) => {
  expect(() => operation("a".repeat(1000), "a")).toThrow(
    /got "a{40}…"; .*\[text\].*\[\.\.\.text\]/,
  );
});

test("len prefers length, except on a set or mapping", () => {
  expect(len("abc")).toBe(3);
  expect(len({ length: 12, size: 4 })).toBe(12);
  expect(len(Object.assign(new Set([1]), { length: 12 }))).toBe(1);
  expect(() => len(len)).toThrow("got <Function>");
  for (const length of [-1, 0.5, Number.NaN]) expect(() => len({ length })).toThrow(ValueError);
});

test("contains finds a substring in a string, and only a string", () => {
  expect([contains("teapot", "pot"), contains(new String("tea"), ""), contains("a", "b")]).toEqual([
    true,
    true,
    false,
  ]);
  expect(() => contains("1", 1)).toThrow("a string to look for in a string, got 1");
});

test("contains asks contains, then includes, then has, and else scans", () => {
  const asked = [];
  const ask = (name) => ({ [name]: () => asked.push(name) < 0 });
  contains({ ...ask("contains"), ...ask("includes"), ...ask("has") }, 1);
  contains({ ...ask("includes"), ...ask("has") }, 1);
  contains(ask("has"), 1);
  expect(asked).toEqual(["contains", "includes", "has"]);

  const endless = {
    *[Symbol.iterator]() {
      for (let n = 0; ; n++) yield [n];
    },
  };
  expect(contains(endless, [3])).toBe(true);
});

test("contains, index and count agree on any sequence", () => {
  const items = [[1], Number.NaN, [1], undefined];
  const bare = {
    length: 4,
    at: (n) => items[n],
    includes: (item) => items.includes(item),
    [Symbol.iterator]: () => items.values(),
  };
  for (const sequence of [items, bare, new List(items)]) {
    expect([contains(sequence, [1]), index(sequence, [1], 1), count(sequence, [1])]).toEqual([
      true,
      2,
      2,
    ]);
    expect([contains(sequence, undefined), index(sequence, Number.NaN, -3, -1)]).toEqual([true, 1]);
    expect([contains(sequence, [2]), count(sequence, [2])]).toEqual([false, 0]);
    expect(() => index(sequence, undefined, 0, -1)).toThrow(ValueError);
    expect(() => index(sequence, undefined, 0.5)).toThrow(TypeError);
  }
});

test("a sequence's own index and count are used, but not a match's index", () => {
  const own = Object.assign([], { index: () => 40, count: () => 2 });
  expect(index(own, "a") + count(own, "a")).toBe(42);
  expect(index(/(b)(c)/.exec("abc"), "c")).toBe(2);
});

test("reversed is a live view that can be read twice", () => {
  const items = [1, 2];
  const backwards = reversed(items);
  items.push(3);
  expect(isReiterable(backwards)).toBe(true);
  expect([...backwards, ...backwards]).toEqual([3, 2, 1, 3, 2, 1]);
  expect(() => reversed(new Set())).toThrow("got <Set>");
});

test("reversed stops, and invents nothing, when the sequence shrinks under it", () => {
  const items = [1, 2, 3];
  const seen = [];
  for (const item of reversed(items)) items.length = seen.push(item) - 1;
  expect(seen).toEqual([3]);
});

import * as abc from "collections-abc";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { upTo } from "./kinds.js";
import { heightOf } from "./tree-shape.js";

const { SortedList, ValueError } = abc;
const byScore = { key: (player) => player.score };
const players = (...scores) => scores.map((score, id) => ({ id, score }));
const ids = (items) => Array.from(items, ({ id }) => id).join();

describe.each([
  ["numbers", (n) => n, byScore, 1],
  ["strings", (n) => `${1000 + n}`, byScore, 1],
  ["reversed numbers", (n) => n, { ...byScore, reverse: true }, -1],
  ["tuples and compare", (n) => abc.tuple(n), { ...byScore, compare: ([a], [b]) => a - b }, 1],
])("with keys that are %s", (_, scoreOf, options, sign) => {
  // With 3 scores, a run of ties is longer than a leaf.
  test.each([3, 200])(
    "it agrees with a sorted array as it grows and drains: %i scores",
    (scores) => {
      const list = new SortedList([], options);
      const model = [];
      const countBefore = (n, ties) => model.filter((it) => sign * (it.n - n) < ties).length;
      const steps = fc.sample(
        fc.noBias(fc.tuple(fc.nat(9), fc.nat(scores - 1), fc.nat(999))),
        2000,
      );
      for (const [id, [action, n, pick]] of steps.entries()) {
        const at = pick % model.length;
        if (model.length === 0 || action < (id < 1000 ? 8 : 2)) {
          const player = { id, n, score: scoreOf(n) };
          list.add(player);
          model.splice(countBefore(n, 1), 0, player);
        } else if (pick % 3 === 0) list.remove(...model.splice(at, 1));
        else if (pick % 3 === 1) expect(list.removeAt(at)).toBe(model.splice(at, 1)[0]);
        else
          expect(list.pop({ last: n % 2 === 0 })).toBe(n % 2 === 0 ? model.pop() : model.shift());
        if (id % 40 > 0 || model.length === 0) continue;

        const [key, stop, item] = [scoreOf(n), scoreOf(n + sign), model[pick % model.length]];
        const tied = model.filter((it) => it.n === n);
        expect([
          [list, list.copy(), list.toJSON(), list.reversed(), list.slice(at, -7)].map(ids),
          [list.range(key, stop), list.range(key, stop).reversed()].map(ids),
          [list.bisectLeft(key), list.bisectRight(key), list.at(-at), list.length],
          [list.index(item), list.count(item), list.contains(item), list.contains({ ...item })],
        ]).toEqual([
          [model, model, model, model.toReversed(), model.slice(at, -7)].map(ids),
          [tied, tied.toReversed()].map(ids),
          [countBefore(n, 0), countBefore(n, 1), model.at(-at), model.length],
          [model.indexOf(item), 1, true, false],
        ]);
        heightOf(list.tree.root);
      }
    },
  );
});

test.each([0, 1, 128, 129, 257, 16_384, 16_385])(
  "%i sorted items make a balanced tree",
  (length) => {
    const items = upTo(length).map((n) => n >> 2);
    const compare = vi.fn((a, b) => a - b);
    const list = new SortedList(items, length < 300 ? { compare } : {});
    expect(compare.mock.calls.length).toBeLessThanOrEqual(2 * length);
    expect(heightOf(list.tree.root)).toBe(1 + (length > 128) + (length > 128 * 128));
    expect([list.toJSON().join(), list.slice(100, -100).join()]).toEqual([
      items.join(),
      items.slice(100, -100).join(),
    ]);
  },
);

test("ties keep their order of arrival through the constructor, update, reverse and JSON", () => {
  const all = players(2, 1, 2, 3, 1, 2);
  for (const reverse of [false, true]) {
    const options = { ...byScore, reverse };
    const list = new SortedList(all.slice(0, 4), options);
    list.update(all.slice(4));
    expect([...list]).toEqual(abc.sorted(all, options));
    expect([...new SortedList(JSON.parse(JSON.stringify(list)), options)]).toEqual([...list]);
  }
});

test("remove takes the equal item and not another of the tie", () => {
  const list = new SortedList([abc.tuple(1, "a"), abc.tuple(1, "b")], { key: ([n]) => n });
  list.remove([1, "b"]);
  expect(() => list.remove([1, "c"])).toThrow(ValueError);
  expect(list.equals([[1, "a"]])).toBe(true);
});

test("remove still finds an item whose key has changed", () => {
  const [ada, alan] = players(1, 2);
  const list = new SortedList([ada, alan], byScore);
  ada.score = 3;
  list.remove(ada);
  expect([...list.add(ada)]).toEqual([alan, ada]);
});

test("key is called once for each item, and -0 stays as it is", () => {
  const key = vi.fn((n) => -n);
  expect([...new SortedList([3, 2, 4, -0], { key }).add(0)]).toEqual([4, 3, 2, -0, 0]);
  expect([key.mock.calls, [...new SortedList([1, -0])]]).toEqual([
    [[3], [2], [4], [-0], [0]],
    [-0, 1],
  ]);
});

test("numbers and bigints tie in their order of arrival", () => {
  const list = new SortedList([3n, 4, 3, 2n, 3n]);
  expect([[...list], list.bisectLeft(3), list.bisectRight(3n), list.count(3n)]).toEqual([
    [2n, 3n, 3, 3n, 4],
    1,
    4,
    2,
  ]);
});

test.each([NaN, "3", undefined, {}])("%o cannot be added among numbers, and is absent", (odd) => {
  const list = new SortedList([1, 5]);
  for (const name of ["add", "bisectLeft", "bisectRight"]) {
    expect(() => list[name](odd)).toThrow(`${name}: cannot order`);
  }
  expect(() => list.update([2, odd])).toThrow("update: cannot order");
  expect(() => list.remove(odd)).toThrow(ValueError);
  expect([list.contains(odd), list.includes(odd), list.count(odd), ...list]).toEqual([
    false,
    false,
    0,
    1,
    5,
  ]);
});

test("it rejects a string, a position that is not there, and an index for pop", () => {
  const list = new SortedList(["a"]);
  expect(() => list.update("bc")).toThrow("a string is one value");
  expect(() => list.removeAt(1)).toThrow(abc.IndexError);
  expect(() => list.pop(0)).toThrow("{ last }");
  expect([abc.isSequence(list), abc.isMutableSequence(list)]).toEqual([true, false]);
  list.update(list);
  expect([list.pop(), list.pop(), list.pop()]).toEqual(["a", "a", undefined]);
});

test("a change during iteration throws, and iterating a copy works", () => {
  const list = new SortedList([1, 1, 2]);
  for (const items of [list, list.reversed(), list.range(1)]) {
    expect(() => Array.from(items, (item) => list.add(item))).toThrow("iterate a copy: [...list]");
  }
  for (const item of [...list]) list.remove(item);
  expect(list.length).toBe(0);
});

test("an equals method that changes the list makes remove throw, and not take another item", () => {
  const list = new SortedList(players(1, 1, 1), byScore);
  const meddler = { score: 1, equals: () => list.removeAt(0) !== undefined };
  expect(() => list.remove(meddler)).toThrow("an equals method changed the collection");
  expect(ids(list)).toBe("1,2");
});

test("a subclass's add and removeAt see every change", () => {
  const log = [];
  class Logged extends SortedList {
    add(item) {
      log.push(`+${item}`);
      return super.add(item);
    }
    removeAt(index) {
      log.push(`-${this.at(index)}`);
      return super.removeAt(index);
    }
  }
  const list = new Logged([1, 2]).copy();
  list.update([3]);
  list.remove(1);
  list.pop();
  expect(log).toEqual(["+1", "+2", "+3", "-1", "-3"]);
});

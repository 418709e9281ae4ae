// `key` and `reverse` on the sorted set and mapping.
import { PriorityDict, SortedDict, SortedSet, STORED_KEY } from "collections-abc";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { upTo } from "./kinds.js";
import { heightOf } from "./tree-shape.js";

const half = (n) => n >> 1;
const caseless = { key: (text) => text.toLowerCase() };

test.each([
  [{ reverse: true }, (a, b) => b - a],
  [{ key: half }, (a, b) => half(a) - half(b)],
  [{ key: half, reverse: true }, (a, b) => half(b) - half(a)],
  [{ key: (n) => [half(n)], compare: ([a], [b]) => b - a }, (a, b) => half(b) - half(a)],
])("with %o, they agree with a sorted array on random operations", (options, compare) => {
  const [set, dict] = [new SortedSet([], options), new SortedDict([], options)];
  const model = [];
  const steps = fc.sample(fc.noBias(fc.tuple(fc.nat(9), fc.nat(999), fc.nat(999))), 3000);
  for (const [step, [action, key, stop]] of steps.entries()) {
    const before = model.filter(([each]) => compare(each, key) < 0).length;
    const has = before < model.length && compare(model[before][0], key) === 0;
    if (step % 50 === 0) {
      const within = model.filter(([each]) => compare(each, key) >= 0 && compare(each, stop) < 0);
      const [floor, ceiling] = [model[before + has - 1], model[before]];
      const keys = model.map(([each]) => each);
      expect([
        [set.has(key), set.bisectLeft(key), set.bisectRight(key), set.floor(key), set.ceiling(key)],
        [dict.get(key), dict.floor(key), dict.ceiling(key), dict.last()],
        [set, set.toJSON(), dict, dict.range(key, stop)].map((each) => [...each].join()),
        [new SortedSet(keys, options), new SortedDict(dict.toJSON(), options)].map(JSON.stringify),
      ]).toEqual([
        [has, before, before + has, floor?.[0], ceiling?.[0]],
        [has ? ceiling[1] : undefined, floor, ceiling, model.at(-1)],
        [keys, keys, model, within].map((each) => each.join()),
        [keys, model].map(JSON.stringify),
      ]);
      for (const each of [set, dict]) heightOf(each.tree.root);
    }
    if (action < (step < 1200 ? 9 : 1)) {
      set.add(key);
      dict.set(key, step);
      model.splice(before, has, [has ? model[before][0] : key, step]);
    } else {
      expect([set.delete(key), dict.delete(key)]).toEqual([has, has]);
      model.splice(before, has);
    }
  }
});

test("the first spelling of a key stays, and key is called once for each", () => {
  const key = vi.fn(caseless.key);
  const set = new SortedSet(["a", "B", "b", "A", "c"], { key });
  expect(key.mock.calls.flat()).toEqual(["a", "B", "b", "A", "c"]);
  expect([[...set], set[STORED_KEY]("b")]).toEqual([["a", "B", "c"], "B"]);
});

test("operators and copies keep key and reverse", () => {
  const set = new SortedSet(["a", "B", "c"], { ...caseless, reverse: true });
  const results = [set.or(["b", "D"]), set.sub(["A"]), set.xor(["C", "D"]), set.copy()];
  expect(results.map((it) => [...it.add("b")].join(""))).toEqual(["DcBa", "cB", "DBa", "cBa"]);
  expect([set.and(["b", "C"]).size, set.isSupersetOf(new Set(["A", "b", "C"]))]).toEqual([2, true]);
});

test("and gives the same members whichever side is larger, and whatever the other side is", () => {
  const set = new SortedSet(upTo(100), { reverse: true });
  for (const values of [[7, 200, 9, 7], upTo(300).map((n) => 3 * n)]) {
    const shared = [...set].filter((n) => values.includes(n));
    for (const other of [values, values.values(), new Set(values), new SortedSet(values)]) {
      expect([...set.and(other)]).toEqual(shared);
    }
  }
  const tags = new SortedSet(["a", "B"], caseless);
  expect([...tags.and(tags.sub(["a", "b"]).or(["b", "c"]))]).toEqual(["B"]);
});

test("two sets with different keys do not pass for having one key equality", () => {
  const tens = { key: (n) => Math.floor(n / 10) };
  const [coarse, fine] = [new SortedSet([11], tens), new SortedSet([11, 12], { key: (n) => n })];
  const byCompare = new SortedSet([11], { compare: (a, b) => tens.key(a) - tens.key(b) });
  const answers = (set) => [set.isSupersetOf(fine), fine.isSubsetOf(set), [...fine.sub(set)]];
  expect(answers(coarse)).toEqual(answers(byCompare));
  expect(coarse.isSupersetOf(fine)).toBe(true);
});

test("an iterator goes on from its last key after a change", () => {
  const set = new SortedSet(["a", "B", "c", "D"], { ...caseless, reverse: true });
  const seen = [];
  for (const member of set) {
    seen.push(member);
    if (member === "c") set.delete("b");
  }
  expect(seen).toEqual(["D", "c", "a"]);
});

test("popping a key that has changed throws, so a loop that drains ends", () => {
  const item = { n: 1, hashCode: () => item.n, equals: (other) => other === item };
  const byN = { key: ({ n }) => n };
  const [set, dict] = [new SortedSet([item], byN), new SortedDict([[item, 0]], byN)];
  const queue = new PriorityDict([[item, 0]]);
  item.n = 2;
  for (const pop of [() => set.pop(), () => dict.popItem()]) {
    expect(pop).toThrow("it has changed since it was added");
  }
  // A queue still finds the very object that it holds.
  expect([queue.popItem(), queue.size]).toEqual([[item, 0], 0]);
});

test("a failed update changes nothing", () => {
  const set = new SortedSet([{ n: 1 }], { key: ({ n }) => n });
  for (const odd of [null, { n: "2" }, {}])
    expect(() => set.update([{ n: 2 }, odd])).toThrow(TypeError);
  expect([...set]).toEqual([{ n: 1 }]);
});

test("numbers and bigints are ordered together, and 3 and 3n stay two keys, as in a Set", () => {
  const numbers = upTo(300);
  const mixed = numbers.flatMap((n) => [n, BigInt(n)]);
  const set = new SortedSet(numbers);
  expect([set.has(3n), set.floor(3n), set.ceiling(3n), [...set.range(3n, 5n)]]).toEqual([
    false,
    3,
    3,
    [3, 4],
  ]);
  set.update(mixed.toReversed());
  expect([[...set], [...new SortedSet(mixed)]]).toEqual([mixed, mixed]);
  const seen = [];
  for (const member of set) seen.push(set.has(member) && set.delete(member) && member);
  expect([seen, set.size]).toEqual([mixed, 0]);
});

test("a subclass's add sees every member, and its iterate decides toJSON", () => {
  class Doubled extends SortedSet {
    add(n) {
      return super.add(2 * n);
    }
    iterate() {
      return this.reversed();
    }
  }
  expect(new Doubled([1, 2]).toJSON()).toEqual([4, 2]);
});

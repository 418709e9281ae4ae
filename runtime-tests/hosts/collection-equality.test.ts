import { Counter, Deque, OrderedDict, OrderedSet, tuple, valuesView } from "collections-abc";
import { collectionEquality } from "collections-abc/testing";
import { expect as jestExpect } from "expect";
import fc from "fast-check";
import { beforeAll, describe, test, vi, expect as vitestExpect } from "vitest";
import { Id, List, Members, Table } from "../mixins/minimal.js";
import { MixedList } from "../testing/mixed.js";

/** A deque of `items` whose first item is `offset` slots into its buffer. */
function laidOut(items, offset) {
  const deque = new Deque(Array(offset).fill("gone"));
  deque.push(...items);
  for (let n = 0; n < offset; n++) deque.shift();
  return deque;
}

// The two runners keep their testers under one global symbol, so this must come before either.
test("without the tester, both runners see the layout", () => {
  for (const expect of [vitestExpect, jestExpect]) {
    expect(laidOut([1, 2], 3)).not.toEqual(laidOut([1, 2], 0));
  }
});

describe.each([
  ["vitest", vitestExpect],
  ["Jest", jestExpect],
])("under %s", (_, expect) => {
  beforeAll(() => expect.addEqualityTesters([collectionEquality]));

  test("deques are equal exactly when their items are, whatever their layout", () => {
    const items = fc.array(fc.constantFrom(1, "1", undefined, Number.NaN), { maxLength: 3 });
    const deque = fc.tuple(items, fc.nat(20));
    fc.assert(
      fc.property(deque, deque, ([ours, ourOffset], [theirs, theirOffset]) => {
        const subject = laidOut(ours, ourOffset);
        expect({ subject }).toStrictEqual({ subject: laidOut(ours, theirOffset) });
        const same = ours.length === theirs.length && ours.every((x, n) => Object.is(x, theirs[n]));
        (same ? expect(subject) : expect(subject).not).toEqual(laidOut(theirs, theirOffset));
      }),
    );
  });

  test("items are compared as the runner compares them", () => {
    expect(laidOut([{ id: 1 }, laidOut([2], 5)], 3)).toEqual(
      new Deque([{ id: expect.any(Number) }, new Deque([2])]),
    );
    expect(new Deque([{ id: 1 }])).not.toEqual(new Deque([{ id: 2 }]));
  });

  test.each([
    ["a sequence's item", (item) => new Deque([item])],
    ["a set's member", (item) => new OrderedSet([item])],
    ["a member of a set with no order", (item) => new Members([1, item])],
    ["a mapping's key", (item) => new Counter([item])],
    ["a mapping's value", (item) => new OrderedDict([["a", item]])],
    ["an item deep inside", (item) => [new Deque([{ inner: [new List([item])] }])]],
  ])("toStrictEqual is strict about %s, and toEqual is not", (_, holding) => {
    for (const [ours, theirs] of [
      [() => ({ id: undefined }), () => ({})],
      [() => new Id(1), () => ({ id: 1 })],
      [() => Array(1), () => [undefined]],
    ]) {
      expect(holding(ours())).toEqual(holding(theirs()));
      expect(holding(ours())).toStrictEqual(holding(ours()));
      expect(holding(ours())).not.toStrictEqual(holding(theirs()));
      expect(holding(theirs())).not.toStrictEqual(holding(ours()));
    }
  });

  test("the other matchers stay lenient", () => {
    const [ours, theirs] = [new Deque([{ id: undefined }]), new Deque([{}])];
    expect([ours]).toContainEqual(theirs);
    expect({ ours }).toHaveProperty("ours", theirs);
    expect({ ours }).toMatchObject({ ours: theirs });
  });

  test("a class with a base mixed in is compared by its items too", () => {
    const [ours, theirs] = [new MixedList([1]), new MixedList([1])];
    ours.on("change", () => {});
    expect(ours).toEqual(theirs);
    expect(ours).not.toEqual(new MixedList([2]));
  });

  test("so are collections from another copy of the library", async () => {
    vi.resetModules();
    const { Deque: Other } = await import("collections-abc");
    const moved = new Other([0, 1]);
    moved.shift();
    vitestExpect(Other).not.toBe(Deque);
    expect(moved).toEqual(new Other([1]));
  });

  test("collections of two classes differ, and so do ours and a built-in", () => {
    expect(new Deque([1])).not.toEqual(new List([1]));
    expect(new Deque([1])).not.toEqual([1]);
    expect(new Set([1])).not.toEqual(new Members([1]));
  });

  test("order counts in ordered and in plain collections, and not in those like a Map or a Set", () => {
    const [ab, ba] = [Object.entries({ a: 1, b: 2 }), Object.entries({ b: 2, a: 1 })];
    expect(new OrderedDict(ab)).not.toEqual(new OrderedDict(ba));
    expect(new OrderedSet([1, 2])).not.toEqual(new OrderedSet([2, 1]));
    expect(valuesView(new Map(ab))).not.toEqual(valuesView(new Map(ba)));
    expect(new Table(ab)).toEqual(new Table(ba));
    expect(new Members([1, 2])).toEqual(new Members([2, 1]));
    expect(new Counter([tuple(1), "a", "a"])).toEqual(new Counter(["a", tuple(1), "a"]));
  });

  test("sets and mappings with other contents differ", () => {
    expect(new Counter(["a", "b", "b"])).not.toEqual(new Counter(["a", "a", "b"]));
    expect(new Table([["a", undefined]])).not.toEqual(new Table([["b", undefined]]));
    expect(new Members([[1], [1], [2]])).not.toEqual(new Members([[1], [2], [2]]));
  });

  test("a matcher that fits many members takes the one that is left", () => {
    const wanted = () => new Members([expect.any(Number), expect.closeTo(1)]);
    expect(new Members([1, 2])).toEqual(wanted());
    expect(new Members([3, 2])).not.toEqual(wanted());
  });

  test("collections that hold themselves are compared", () => {
    const loop = (item, offset) => {
      const deque = laidOut([item], offset);
      deque.push({ deque });
      return deque;
    };
    expect(loop(1, 0)).toEqual(loop(1, 4));
    expect(loop(1, 0)).not.toEqual(loop(2, 0));
  });

  test("everything else is left to the runner", () => {
    expect(new Map([[1, { a: undefined }]])).toEqual(new Map([[1, {}]]));
    expect(tuple(1, [2])).toEqual(tuple(1, [2]));
    expect(new Deque([1])).toMatchObject({ length: 1 });
  });
});

test("large sets in opposite orders take one comparison a member", () => {
  const numbers = [...Array(1000).keys()];
  let comparisons = 0;
  const runner = { equals: (a, b) => ++comparisons > 0 && a === b };
  const [ours, theirs] = [new Members(numbers), new Members(numbers.toReversed())];
  vitestExpect(collectionEquality.call(runner, ours, theirs, [])).toBe(true);
  vitestExpect(comparisons).toBe(1000);
});

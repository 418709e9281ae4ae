import { equals, KeyError, OrderedDict, OrderedSet, tuple, ValueError } from "collections-abc";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const abc = () => new OrderedDict({ a: 1, b: 2, c: 3 });
const order = (collection) => [...collection.keys()].join("");

test("positional methods agree with an array of entries", () => {
  const [key, index] = [fc.nat(9), fc.integer({ min: -12, max: 12 })];
  const step = fc.tuple(fc.nat(5), key, key, index, index);
  const property = fc.property(fc.array(step, { size: "medium" }), (steps) => {
    const dict = new OrderedDict();
    let model = [];
    const find = (wanted) => model.findIndex(([each]) => each === wanted);
    const without = (unwanted) => model.filter(([each]) => each !== unwanted);
    for (const [action, a, b, i, j] of steps) {
      if (action <= 1) {
        dict.insertAt(i, a, b);
        model = without(a).toSpliced(i, 0, [a, b]);
      } else if (action === 2) {
        dict.delete(a);
        model = without(a);
      } else if (action === 3) {
        dict.reverse();
        model.reverse();
      } else if (action === 4) {
        dict.sort((x, y) => x[1] - y[1]);
        model.sort((x, y) => x[1] - y[1]);
      } else if (find(a) >= 0 && find(b) < 0) {
        dict.rename(a, b);
        model[find(a)][0] = b;
      }
      expect([[...dict], [...dict.reversed()], [...dict.slice(i, j)]]).toEqual([
        model,
        model.toReversed(),
        model.slice(i, j),
      ]);
      expect([dict.entryAt(i), dict.indexOfKey(a), dict.first(), dict.last()]).toEqual([
        model.at(i),
        find(a),
        model[0],
        model.at(-1),
      ]);
    }
  });
  fc.assert(property, { numRuns: 50 });
});

test("entries move to either end and leave from either, the last by default", () => {
  const dict = abc();
  dict.moveToEnd("a", {});
  dict.moveToEnd("c", { last: false });
  dict.set("b", 9);
  expect(order(dict)).toBe("cba");
  expect([dict.popItem(), dict.popItem({ last: false }), dict.popItem({ last: true })]).toEqual([
    ["a", 1],
    ["c", 3],
    ["b", 9],
  ]);
  expect(() => dict.popItem()).toThrow(KeyError);
});

test("reorder puts the given keys first, and sort defaults to the order of keys", () => {
  expect(order(abc().reorder(["c", "b", "c"]))).toBe("cba");
  expect(order(abc().reorder(["b"]))).toBe("bac");
  expect(order(OrderedDict.fromKeys([10, 9, 1]).sort())).toBe("1910");
});

test("rename frees the old key, and takes the entry's own key as no change", () => {
  const dict = new OrderedDict([[tuple(1), "a"]]);
  dict.rename(tuple(1), tuple(1));
  dict.rename(tuple(1), tuple(2));
  expect([dict.has(tuple(1)), dict.get(tuple(2)), dict.size]).toEqual([false, "a", 1]);
});

test.each([
  [(it) => it.moveToEnd("z"), KeyError, 'moveToEnd: "z" is not there'],
  [(it) => it.moveToEnd("a", false), TypeError, "needs { last } as its options, got false"],
  [(it) => it.popItem({ first: true }), TypeError, 'no option but last, got "first"'],
  [(it) => it.popItem({ last: 0 }), TypeError, "true or false as last, got 0"],
  [(it) => it.popItem(null), TypeError, "got null"],
  [(it) => it.rename("z", "y"), KeyError, '"z" is not there'],
  [(it) => it.rename("a", "b"), ValueError, '"b" is there already'],
  [(it) => it.rename("a", tuple([])), TypeError, "a hashable value"],
  [(it) => it.reorder(["c", "z"]), KeyError, 'reorder: "z" is not there'],
  [(it) => it.reorder("cb"), TypeError, "[...text]"],
  [(it) => it.insertAt(0.5, "z", 0), TypeError, "a whole number"],
  [(it) => it.sort(() => NaN), TypeError, "compare as NaN"],
  [(it) => it.sort(([a], [b]) => a > b), TypeError, "compare as true"],
  [(it) => it.sort("key"), TypeError, "a function as compare"],
  [() => new OrderedDict([["a"]]), TypeError, "OrderedDict: needs a [key, value] pair as entry 0"],
  [() => OrderedDict.fromKeys("ab"), TypeError, "[...text]"],
])("%s is refused, and changes nothing", (attempt, kind, message) => {
  const dict = abc();
  expect(() => attempt(dict)).toThrow(kind);
  expect(() => attempt(dict)).toThrow(message);
  expect([...dict]).toEqual([...abc()]);
});

test("equals minds order only against another OrderedDict, at any depth", () => {
  const backwards = abc().reverse();
  expect(
    [abc(), backwards, new Map(backwards), abc().slice(1)].map((it) => abc().equals(it)),
  ).toEqual([true, false, true, false]);
  expect([equals([abc()], [abc()]), equals([abc()], [backwards])]).toEqual([true, false]);
  const nest = () => {
    let dict = new OrderedDict();
    for (let depth = 0; depth < 10_000; depth++) dict = new OrderedDict({ dict });
    return dict;
  };
  expect(nest().equals(nest())).toBe(true);
});

test("a subclass's set and delete are reached, and its copies need no constructor", () => {
  class Cache extends OrderedDict {
    evicted = [];
    constructor(capacity) {
      super();
      this.capacity = capacity;
    }
    set(key, value) {
      super.set(key, value);
      if (this.size > this.capacity) this.popItem({ last: false });
      return this;
    }
    delete(key) {
      this.evicted.push(key);
      return super.delete(key);
    }
  }
  const cache = new Cache(2);
  cache.update({ a: 1, b: 2, c: 3 });
  cache.getOrInsert("d", 4);
  cache.insertAt(0, "e", 5);
  expect([order(cache), cache.evicted]).toEqual(["ed", ["a", "b", "c"]]);
  for (const copy of [cache.copy(), cache.slice()]) {
    expect([copy.constructor, order(copy.set("f", 6))]).toEqual([Cache, "df"]);
  }
  expect(order(cache)).toBe("ed");
});

describe("OrderedSet", () => {
  test("members move to either end and leave from either, the last by default", () => {
    const set = new OrderedSet([..."abcd"]);
    set.moveToEnd("a");
    set.moveToEnd("d", { last: false });
    set.add("b");
    expect([order(set), set.first(), set.last()]).toEqual(["dbca", "d", "a"]);
    expect([set.pop(), set.pop({ last: false }), ...set.reversed()]).toEqual([..."adcb"]);
  });

  test("an empty one has no ends", () => {
    const set = new OrderedSet();
    expect([set.first(), set.last()]).toEqual([undefined, undefined]);
    expect(() => set.pop()).toThrow(KeyError);
    expect(() => set.moveToEnd("a")).toThrow(KeyError);
    expect(set.add(undefined).pop()).toBeUndefined();
  });
});

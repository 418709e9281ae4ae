import { Counter, equals, tuple } from "collections-abc";
import fc from "fast-check";
import { expect, test } from "vitest";

const counts = (counter) => Object.fromEntries(counter);

test("it counts an iterable, and takes the counts of a mapping or a plain object", () => {
  const sources = [[..."aba"], [..."aba"].values(), { a: 2, b: 1 }, new Counter({ a: 2, b: 1 })];
  for (const source of [...sources, new Map(sources[3])]) {
    expect(counts(new Counter(source))).toEqual({ a: 2, b: 1 });
  }
  expect([...new Counter([tuple("a", "b"), tuple("a", "b")])]).toEqual([[tuple("a", "b"), 2]]);
  expect(counts(Counter.fromEntries([..."aa"].map((item) => [item, 2])))).toEqual({ a: 4 });
});

test("an absent item counts 0, and is not inserted by asking", () => {
  const counter = new Counter();
  expect([counter.getItem("a"), counter.get("a"), counter.size]).toEqual([0, undefined, 0]);
  counter.subtract(["a"]);
  counter.subtract({ b: 0, c: 2 });
  expect([counts(counter), counter.total()]).toEqual([{ a: -1, b: 0, c: -2 }, -3]);
  expect([counter.increment("a"), counter.increment("z", 0.5)]).toEqual([0, 0.5]);
});

test("it may be its own argument", () => {
  const counter = new Counter({ a: 2 });
  counter.update(counter);
  counter.update(counter.elements());
  expect(counts(counter)).toEqual({ a: 8 });
  counter.subtract(counter);
  expect(counts(counter)).toEqual({ a: 0 });
});

test("mostCommon is the start of a stable sort", () => {
  const values = fc.array(fc.integer({ min: -3, max: 6 }), { maxLength: 60, size: "max" });
  const property = fc.property(values, fc.nat(12), (list, limit) => {
    const sorted = [...list.entries()].sort((a, b) => b[1] - a[1]);
    const counter = Counter.fromEntries(list.entries());
    expect(counter.mostCommon(limit)).toEqual(sorted.slice(0, limit));
    expect(counter.mostCommon()).toEqual(sorted);
  });
  fc.assert(property);
});

test("the operators keep positive counts only, and change neither side", () => {
  const [a, b] = [new Counter({ x: 3, y: 1, n: -2 }), new Counter({ y: 2, z: 1, m: -1 })];
  expect([a.plus(b), a.minus(b), a.and(b), a.or(new Map(b))].map(counts)).toEqual([
    { x: 3, y: 3, z: 1 },
    { x: 3, m: 1 },
    { y: 1 },
    { x: 3, y: 2, z: 1 },
  ]);
  expect([a.total(), b.total()]).toEqual([2, 2]);
});

test("between counters, and only there, a count of 0 is no count", () => {
  const zero = new Counter({ a: 1, b: 0 });
  const others = [new Counter(["a"]), new Counter(["a", "c"]), new Map([["a", 1]]), new Map(zero)];
  expect(others.map((other) => equals([zero], [other]))).toEqual([true, false, false, true]);
});

test.each([
  [() => new Counter("abc"), "[...text]"],
  [(it) => it.update("abc"), "[...text]"],
  [(it) => it.update(7), "update: needs items to count, or a mapping or plain object of counts"],
  [
    (it) => it.update({ a: 1, b: "2" }),
    'update: needs a finite number as the count of "b", got "2"',
  ],
  [(it) => it.subtract({ a: 1, b: NaN }), "subtract: needs a finite number"],
  [(it) => it.increment("a", null), "increment: needs a finite number"],
  [(it) => it.set("a", Infinity), "set: needs a finite number"],
  [(it) => it.plus(["a"]), "plus: needs a mapping"],
  [(it) => it.mostCommon(-1), "needs a whole number from 0 as the limit"],
  [() => Counter.fromEntries(["ab"]), "a [key, value] pair"],
  [() => [...new Counter({ a: 0.5 }).elements()], 'a whole number as the count of "a"'],
])("%s is refused, and changes nothing", (attempt, message) => {
  const counter = new Counter(["a"]);
  expect(() => attempt(counter)).toThrow(message);
  expect(counts(counter)).toEqual({ a: 1 });
});

test("a subclass's get and set are reached by all counting", () => {
  class Caseless extends Counter {
    get(word) {
      return super.get(word.toLowerCase());
    }
    set(word, count) {
      return super.set(word.toLowerCase(), count);
    }
  }
  const counter = new Caseless(["A", "a"]);
  counter.update(["A", "a", "B"]);
  counter.subtract({ A: 1 });
  counter.increment("B");
  expect(counts(counter)).toEqual({ a: 3, b: 2 });
  const sum = counter.plus(new Counter(["A", "a"]));
  expect([sum.constructor, counts(sum)]).toEqual([Caseless, { a: 5, b: 2 }]);
});

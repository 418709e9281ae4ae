import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ATOMIC, ExhaustedError, flatten, isReiterable, REITERABLE } from "collections-abc";
import {
  alwaysIterable,
  borrow,
  count,
  map,
  once,
  take,
  tee,
  toReiterable,
} from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { caught, generate, oneShotProbe, pull, start } from "./probe.js";

describe("toReiterable", () => {
  test("returns a reiterable as it is, and rejects a string", () => {
    const items = [1];
    expect(toReiterable(items)).toBe(items);
    expect(() => toReiterable("ab")).toThrow("[...text]");
  });

  test("pulls each item once, when first needed, and keeps the source open for later iterations", () => {
    const source = oneShotProbe();
    const cached = toReiterable(source);
    expect(source.pulls).toBe(0);
    expect([...take(cached, 2), ...take(cached, 1), ...take(cached, 3)]).toEqual([
      1, 2, 1, 1, 2, 3,
    ]);
    expect(source).toMatchObject({ pulls: 3, closes: 0 });
  });

  test.each([new Error("broken"), undefined])(
    "throws the source's %o on every iteration",
    (error) => {
      const cached = toReiterable(
        (function* () {
          yield 1;
          throw error;
        })(),
      );
      for (const iterator of [start(cached), start(cached)]) {
        expect(pull(iterator, 1)).toEqual([1]);
        expect(() => iterator.next()).toThrow();
        expect(caught(() => [...cached])).toBe(error);
      }
    },
  );

  test("lets a source read what it has given, but not what it is about to", () => {
    const powers = toReiterable(
      (function* () {
        yield 1;
        expect(() => [...powers]).toThrow("already being read");
        for (const power of powers) yield power * 2;
      })(),
    );
    expect([...take(powers, 4)]).toEqual([1, 2, 4, 8]);
  });
});

test("once allows one iteration, even over a reiterable", () => {
  const items = once([1, 2]);
  expect(isReiterable(items)).toBe(false);
  expect([...items]).toEqual([1, 2]);
  expect(() => [...items]).toThrow(ExhaustedError);
});

describe("borrow", () => {
  const stream = (source) => ({ [REITERABLE]: false, [Symbol.iterator]: () => source });

  describe.each([
    ["an iterator", (source) => source],
    ["a one-shot result", (source) => map(source, (n) => n)],
    ["a branded stream", stream],
  ])("of %s", (_, wrap) => {
    test.each([
      [
        "a loop",
        (rest) => {
          const [first] = rest;
          return first;
        },
      ],
      ["another function", (rest) => [...take(rest, 1)][0]],
    ])("leaves it open, for %s to go on and close it", (_, readOne) => {
      const source = oneShotProbe();
      const rest = wrap(source);
      const [first] = borrow(rest);
      expect([first, ...take(borrow(rest), 2)]).toEqual([1, 2, 3]);
      expect(source).toMatchObject({ pulls: 3, closes: 0 });
      expect(readOne(rest)).toBe(4);
      expect(source.closes).toBe(1);
    });
  });

  test("does not give a one-shot result a second iteration", () => {
    const rest = once([1, 2]);
    expect([...take(borrow(rest), 1), ...rest]).toEqual([1, 2]);
    expect(() => [...rest]).toThrow(ExhaustedError);
    expect(() => [...borrow(rest)]).toThrow(ExhaustedError);
  });

  test("can be repeated any number of times, on a result of flatten too", () => {
    const numbers = flatten(start(count()));
    for (let n = 0; n < 20_000; n++) start(borrow(numbers)).next();
    expect([...take(numbers, 1)]).toEqual([20_000]);
  });

  test("is the fix that a second reader of an iterator is told of", () => {
    const numbers = [1, 2].values();
    expect([...take(numbers, 1)]).toEqual([1]);
    expect(() => [...take(numbers, 1)]).toThrow("borrow(input)");
  });
});

describe("tee", () => {
  test("gives every reader every item in any order of reading, and pulls each once", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(2), { size: "medium" }), (turns) => {
        const source = oneShotProbe();
        const iterators = tee(source, 3).map(start);
        const seen = [0, 0, 0];
        for (const reader of turns) expect(iterators[reader].next().value).toBe(++seen[reader]);
        expect(source.pulls).toBe(Math.max(...seen));
      }),
    );
  });

  test("closes the source with the last reader", () => {
    const source = oneShotProbe();
    const [a, b] = tee(source);
    expect([...take(a, 2)]).toEqual([1, 2]);
    expect(source.closes).toBe(0);
    expect([...take(b, 3)]).toEqual([1, 2, 3]);
    expect(source.closes).toBe(1);
  });

  test("throws the source's error to each reader, after the items before it", () => {
    for (const iterator of tee(oneShotProbe(undefined, { failAt: 3 })).map(start)) {
      expect(pull(iterator, 2)).toEqual([1, 2]);
      expect(() => iterator.next()).toThrow("next failed");
    }
  });

  test("keeps only what its slowest open reader has not seen", async () => {
    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc");
    const made = [];
    const kept = async () => {
      await setImmediate();
      collectGarbage();
      return made.flatMap((reference) => reference.deref()?.n ?? []);
    };
    const skip = (iterator, items) => void pull(iterator, items);
    const readers = tee(once(map(count(), (n) => made[made.push(new WeakRef({ n })) - 1].deref())));
    const [fast, slow] = readers.map(start);

    skip(fast, 5);
    skip(slow, 3);
    expect(await kept()).toEqual([3, 4]);
    slow.return();
    skip(fast, 5);
    expect(await kept()).toEqual([]);
    // The results are still in use, so it is not their collection that freed the items.
    expect(readers.map(isReiterable)).toEqual([false, false]);
    expect([fast.next().value, slow.next().done]).toEqual([{ n: 10 }, true]);
  });

  test("makes any number of readers", () => {
    expect([tee(generate(), 0).length, tee([], 0).length, tee([], 3).length]).toEqual([0, 0, 3]);
  });
});

describe("alwaysIterable", () => {
  const path = Object.assign(["usr", "bin"], { [ATOMIC]: true });

  test.each(["ab", "", 0, false, { length: 2 }, Uint8Array.of(1, 2), path].map((one) => [one]))(
    "%o is one value",
    (value) => {
      expect([...alwaysIterable(value)]).toEqual([value]);
    },
  );

  test("null and undefined are none, and other iterables are many", () => {
    expect([...alwaysIterable(null), ...alwaysIterable(undefined)]).toEqual([]);
    expect([...alwaysIterable(new Set([["a"], null]))]).toEqual([["a"], null]);
  });
});

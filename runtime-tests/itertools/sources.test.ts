import { inspect } from "node:util";
import {
  count as countOf,
  ExhaustedError,
  equals,
  index,
  isSequence,
  reversed,
  ValueError,
} from "collections-abc";
import { count, cycle, range, reiterable, repeat, take } from "collections-abc/itertools";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { caught, generate, oneShotProbe, probe, pull, start } from "./probe.js";

describe("range", () => {
  const small = fc.integer({ min: -9, max: 9 });
  const bounds = fc.tuple(
    small,
    small,
    small.filter((step) => step !== 0),
  );
  const byLoop = (from, stop, step) => {
    const items = [];
    for (let n = from; step > 0 ? n < stop : n > stop; n += step) items.push(n);
    return items;
  };
  const outcome = (call) => caught(call)?.name ?? call();

  test("answers as the array of its items does", () => {
    const values = fc.oneof(small, fc.constantFrom(0.5, -0, NaN, Infinity, "1", 1n, null));
    fc.assert(
      fc.property(bounds, values, small, small, (args, value, from, to) => {
        const [numbers, array] = [range(...args), byLoop(...args)];
        expect([...numbers]).toEqual(array);
        expect([...reversed(numbers)]).toEqual(array.toReversed());
        expect(numbers.length).toBe(array.length);
        expect(numbers.at(from)).toBe(array.at(from));
        expect(numbers.contains(value)).toBe(array.includes(value));
        expect(numbers.includes(value, from)).toBe(array.includes(value, from));
        expect(numbers.count(value)).toBe(countOf(array, value));
        expect(outcome(() => numbers.index(value, from, to))).toBe(
          outcome(() => index(array, value, from, to)),
        );
        expect(equals(numbers, array)).toBe(true);
      }),
      { numRuns: 1000 },
    );
  });

  test("equals another range with the same items", () => {
    fc.assert(
      fc.property(bounds, bounds, (a, b) => {
        expect(equals(range(...a), range(...b))).toBe(equals(byLoop(...a), byLoop(...b)));
      }),
    );
    expect(equals(range(0, 4, 2), range(0, 2))).toBe(false);
    expect(equals(range(3, 4, 7), range(3, 2, -1))).toBe(true);
  });

  test("is a sequence that answers without going through its items", () => {
    const huge = range(1, Number.MAX_SAFE_INTEGER, 3);
    const last = Number.MAX_SAFE_INTEGER - 3;
    expect(isSequence(huge)).toBe(true);
    expect([huge.length, huge.at(-1)]).toEqual([3002399751580330, last]);
    expect([huge.contains(last), huge.contains(last - 1), huge.includes(last)]).toEqual([
      true,
      false,
      true,
    ]);
    expect([huge.index(last), index(huge, last), countOf(huge, last)]).toEqual([
      huge.length - 1,
      huge.length - 1,
      1,
    ]);
    expect(equals(huge, range(1, last + 1, 3))).toBe(true);
  });

  test("starts at 0 by default, has no -0, and prints", () => {
    expect([...range(2), ...range(-2), ...range(-0, -1, -1)]).toEqual([0, 1, 0]);
    expect(inspect(range(3))).toBe("Range(3) [ 0, 1, 2 ]");
  });

  test("rejects what it cannot count exactly", () => {
    for (const args of [
      [],
      [1.5],
      [NaN],
      [Infinity],
      [2 ** 53],
      ["3"],
      [1, undefined],
      [0, 1, 0.5],
    ]) {
      expect(() => range(...args)).toThrow(/^range: needs a whole number/);
    }
    expect(() => range(0, 1, 0)).toThrow(ValueError);
    expect(() => range(-(2 ** 52), 2 ** 52 + 1)).toThrow("too far apart");
  });
});

describe("count", () => {
  test.each([
    [[], [0, 1, 2]],
    [
      [5, -2],
      [5, 3, 1],
    ],
    [
      [0.5, 0.25],
      [0.5, 0.75, 1],
    ],
    [
      [7, 0],
      [7, 7, 7],
    ],
    [[2n ** 64n], [2n ** 64n, 2n ** 64n + 1n, 2n ** 64n + 2n]],
    [
      [0n, -3n],
      [0n, -3n, -6n],
    ],
  ])("counts from %o", (args, items) => {
    expect([...take(count(...args), 3)]).toEqual(items);
  });

  test.each([[1n, 1], [1, 1n], [NaN], [0, Infinity], ["1"], [null]])(
    "rejects %o, %o",
    (...args) => {
      expect(() => count(...args)).toThrow(/^count: needs two finite numbers or two bigints/);
    },
  );

  test.each([1, -1])("throws rather than repeat a number, in direction %i", (sign) => {
    const iterator = start(count(sign * Number.MAX_SAFE_INTEGER, sign));
    expect(pull(iterator, 1)).toEqual([sign * Number.MAX_SAFE_INTEGER]);
    expect(() => iterator.next()).toThrow(/use bigints/);
  });
});

test("repeat is endless by default, and a string is one value", () => {
  expect([...take(repeat("ab"), 2), ...repeat("c", 0)]).toEqual(["ab", "ab"]);
});

describe("cycle", () => {
  test("stores nothing for a reiterable: each lap sees it as it is then", () => {
    const items = [1, 2];
    const iterator = start(cycle(items));
    expect(pull(iterator, 2)).toEqual([1, 2]);
    items[0] = 9;
    expect(pull(iterator, 2)).toEqual([9, 2]);
    items.length = 0;
    expect(iterator.next().done).toBe(true);
  });

  test("reads a one-shot source once", () => {
    const source = oneShotProbe([1, 2]);
    expect([...take(cycle(source), 7)]).toEqual([1, 2, 1, 2, 1, 2, 1]);
    expect(source.pulls).toBe(3);
  });

  test("of an empty source is empty", () => {
    expect([...cycle([]), ...cycle(generate())]).toEqual([]);
  });
});

describe("reiterable", () => {
  test("calls the function for each iteration, and closes what it returned on early exit", () => {
    const made = [];
    const numbers = reiterable(() => made[made.push(oneShotProbe()) - 1]);
    expect(made).toEqual([]);
    expect([...take(numbers, 1), ...take(numbers, 2)]).toEqual([1, 1, 2]);
    expect(made.map((source) => source.closes)).toEqual([1, 1]);
  });

  test("throws if the function returns the same iterator again", () => {
    const only = generate(1);
    const numbers = reiterable(() => only);
    expect([...numbers]).toEqual([1]);
    expect(() => [...numbers]).toThrow(ExhaustedError);
  });

  test("rejects a generator for the function, and an argument that one iteration would use up", () => {
    expect(() => reiterable(generate())).toThrow("needs a function as generate");
    expect(() => reiterable(generate, 1, generate())).toThrow("toReiterable(it)");
    expect([...reiterable(generate, "ab", probe())]).toHaveLength(2);
  });

  test.each([() => "ab", () => {}, async function* () {}])("rejects what %o returns", (make) => {
    expect(() => [...reiterable(make)]).toThrow("needs generate to return an iterable");
  });
});

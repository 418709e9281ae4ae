import { isDeepStrictEqual } from "node:util";
import { Counter, Deque, OrderedSet, tuple } from "collections-abc";
import { collectionEquality } from "collections-abc/testing";
import { expect as jestExpect } from "expect";
import _ from "lodash";
import { beforeAll, describe, expect, test } from "vitest";
import { every, only } from "./every-container.js";

/** Whether `assertion` holds. A crash while the diff is drawn is neither yes nor no. */
function passes(assertion) {
  try {
    assertion();
    return true;
  } catch (error) {
    if (error.matcherResult || error.name === "AssertionError") return false;
    throw error;
  }
}

const toEqualOf = (runner) => (actual, expected) => passes(() => runner(actual).toEqual(expected));
const jestEquals = toEqualOf(jestExpect);

describe.each([
  ["Jest's toEqual", jestEquals],
  ["vitest's toEqual", toEqualOf(expect)],
  ["deepStrictEqual", isDeepStrictEqual],
  ["lodash's isEqual", _.isEqual],
])("%s", (_name, same) => {
  test.each(every)("tells apart the contents of a $name", ({ of }) => {
    const others = [["a", "b"], ["a", "c"], ["a"], []];
    expect(others.map((keys) => same(of(["a", "b"]), of(keys)))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("fails on equal contents with different histories, unless they are spread", () => {
    const [moved, fresh] = [new Deque([1, 2]), new Deque([2])];
    moved.shift();
    expect([same(moved, fresh), same([...moved], [...fresh])]).toEqual([false, true]);
  });
});

describe("deepStrictEqual of a result Set that holds tuples", () => {
  const result = new OrderedSet([tuple(1)]).union(new Set([tuple(2)]));
  const bothWays = (a, b) => [isDeepStrictEqual(a, b), isDeepStrictEqual(b, a)];
  const tuples = (...numbers) => new Set(numbers.map((n) => tuple(n)));

  test.runIf(process.version.startsWith("v20."))("on Node 20, fails with the result first", () => {
    expect(bothWays(result, tuples(1, 2))).toEqual([false, true]);
  });

  test("is right in either order once the result is an ordinary Set", () => {
    const plain = new Set(result);
    expect(bothWays(plain, tuples(2, 1))).toEqual([true, true]);
    for (const other of [tuples(1, 3), tuples(1, 1)]) {
      expect(bothWays(plain, other)).toEqual([false, false]);
    }
  });
});

const blindToMaps = Object.entries({
  "Jest's objectContaining": (actual, expected) =>
    jestEquals({ held: actual }, jestExpect.objectContaining({ held: expected })),
  "Jest's arrayContaining": (actual, expected) =>
    jestEquals([actual], jestExpect.arrayContaining([expected])),
  "vitest's toContainEqual": (actual, expected) =>
    passes(() => expect([actual]).toContainEqual(expected)),
  "vitest's toHaveProperty": (actual, expected) =>
    passes(() => expect({ held: actual }).toHaveProperty("held", expected)),
});

describe.each(blindToMaps)("%s", (_name, matches) => {
  test("ignores the contents of a Map", () => {
    expect(matches(new Map([["a", 1]]), new Map([["b", 1]]))).toBe(true);
  });

  test.each(every)("ignores those of a $name only if it keeps them in a Map", (kind) => {
    const ignored = only(/Counter|DefaultDict/).includes(kind);
    expect(matches(kind.of(["a"]), kind.of(["b"]))).toBe(ignored);
  });
});

// Last, since a tester cannot be taken back.
describe("with the equality tester", () => {
  beforeAll(() => {
    for (const runner of [expect, jestExpect]) runner.addEqualityTesters([collectionEquality]);
  });

  describe.each(blindToMaps)("%s", (_name, matches) => {
    test.each(every)("compares the contents of a $name", ({ of }) => {
      expect([matches(of(["a"]), of(["b"])), matches(of(["a"]), of(["a"]))]).toEqual([false, true]);
    });
  });

  test("Jest's objectContaining(counter) still matches another Counter", () => {
    const matcher = jestExpect.objectContaining(new Counter(["b"]));
    expect(jestEquals(new Counter(["a"]), matcher)).toBe(true);
  });
});

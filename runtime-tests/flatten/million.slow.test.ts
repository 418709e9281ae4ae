import { flatten, flattenToArray } from "collections-abc";
import { describe, expect, test } from "vitest";

describe.each([
  ["flatten", (value) => [...flatten(value)]],
  ["flattenToArray", flattenToArray],
])("%s", (_, leaves) => {
  test("handles a million levels", () => {
    const nested = Array.from({ length: 1_000_000 }).reduce((inner) => [inner], "leaf");
    expect(leaves(nested)).toEqual(["leaf"]);
  });

  test("handles one child of two million items, in order", () => {
    const result = leaves([Array.from({ length: 2_000_000 }, (_, n) => n)]);
    expect(result.length).toBe(2_000_000);
    expect(result.every((item, n) => item === n)).toBe(true);
  });

  test("stops an iterable that yields fresh ones for ever", () => {
    const endless = () => ({ [Symbol.iterator]: () => [endless()].values() });
    expect(() => leaves(endless())).toThrow(/nested past maxDepth 1048576/);
  });
});

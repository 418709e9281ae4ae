import { hash, tuple } from "collections-abc";
import { describe, expect, test } from "vitest";
import { Id } from "../mixins/minimal.js";
import { filled, hashed, upTo } from "./kinds.js";

describe.each(hashed)("$name", (kind) => {
  test("tells keys apart as a Map does", () => {
    const objects = [Object.freeze({}), Object.freeze({}), [1], [1], () => {}];
    const keys = ["__proto__", "valueOf", NaN, 1, "1", 1n, true, null, undefined, 0, ...objects];
    const container = kind.empty();
    for (const key of keys) {
      expect([container.has(key), container.delete(key)]).toEqual([false, false]);
      kind.add(container, key);
    }
    for (const key of [...keys, -0]) kind.add(container, key);
    expect(kind.items(container)).toEqual(keys);
    expect(keys.map((key) => container.delete(key))).not.toContain(false);
    expect(kind.items(filled(kind, [-0]))).toEqual([0]);
  });

  test("takes equal Hashables for one key, keeps the first, and no number is their hash", () => {
    const first = tuple("a", "b");
    const container = filled(kind, [first, tuple("a", "b"), tuple("b", "a"), hash(first)]);
    expect(container.size).toBe(3);
    expect(kind.items(container)[0]).toBe(first);
  });

  test("survives colliding hashes, whichever key goes", () => {
    for (const gone of upTo(6)) {
      const ids = () => upTo(6).map((n) => new Id(n));
      const container = filled(kind, [...ids(), ...ids()]);
      expect(container.delete(new Id(gone))).toBe(true);
      expect(ids().map((id) => container.has(id))).toEqual(upTo(6).map((n) => n !== gone));
      const fresh = new Id(gone);
      kind.add(container, fresh);
      expect(kind.items(container)[5]).toBe(fresh);
    }
  });

  test("finds keys by value in a copy, and after most have gone", () => {
    const keys = () => upTo(200).map((n) => tuple(n));
    const container = filled(kind, keys());
    const copy = container.copy();
    for (const key of keys().slice(2)) container.delete(key);
    expect(keys().filter((key) => container.has(key))).toEqual([tuple(0), tuple(1)]);
    expect(keys().filter((key) => copy.has(key))).toHaveLength(200);
  });

  test("refuses a tuple that holds an array, before anything changes", () => {
    const container = kind.empty();
    const keys = ["fine", tuple([1])];
    const source = "get" in container ? new Map(keys.map((key) => [key, 1])) : keys;
    expect(() => kind.add(container, keys[1])).toThrow("use tuple(…)");
    expect(() => container.update(source)).toThrow("use tuple(…)");
    expect(kind.items(container)).toEqual([]);
  });
});

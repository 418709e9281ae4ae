import { effect, isReactive, readonly, shallowReactive, shallowReadonly } from "@vue/reactivity";
import { Deque } from "collections-abc";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { grow, keysOf, mutable } from "./every-container.js";

/** The keys that an effect saw, each time that it ran. */
function watchKeys(read) {
  const seen = [];
  effect(() => seen.push(keysOf(read()).join()));
  return seen;
}

describe.each(mutable)("a $name", ({ of }) => {
  test("under shallowReactive changes, and no effect runs", () => {
    const container = shallowReactive(of(["a"]));
    const seen = watchKeys(() => container);
    grow(container, "b");
    expect([seen, keysOf(container)]).toEqual([["a"], ["a", "b"]]);
  });

  test("in a field of a shallowReactive object is followed when a changed copy is assigned", () => {
    const state = shallowReactive({ held: of(["a"]) });
    const seen = watchKeys(() => state.held);
    state.held = grow(state.held.copy(), "b");
    expect(seen).toEqual(["a", "a,b"]);
  });

  test("changes through shallowReadonly with no warning, and not through readonly", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const container = of(["a"]);
    grow(shallowReadonly(container), "b");
    expect([keysOf(container), warn.mock.calls]).toEqual([["a", "b"], []]);
    grow(readonly(container), "c");
    expect(keysOf(container)).toEqual(["a", "b"]);
    expect(warn).toHaveBeenCalled();
  });
});

test("shallowReactive leaves the items raw", () => {
  expect(isReactive(shallowReactive(new Deque([{}])).at(0))).toBe(false);
});

test("a native Map is followed under shallowReactive", () => {
  const map = shallowReactive(new Map([["a", 1]]));
  const seen = watchKeys(() => map);
  grow(map, "b");
  expect(seen).toEqual(["a", "a,b"]);
});

import { isMapping, OrderedDict, tuple } from "collections-abc";
import { map } from "collections-abc/itertools";
import { JSDOM } from "jsdom";
import { act, createElement, StrictMode, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { every, grow, keysOf, mutable } from "./every-container.js";

const { window } = new JSDOM();
let logged;

beforeEach(() => {
  vi.stubGlobal("window", window);
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  logged = vi.spyOn(console, "error").mockImplementation(() => {});
});

afterEach(() => {
  vi.unstubAllGlobals();
  logged.mockRestore();
});

/** Renders `show(state)` in strict mode. Returns the text on the page, and a way to set the state. */
function mount(initial, show) {
  let setState;
  function App() {
    const [state, set] = useState(initial);
    setState = set;
    return show(state);
  }
  const page = window.document.createElement("div");
  act(() => createRoot(page).render(createElement(StrictMode, null, createElement(App))));
  return { text: () => page.textContent, set: (next) => act(() => setState(next)) };
}

const showKeys = (container) => keysOf(container).join();

describe.each(mutable)("a $name in state", ({ of }) => {
  test("is not rendered again after a change in place", () => {
    const app = mount(of(["a"]), showKeys);
    app.set((held) => grow(held, "b"));
    expect(app.text()).toBe("a");
  });

  test("is rendered again when a changed copy is set", () => {
    const before = of(["a"]);
    const app = mount(before, showKeys);
    for (const key of ["b", "c"]) app.set((held) => grow(held.copy(), key));
    expect([app.text(), keysOf(before), logged.mock.calls]).toEqual(["a,b,c", ["a"], []]);
  });
});

test("a tuple in a dependency list is compared by identity, and its parts by value", () => {
  const runs = { whole: 0, parts: 0 };
  const app = mount(tuple(1, 2), (point) => {
    useEffect(() => void runs.whole++, [point]);
    useEffect(() => void runs.parts++, [...point]);
    return null;
  });
  Object.assign(runs, { whole: 0, parts: 0 });
  app.set(tuple(1, 2));
  expect(runs).toEqual({ whole: 1, parts: 0 });
});

describe("as children", () => {
  const inParagraph = (children) => createElement("p", null, children);
  const item = (text) => createElement("b", { key: text }, text);

  test.each(every.filter(({ of }) => !isMapping(of([]))))("a $name gives its items", ({ of }) => {
    expect([mount(of(["a", "b"]), inParagraph).text(), logged.mock.calls]).toEqual(["ab", []]);
  });

  test("a mapping gives its keys and values run together, unless its entries are mapped", () => {
    const prices = new OrderedDict({ tea: 3 });
    const rows = map(prices, ([name, price]) => item(`${name}: ${price}`));
    const texts = [prices, rows].map((children) => mount(children, inParagraph).text());
    expect([texts, logged.mock.calls]).toEqual([["tea3", "tea: 3"], []]);
  });

  test("a pipeline over an iterator throws when it is rendered again, unless it is spread", () => {
    const rows = () => map(["a", "b"].values(), item);
    const render = (children) => mount(children, inParagraph).text();
    const [spread, oneShot] = [[...rows()], rows()];
    expect([render(spread), render(spread), render(oneShot)]).toEqual(["ab", "ab", "ab"]);
    expect(() => render(oneShot)).toThrow(expect.objectContaining({ name: "ExhaustedError" }));
  });
});

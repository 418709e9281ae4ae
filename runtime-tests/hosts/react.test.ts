import { isMapping, OrderedDict, tuple } from "collections-abc";
import { map } from "collections-abc/itertools";
import { JSDOM } from "jsdom";
import { act, createElement, StrictMode, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { every, grow, keysOf, mutable } from "./every-container.js";

const { window } = new JSDOM();
const logged = vi.fn();

beforeEach(() => {
  vi.stubGlobal("window", window);
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  vi.spyOn(console, "error").mockImplementation(logged.mockClear());
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

function App({ initial, show, expose }) {
  const [state, setState] = useState(initial);
  expose(setState);
  return show(state);
}

/** Renders `show(state)` in strict mode. Returns the text on the page, and a way to set the state. */
function mount(initial, show) {
  const expose = vi.fn();
  const page = window.document.createElement("div");
  const app = createElement(App, { initial, show, expose });
  act(() => createRoot(page).render(createElement(StrictMode, null, app)));
  const [setState] = expose.mock.lastCall;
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

function Effects({ point, onPoint, onParts }) {
  const [x, y] = point;
  useEffect(() => onPoint(point), [onPoint, point]);
  useEffect(() => onParts(x, y), [onParts, x, y]);
  return null;
}

test("an equal tuple runs an effect again, unless the effect depends on its parts", () => {
  const [onPoint, onParts] = [vi.fn(), vi.fn()];
  const app = mount(tuple(1, 2), (point) => createElement(Effects, { point, onPoint, onParts }));
  for (const effect of [onPoint, onParts]) effect.mockClear();
  app.set(tuple(1, 2));
  expect([onPoint.mock.calls.length, onParts.mock.calls.length]).toEqual([1, 0]);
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

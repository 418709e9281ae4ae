import { createRequire } from "node:module";
import * as abc from "collections-abc";
import { expect, onTestFinished, test, vi } from "vitest";
import { filled, hashed } from "../containers/kinds.js";

/** jest-mock-extended takes `jest` from a module that loads only inside Jest. */
function loadMocks() {
  const require = createRequire(import.meta.url);
  const jest = require("jest-mock");
  const globals = require.resolve("@jest/globals");
  require.cache[globals] = { id: globals, loaded: true, exports: { jest } };
  vi.stubGlobal("jest", jest);
  onTestFinished(() => void vi.unstubAllGlobals());
  return require("jest-mock-extended");
}

test.each(hashed)("a jest-mock-extended mock is a key by identity in a $name", (kind) => {
  const { mock, mockDeep } = loadMocks();
  for (const make of [mock, mockDeep]) {
    const [first, second] = [make(), make()];
    const container = filled(kind, [first, second, first]);
    expect([container.size, container.has(first), container.has(make())]).toEqual([2, true, false]);
    expect([container.delete(first), container.has(second)]).toEqual([true, true]);
    expect(new abc.OrderedSet([first, second]).difference(new Set([first])).size).toBe(1);
  }
});

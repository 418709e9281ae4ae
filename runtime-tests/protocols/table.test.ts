import { expect, test } from "vitest";
import { protocolTable } from "../../type-tests/protocols/table.js";

// The cells that need a real DOM are tested in hosts/dom.test.ts.
const NEEDS_DOM = Symbol();
const noDocument = {
  querySelectorAll: () => NEEDS_DOM,
  createElement: () => ({ classList: NEEDS_DOM }),
};

for (const cell of protocolTable(noDocument, () => Buffer.from("a"))) {
  if (cell.value === NEEDS_DOM) continue;
  test(`${cell.protocol} ${cell.accepted ? "accepts" : "refuses"} ${cell.label}`, () => {
    expect(cell.guard(cell.value)).toBe(cell.accepted);
  });
}

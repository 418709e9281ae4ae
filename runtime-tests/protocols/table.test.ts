import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { protocolTable } from "../../type-tests/protocols/table.js";

for (const cell of protocolTable(new JSDOM().window.document, () => Buffer.from("a"))) {
  test(`${cell.protocol} ${cell.accepted ? "accepts" : "refuses"} ${cell.label}`, () => {
    expect(cell.guard(cell.value)).toBe(cell.accepted);
  });
}

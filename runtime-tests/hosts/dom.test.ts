import { defaultAtomics, flatten, SortedDict } from "collections-abc";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { protocolTable } from "../../type-tests/protocols/table.js";

const { document, DOMTokenList, Element, NodeList } = new JSDOM(`
  <p></p>
  <form><input><select><option></option><option></option></select></form>
  <form></form>
  <select></select>`).window;

const tags = (options) =>
  Array.from(flatten(document.body.children, options), ({ localName }) => localName);

test("flatten opens a form and a select, so an empty one vanishes", () => {
  expect(tags()).toEqual(["p", "input", "option", "option"]);
});

test("with Element atomic, every element is a leaf", () => {
  expect(tags({ atomics: defaultAtomics.with(Element) })).toEqual(["p", "form", "form", "select"]);
});

test.each(
  protocolTable(document, () => Buffer.from("a")).filter(
    ({ value }) => value instanceof NodeList || value instanceof DOMTokenList,
  ),
)("the guard of $protocol agrees with the type about $label", ({ guard, value, accepted }) => {
  expect(guard(value)).toBe(accepted);
});

test("a dataset is read as a record", () => {
  const { dataset } = new JSDOM('<body data-a="1">').window.document.body;
  expect([...new SortedDict(dataset)]).toEqual([["a", "1"]]);
});

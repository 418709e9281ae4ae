import { defaultAtomics, flatten } from "collections-abc";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";

const { document, Element } = new JSDOM(`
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

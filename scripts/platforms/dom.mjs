// Checks on real DOM collections.
import * as abc from "collections-abc";
import { same } from "./expect.mjs";
import { protocolTable } from "./table.mjs";

export function domCollections() {
  const cells = protocolTable(document, () => new Uint8Array(1));
  for (const { guard, value, accepted, protocol, label } of cells)
    same(guard(value), accepted, `${protocol}, ${label}`);

  const form = document.createElement("form");
  form.innerHTML = '<select class="a b" size="9"><option>x<option>y</select><iframe></iframe>';
  document.body.append(form);
  const [select, frame] = form.children;
  const [first, second] = select.children;
  const kindsOf = (value) =>
    [abc.isSizedIterable, abc.isCollection, abc.isSequence, abc.isSetLike, abc.isMapping].filter(
      (is) => is(value),
    ).length;

  same(
    [select.children, select.childNodes, select.attributes].map(kindsOf),
    [1, 1, 1],
    "lists of nodes",
  );
  same(kindsOf(select.classList), 2, "a DOMTokenList");
  same(abc.len(select), 2, "a <select>'s length, not its size");
  same(
    [abc.contains(select.classList, "b"), abc.contains(select.childNodes, second)],
    [true, true],
    "contains",
  );
  same(
    abc.flattenToArray([select.classList, [select.children]]).map((leaf) => leaf.value ?? leaf),
    ["a", "b", "x", "y"],
    "flatten",
  );
  same(abc.count(select.childNodes, first), 1, "count");

  const realm = frame.contentWindow;
  same(
    [
      abc.isMapping(new realm.Map()),
      abc.isSetLike(new realm.Set()),
      abc.isByteString(new realm.Uint8Array()),
    ],
    [true, true, true],
    "another frame",
  );
  return `${cells.length} cells of the protocol table, and DOM collections`;
}

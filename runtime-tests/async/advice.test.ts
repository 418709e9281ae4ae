import { readFileSync } from "node:fs";
import * as lib from "collections-abc/async";
import * as sync from "collections-abc/itertools";
import { describe, expect, test } from "vitest";
import { casesFor, ITEMS, sourcesFor } from "../itertools/cases.js";
import { generate } from "./probe.js";

const pages = () => sync.paginate(() => ({ rows: ITEMS }));

// `alwaysIterable` takes anything, and the case for `tuples` hands its source to `enumerate`.
const CASES = Object.entries(casesFor(sync)).filter(
  ([name]) => name !== "alwaysIterable" && name !== "tuples",
);

describe.each(CASES)("the sync %s, given an async source,", (name, { call, gives }) => {
  const advised = name in lib ? name : "toArray";

  test.each([() => generate(...ITEMS), pages])(`names the async ${advised}`, (make) => {
    expect(() => call(...sourcesFor(call, make))).toThrow(
      `import ${advised} from collections-abc/async`,
    );
  });

  test("works once that advice is followed", async () => {
    const sources = sourcesFor(call, () => generate(...ITEMS));
    const result =
      advised === name
        ? await lib.toArray(casesFor(lib)[name].call(...sources))
        : [...call(...(await Promise.all(sources.map(lib.toArray))))];
    expect(JSON.stringify(result)).toBe(gives);
  });
});

test.each([
  ["toReiterable", "toReiterable", () => sync.toReiterable(generate())],
  ["reiterable", "reiterable", () => [...sync.reiterable(generate)]],
  ["tuples", "toArray", () => sync.tuples(generate())],
  ["once", "toArray", () => sync.once(generate())],
  ["borrow", "toArray", () => sync.borrow(generate())],
])("the sync %s names the async %s", (_, advised, call) => {
  expect(call).toThrow(`import ${advised} from collections-abc/async`);
  expect(lib).toHaveProperty(advised);
});

test("a sync iterator whose next() gives promises gets the same advice", () => {
  const source = () => ({ [Symbol.iterator]: () => generate(1) });
  expect(() => [...sync.take(source(), 1)]).toThrow("import take from collections-abc/async");
  expect(() => [...sync.pairwise(source())]).toThrow("import toArray from collections-abc/async");
});

test("the manual lists exactly the itertools that have no async form", () => {
  const page = readFileSync(new URL("../../docs/async.md", import.meta.url), "utf8");
  const [, list] = page.match(/have no async form:([^.]*)\./);
  const missing = Object.keys(sync).filter((name) => !(name in lib));
  expect(list.match(/(?<=`)\w+(?=`)/g)).toEqual(missing.sort());
});

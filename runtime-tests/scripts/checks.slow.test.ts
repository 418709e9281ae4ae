// The checks in scripts/ pass on this repository. These tests show that they can fail.
import { Project } from "ts-morph";
import { expect, test } from "vitest";
import { docProblems, missingExamples } from "../../scripts/lib/doc-comments.js";
import {
  examplesInPage,
  examplesInSource,
  toModule,
  withFencedExamples,
} from "../../scripts/lib/examples.js";
import { withGenerated } from "../../scripts/lib/generated.js";
import { importProblems } from "../../scripts/lib/layers.js";

function sources(files) {
  const project = new Project({ useInMemoryFileSystem: true });
  return Object.entries(files).map(([path, text]) =>
    project.createSourceFile(`/src/${path}`, text),
  );
}

test("imports that point up, leave the package or close a cycle are found", () => {
  const files = sources({
    "protocols/a.ts": 'import type {} from "../mixins/b.js";',
    "mixins/b.ts": 'export * from "../protocols/a.js"; import "node:fs";',
    "checker/c.ts": 'import "node:fs";',
    "stray.ts": "",
  });
  expect(importProblems(files, "/src")).toEqual([
    "protocols/a.ts imports mixins/b.ts, which is in a higher layer",
    'mixins/b.ts imports "node:fs"; only the command may',
    "stray.ts is in no layer",
    "import cycle: protocols/a.ts -> mixins/b.ts -> protocols/a.ts",
  ]);
});

test("missing doc comments and costs are found", () => {
  const files = sources({
    "index.ts": "export const a = 1;\n/** B. */\nexport class B {\nc() {}\n/** D. */\nd() {}\n}",
  });
  expect(docProblems(files, files)).toEqual([
    "/src/index.ts:1 a has no doc comment",
    "/src/index.ts:4 c has no doc comment",
    "/src/index.ts:6 d states no @complexity",
  ]);
});

test("a public name needs an example of its own, even if it is a type", () => {
  const example = "/**\n * @example\n * a;\n */\n";
  const [file] = sources({
    "index.ts": `${example}export const a = 1;
      /** B. */ export type B = 1;
      /** C. */ export class C {\n${example}d() {} }`,
  });
  const names = [...file.getExportedDeclarations()].map(([name, declarations]) => ({
    name,
    entry: "home",
    declarations,
  }));
  expect(missingExamples(names)).toEqual([
    "B, of home, has no @example",
    "C, of home, has no @example",
  ]);
});

test("a fence ends at the next tag, and not at a directive in the code", () => {
  const comment = (code) => `/**\n * @example\n${code} * @throws b\n */`;
  const code = " * // @ts-expect-error\n * a;\n";
  expect(withFencedExamples(comment(`${code} *\n`))).toBe(
    comment(` * \`\`\`ts\n${code} * \`\`\`\n`),
  );
});

test("examples are found, and their claims become assertions", () => {
  expect(examplesInPage("text\n```ts\na;\n```\n```sh\nb\n```")).toEqual([
    { line: 2, code: "a;\n" },
  ]);
  expect(
    examplesInSource("/**\n * @example\n * // @ts-expect-error\n * a;\n * @throws b\n */")[0].code,
  ).toBe("// @ts-expect-error\na;\n");
  const module = toModule(
    "len([]); // => 0\nlen(1); // throws TypeError\n",
    new Map([["len", "home"]]),
  );
  expect(module).toContain('import { len } from "home";');
  expect(module).toContain("deepEqual<unknown>(len([]), 0)");
  expect(module).toContain('throws(() => len(1), { name: "TypeError" })');
  expect(() => toModule("const a = 1; // => 2", new Map())).toThrow(
    "does not follow an expression",
  );
});

test("generated text replaces what stood between its marks", () => {
  const page = (text) => `a\n<!-- generated: x -->\n${text}\n<!-- end: x -->\nb`;
  expect(withGenerated(page("stale"), "x", "fresh")).toBe(page("fresh"));
  expect(() => withGenerated("", "x", "fresh")).toThrow("no place marked");
});

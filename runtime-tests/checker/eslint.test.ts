import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import plugin from "../../src/checker/eslint/index.js";
import { folderWith } from "./harness.js";

// typescript-eslint cannot be installed beside TypeScript 7, so its parser is played here by the
// little that the rules ask of it. scripts/checker/eslint.ts tries the real one.
const ts = createRequire(import.meta.url)("typescript-5.4");

const CODE = `export const tags = (tag: string) => new Set(tag);
export const twice = (xs: Iterable<1>) => [...xs, ...xs];
new Set().has([]);`;
const cwd = folderWith({ "a.ts": CODE });
const path = join(cwd, "a.ts");
const program = ts.createProgram([path], { lib: ["lib.es2015.d.ts"], types: [] });

function lint(
  services: object,
  text = readFileSync(path, "utf8"),
  filename = path,
  configs = [plugin.configs.recommended],
) {
  const start = { line: 1, column: 0 };
  const place = { range: [0, text.length], loc: { start, end: start } };
  const ast = {
    type: "Program",
    sourceType: "module",
    body: [],
    tokens: [],
    comments: [],
    ...place,
  };
  const parser = { parseForESLint: () => ({ ast, services }) };
  const config = [...configs, { languageOptions: { parser } }];
  return new Linter({ cwd }).verify(text, config, filename);
}

const typed = { program, esTreeNodeToTSNodeMap: { get: () => program.getSourceFile(path) } };

test("runs every rule with the program's own compiler, as often as it is asked", () => {
  const messages = lint(typed);
  expect(
    messages.map(({ ruleId, line, column, endColumn }) => [ruleId, line, column, endColumn]),
  ).toEqual([
    ["collections-abc/string-as-iterable", 1, 46, 49],
    ["collections-abc/iterated-twice", 2, 54, 56],
    ["collections-abc/key-by-identity", 3, 15, 17],
  ]);
  expect(messages[1].message).toContain("See a.ts:2:47 (first use). Fix: declare `xs`");
  expect(messages[0].suggestions[0]).toMatchObject({
    desc: "Pass it as one value.",
    fix: { range: [45, 48], text: "[tag]" },
  });
  expect(lint(typed)).toEqual(messages);
});

test("reports only the kinds that the config and the options ask for", () => {
  const lines = (...configs) => lint(typed, CODE, path, configs).map(({ line }) => line);
  const set = (rule, options) => ({ rules: { [`collections-abc/${rule}`]: ["error", options] } });
  const { precise, recommended } = plugin.configs;
  expect(lines(precise)).toEqual([1, 3]);
  expect(
    lines(precise, set("iterated-twice", { precise: true, enable: ["iterable-reread"] })),
  ).toEqual([1, 2, 3]);
  expect(lines(recommended, set("key-by-identity", { disable: ["new-key"] }))).toEqual([1, 2]);
  expect(() => lines(precise, set("iterated-twice", { disable: ["new-key"] }))).toThrow(
    /"new-key" should be equal to one of the allowed values/,
  );
});

test("places a finding in a component by the parser's map", () => {
  const get = (node) =>
    ts.isIdentifier(node) ? undefined : { range: [node.getStart() + 9, node.end + 9] };
  const [first] = lint({ ...typed, tsNodeToESTreeNodeMap: { get } }, `<script>\n${CODE}</script>`);
  expect(first).toMatchObject({ line: 2, column: 38 });
  expect(first.suggestions).toBeUndefined();
});

test("says how to get type information, where it needs it", () => {
  expect(() => lint({ program: null })).toThrow(/need type information.*projectService: true/);
  expect(lint({}, "", join(cwd, "eslint.config.js"))).toEqual([]);
});

test("has the package's name and version", () => {
  expect(plugin.meta).toEqual({ name: manifest.name, version: manifest.version });
});

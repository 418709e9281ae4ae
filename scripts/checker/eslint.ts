// Installs the tarball beside real ESLint and each TypeScript that it supports, and lints with it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import type { ESLint } from "eslint";
import { check } from "../../src/checker/cli/check.js";
import { KINDS } from "../../src/checker/kinds.js";
import { install, pack } from "../lib/tarball.js";
import { root, run, scratchFolder } from "../lib/workspace.js";
import { STUDIED } from "./bugs/studied.js";
import { lintSvelte } from "./svelte.js";

const SETUPS = [
  ["typescript@5.4", "eslint@9"],
  ["typescript@5.9", "eslint@10"],
  ["typescript@6", "eslint@10"],
];

const config = (parserOptions: string, name = "recommended") =>
  `[{ files: ["**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions: ${parserOptions} } }, abc.configs.${name}]`;
const imports =
  'import abc from "collections-abc/eslint"; import tseslint from "typescript-eslint";';
const requires =
  'const abc = require("collections-abc/eslint"), tseslint = require("typescript-eslint");';
const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  types: ["node"],
  skipLibCheck: true,
};

const FILES = {
  "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
  "eslint.config.js": `${imports} export default ${config("{ projectService: true }")};`,
  "required.cjs": `${requires} module.exports = ${config("{ project: true }")};`,
  "precise.js": `${imports} export default ${config("{ projectService: true }", "precise")};`,
  "untyped.js": `${imports} export default ${config("{}")};`,
  "types/tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, noEmit: true } }),
  "types/imported.mts": `import abc from "collections-abc/eslint"; import { defineConfig } from "eslint/config";
    defineConfig(abc.configs.recommended, abc.configs.precise, { plugins: { abc } });`,
  "types/required.cts": `import abc = require("collections-abc/eslint"); import config = require("eslint/config");
    config.defineConfig(abc.configs.recommended, abc.configs.precise, { plugins: { abc } });`,
  // TypeScript 5.4 has no iterator helpers.
  ...Object.fromEntries(
    STUDIED.filter(({ code }) => !code.includes("IteratorObject")).map(({ code }, index) => [
      `src/${index}.ts`,
      code,
    ]),
  ),
};

const folder = scratchFolder("collections-abc-eslint", tmpdir());
const tarball = pack(folder);

const beside7 = install(join(folder, "typescript@7"), [
  "--strict-peer-deps",
  tarball,
  "typescript@7",
]);
assert.ok(!existsSync(join(beside7, "node_modules/eslint")), "ESLint is optional");
console.log("The package installs beside TypeScript 7");

for (const setup of SETUPS) {
  const cwd = install(join(folder, setup.join(" ")), [
    tarball,
    ...setup,
    "typescript-eslint@8",
    "@types/node@20",
    "svelte@5",
    "svelte-eslint-parser@1",
  ]);
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const eslint = (configFile: string) =>
    spawnSync(
      process.execPath,
      ["node_modules/eslint/bin/eslint.js", "-c", configFile, "-f", "json", "src"],
      { cwd, encoding: "utf8" },
    );

  const { findings } = check({ projects: [], paths: [] }, cwd, {
    progress() {},
    warn: assert.fail,
  });
  const precise = findings.filter(({ kind }) => KINDS[kind].precise);
  assert.ok(precise.length > 0 && precise.length < findings.length, "some kinds are precise");
  assert.equal(new Set(findings.map(({ rule }) => rule)).size, 3, "every rule has a finding");
  const runs = { "eslint.config.js": findings, "required.cjs": findings, "precise.js": precise };
  for (const [configFile, wanted] of Object.entries(runs)) {
    const expected = wanted.map(
      ({ at, rule }) => `${at.file}:${at.line}:${at.column} collections-abc/${rule}`,
    );
    const { status, stdout, stderr } = eslint(configFile);
    assert.equal(status, 1, stderr);
    const found = (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, column, ruleId }) => `${relative(cwd, filePath)}:${line}:${column} ${ruleId}`,
      ),
    );
    assert.deepEqual(found.sort(), expected.sort(), `${configFile} gives the command's findings`);
  }
  assert.match(eslint("untyped.js").stderr, /need type information/);

  run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "types"], { cwd });
  copyFileSync(join(root, "scripts/checker/editing.mjs"), join(cwd, "editing.mjs"));
  run(process.execPath, ["editing.mjs"], { cwd });
  lintSvelte(cwd);
  console.log(
    `With ${setup.join(" and ")}, import and require give the command's ${findings.length} findings, follow edits, and lint Svelte`,
  );
}

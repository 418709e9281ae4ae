import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { run } from "../../src/checker/cli/run.js";
import { memoize } from "../../src/checker/memoize.js";

const root = mkdtempSync(join(realpathSync(tmpdir()), "collections-abc check "));
afterAll(() => rmSync(root, { recursive: true }));

const inRepository = (path: string) => [join(import.meta.dirname, "../..", path)];

/** The `paths` by which a project imports the library's source. */
export const LIBRARY = {
  "collections-abc": inRepository("src/index.ts"),
  "collections-abc/*": inRepository("src/*"),
};

/** The options that give a project Node's types. */
export const WITH_NODE = { types: ["node"], typeRoots: inRepository("node_modules/@types") };

/** A tsconfig.json with a small `lib`, which keeps the tests quick. */
export function tsconfig(options = {}, rest = {}) {
  const compilerOptions = { strict: true, lib: ["es2022"], module: "preserve", ...options };
  return JSON.stringify({ compilerOptions, ...rest });
}

/** Writes files to a new folder, whose path holds a space, and gives that path. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(root, "project-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the command in this process. `stream` is mixed into both outputs, to play a terminal. */
export async function runIn(cwd: string, args: string[], stream = {}) {
  const written = { stdout: "", stderr: "" };
  const output = (name: keyof typeof written) => ({
    ...stream,
    write: (text: string) => (written[name] += text),
  });
  const code = await run(args, {
    cwd: () => cwd,
    stdout: output("stdout"),
    stderr: output("stderr"),
  });
  return { code, ...written };
}

/** The findings of `check --format json`. Anything on standard error fails the test. */
export async function findingsIn(cwd: string, ...args: string[]) {
  const { stdout, stderr } = await runIn(cwd, ["check", "--format", "json", ...args]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const GLOBALS = `
  declare const name: string, names: string[], flag: boolean, ids: number[];
  declare function grant(roles: Iterable<string>): void;
  declare function sum(values: Iterable<number>): number;
  declare function numbers(): Generator<number>;
  declare function load(): Iterable<number>;
  declare function log(...values: unknown[]): void;
  declare function setTimeout(run: () => void): void;
  declare function setInterval(run: () => void): void;
  type Numbers = Iterable<number>;
  declare namespace JSX { interface Element {} }`;

/** Checks snippets as the modules of one project, in JavaScript if `checkJs` is set. */
export async function checkSnippets(snippets: string[], options = {}) {
  const nameOf = (index: number) => `${index}.${"checkJs" in options ? "js" : "tsx"}`;
  const folder = folderWith({
    "tsconfig.json": tsconfig({
      lib: ["esnext"],
      jsx: "preserve",
      moduleDetection: "force",
      paths: LIBRARY,
      ...options,
    }),
    "globals.d.ts": GLOBALS,
    ...Object.fromEntries(snippets.map((code, index) => [nameOf(index), code])),
  });
  const findings = await findingsIn(folder, ".");
  return snippets.map((_, index) => findings.filter(({ file }) => file === nameOf(index)));
}

// A program is slow to start, so all the snippets that have the same options share one.
const batchFor = memoize((options: object) => {
  const batch: string[] = [];
  let checked: ReturnType<typeof checkSnippets>;
  return { batch, check: () => (checked ??= checkSnippets(batch, options)) };
});
const NO_OPTIONS = {};

/** Makes a test of each snippet: `rule` must report at each `»` in it, and nothing else may. */
export function testSnippets(rule: string, snippets: Record<string, string>, options = NO_OPTIONS) {
  const { batch, check } = batchFor(options);
  for (const [title, code] of Object.entries(snippets)) {
    const index = batch.push(code.replaceAll("»", "")) - 1;
    test(title, async () => {
      const found = await check();
      const lines = batch[index].split("\n");
      for (const finding of found[index].toReversed()) {
        expect(finding.rule).toBe(rule);
        const [line, column] = [finding.line - 1, finding.column - 1];
        lines[line] = `${lines[line].slice(0, column)}»${lines[line].slice(column)}`;
      }
      expect(lines.join("\n")).toBe(code);
    });
  }
}

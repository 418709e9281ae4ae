import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findingsIn, folderWith, runIn, tsconfig } from "./harness.js";

const FAULT = "export const tags = (tag: string) =>\n  new Set(tag);\n";
const JS_FAULT = "/** @param {string} tag */\nexport const tags = (tag) => new Set(tag);\n";

async function placesIn(folder: string, ...args: string[]) {
  const findings = await findingsIn(folder, ...args);
  return findings.map(({ file, line, column }) => `${file}:${line}:${column}`);
}

describe("reads", () => {
  test("extends, comments and trailing commas, from a folder below", async () => {
    const folder = folderWith({
      "base/shared.json": tsconfig({}, { include: ["../src"] }),
      "tsconfig.json": '\ufeff{ // ours\n "extends": "./base/shared", /* done */ }',
      "src/my tags.ts": FAULT,
      "left-out.ts": FAULT,
    });
    expect(await placesIn(join(folder, "src"))).toEqual(["my tags.ts:2:11"]);
  });

  test("every encoding and line ending alike", async () => {
    const utf16 = () => Buffer.from(`\ufeff${FAULT}`, "utf16le");
    const sources = {
      "be.ts": utf16().swap16(),
      "bom.ts": `\ufeff${FAULT}`,
      "cr.ts": FAULT.replaceAll("\n", "\r"),
      "crlf.ts": FAULT.replaceAll("\n", "\r\n"),
      "le.ts": utf16(),
    };
    const folder = folderWith({
      ...sources,
      "tsconfig.json": Buffer.from(`\ufeff${tsconfig()}`, "utf16le"),
    });
    expect(await placesIn(folder)).toEqual(Object.keys(sources).map((name) => `${name}:2:11`));
  });

  test("a solution of unbuilt projects, with types from one in another, each file once", async () => {
    const references = (...paths) => ({ references: paths.map((path) => ({ path })) });
    const folder = folderWith({
      "tsconfig.json": JSON.stringify({ files: [], ...references("app", "lib/tsconfig.json") }),
      "lib/tsconfig.json": tsconfig({ composite: true, outDir: "out" }),
      "lib/index.ts": `${FAULT}export const grant = (roles: Iterable<string>) => [...roles];`,
      "app/tsconfig.json": tsconfig({}, references("../lib")),
      "app/main.ts": 'import { grant } from "../lib/index.js";\ngrant("admin");',
    });
    expect(await placesIn(folder)).toEqual(["app/main.ts:2:7", "lib/index.ts:2:11"]);
    for (const project of [".", "tsconfig.json"]) {
      expect(await placesIn(folder, "-p", project, "app/main.ts")).toEqual(["app/main.ts:2:7"]);
    }
  });

  test("an unbuilt workspace package, even when the project is named through a link", async () => {
    const folder = folderWith({
      "lib/package.json": JSON.stringify({ types: "out/index.d.ts" }),
      "lib/tsconfig.json": tsconfig({ composite: true, outDir: "out" }),
      "lib/index.ts": "export const grant = (roles: Iterable<string>) => [...roles];",
      "app/tsconfig.json": tsconfig({}, { references: [{ path: "../lib" }] }),
      "app/main.ts": 'import { grant } from "lib";\ngrant("admin");',
    });
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(folder, "lib"), join(folder, "node_modules/lib"), "junction");
    symlinkSync(folder, `${folder}-link`, "junction");
    expect(await placesIn(folder, "-p", `${folder}-link/app`)).toEqual(["app/main.ts:2:7"]);
  });

  test("JavaScript under allowJs or a jsconfig.json, and not otherwise", async () => {
    const sources = { "a.js": JS_FAULT, "b.ts": "" };
    const under = (name, text) => placesIn(folderWith({ ...sources, [name]: text }));
    expect(await under("tsconfig.json", tsconfig({ allowJs: true }))).toEqual(["a.js:2:38"]);
    expect(await under("jsconfig.json", tsconfig())).toEqual(["a.js:2:38"]);
    expect(await under("tsconfig.json", tsconfig())).toEqual([]);
  });

  test("code with type errors and missing imports", async () => {
    const code = `${FAULT}import { gone } from "gone";\nconst n: number = "one"; gone(n, nowhere);`;
    expect(await placesIn(folderWith({ "tsconfig.json": tsconfig(), "a.ts": code }))).toEqual([
      "a.ts:2:11",
    ]);
  });

  test("what the listed files import, but nothing in node_modules", async () => {
    const folder = folderWith({
      "tsconfig.json": tsconfig({}, { files: ["a.ts"] }),
      "a.ts": 'import { rows } from "./b.js"; import "dep";\n[...rows, ...rows];\ngrant("admin");',
      "b.ts": `${FAULT}export const rows = new Set().values();`,
      "node_modules/dep/index.ts": FAULT,
      "node_modules/@types/roles/index.d.ts": "declare function grant(r: Iterable<string>): void;",
    });
    expect(await placesIn(folder)).toEqual(["a.ts:2:14", "a.ts:3:7", "b.ts:2:11"]);
  });

  test("only the files and folders that are named, in the project or not", async () => {
    const folder = folderWith({
      "tsconfig.json": tsconfig({}, { include: ["src"] }),
      "src/a.ts": FAULT,
      "src/b.ts": FAULT,
      "tools/c.js": JS_FAULT,
      "tools/node_modules/d.ts": FAULT,
    });
    expect(await placesIn(folder, "src/b.ts", "tools", "./src/b.ts")).toEqual([
      "src/b.ts:2:11",
      "tools/c.js:2:38",
    ]);
  });

  test("a file with no project", async () => {
    expect(await placesIn(folderWith({ "a.mts": FAULT }), "a.mts")).toEqual(["a.mts:2:11"]);
  });
});

describe("warns, and goes on, at", () => {
  test.each([
    ["an unknown option", tsconfig({ fromTheFuture: true }), FAULT, "'fromTheFuture'"],
    ["an unknown lib", tsconfig({ lib: ["es2099"] }), FAULT, "'--lib'"],
    ["a syntax error", tsconfig(), `${FAULT}const = ;`, "a.ts:3:7"],
  ])("%s", async (_, config, code, warning) => {
    const result = await runIn(folderWith({ "tsconfig.json": config, "a.ts": code }), ["check"]);
    expect(result.stderr).toContain(warning);
    expect(result.stdout).toContain("a.ts:2:11");
  });
});

describe("exits with 2, and names the cause, at", () => {
  const config = (rest) => ({ "tsconfig.json": tsconfig({}, rest) });
  test.each([
    ["no config", {}, [], "no tsconfig.json in this folder or above"],
    ["a missing project", {}, ["-p", "gone.json"], "gone.json does not exist"],
    ["a folder with no config", {}, ["-p", "."], "no tsconfig.json in ."],
    ["a malformed config", { "tsconfig.json": "{ nope", "a.ts": "" }, [], "tsconfig.json:1:"],
    ["a missing base", config({ extends: "./gone.json" }), [], "gone.json"],
    [
      "a missing reference",
      config({ references: [{ path: "gone" }] }),
      [],
      "references gone/tsconfig.json",
    ],
    [
      "a missing listed file",
      config({ files: ["gone.ts"] }),
      [],
      "gone.ts, in tsconfig.json, does not exist",
    ],
    [
      "a listed file that is no code",
      { ...config({ files: ["a.txt"] }), "a.txt": "" },
      [],
      "cannot be read as source",
    ],
    ["an empty project", config({}), [], "Nothing to check"],
    [
      "a project that only references itself",
      config({ files: [], references: [{ path: "." }] }),
      [],
      "Nothing to check",
    ],
    ["declarations only", { ...config({}), "a.d.ts": "" }, [], "Nothing to check"],
    ["an empty folder", { "docs/a.md": "" }, ["docs"], "no source file in docs"],
    ["a missing file", {}, ["gone.ts"], "gone.ts does not exist"],
    [
      "a file that is no code",
      { "a.md": "" },
      ["a.md"],
      "a.md is not a TypeScript or JavaScript file",
    ],
    ["a config named as a file", config({}), ["tsconfig.json"], "write -p tsconfig.json"],
    [
      "UTF-16 with no mark",
      { ...config({}), "a.ts": Buffer.from(FAULT, "utf16le") },
      [],
      "Save it as UTF-8",
    ],
  ])("%s", async (_, files, args, cause) => {
    const result = await runIn(folderWith(files), ["check", ...args]);
    expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });
});

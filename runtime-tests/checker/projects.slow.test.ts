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
    const folder = folderWith({ "tsconfig.json": tsconfig(), "a.ts": code });
    expect((await runIn(folder, ["check"])).stdout).toMatch(/^a\.ts:2:11 .*1 finding in/s);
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

describe("finds the projects", () => {
  const member = (name: string) => ({
    [`${name}/package.json`]: "{}",
    [`${name}/tsconfig.json`]: tsconfig({}, { include: ["src"] }),
    [`${name}/src/a.ts`]: FAULT,
    [`${name}/dist/a.js`]: JS_FAULT,
  });
  const members = { ...member("packages/a"), ...member("packages/b"), ...member("old/c") };
  const both = ["packages/a/src/a.ts:2:11", "packages/b/src/a.ts:2:11"];

  test("that each -p names, and those in a folder, without their build output", async () => {
    const folder = folderWith(members);
    expect(await placesIn(folder, "-p", "packages/a", "-p", "packages/b")).toEqual(both);
    expect(await placesIn(folder, "packages")).toEqual(both);
    expect(await placesIn(folder, "packages/a/dist")).toEqual(["packages/a/dist/a.js:2:38"]);
  });

  test("above a folder, and keeps to their folders of source", async () => {
    const folder = folderWith({
      "tsconfig.json": tsconfig({}, { include: ["lib/src"] }),
      "lib/src/a.ts": 'import "../b.js";',
      "lib/src/c.js": JS_FAULT,
      "lib/b.ts": FAULT,
      "lib/dist/a.js": JS_FAULT,
    });
    expect(await placesIn(folder, "lib")).toEqual(["lib/b.ts:2:11", "lib/src/c.js:2:38"]);
  });

  test.each([
    ["package.json", '{ "workspaces": ["packages/*"] }'],
    ["package.json", '\ufeff{ "workspaces": { "packages": ["./packages/a/", "packages/b"] } }'],
    [
      "pnpm-workspace.yaml",
      "packages:\r\n  - '**' # all\r\n\r\n  - \"!old/**\"\r\nother:\r\n  - old/c",
    ],
    ["pnpm-workspace.yaml", "packages: [packages/a, 'packages/b']"],
  ])("of a workspace, by %s: %j", async (name, text) => {
    expect(await placesIn(folderWith({ ...members, [name]: text }))).toEqual(both);
  });
});

test.each([
  ["installed", { "node_modules/typescript/package.json": '{ "version": "5.9.3" }' }, 1],
  ["asked for", { "package.json": '{ "devDependencies": { "typescript": "^5.4.0" } }' }, 1],
  ["replaced by 6", { "node_modules/typescript/package.json": '{ "version": "6.0.3" }' }, 0],
])(
  "resolves CommonJS as the project's compiler does, with TypeScript 5 %s",
  async (_, files, code) => {
    const folder = folderWith({
      ...files,
      "tsconfig.json": tsconfig({ module: "commonjs" }),
      "node_modules/dep/package.json": JSON.stringify({
        types: "types.d.ts",
        exports: "./main.js",
      }),
      "node_modules/dep/main.js": "",
      "node_modules/dep/types.d.ts": "export function grant(roles: Iterable<string>): void;",
      "a.ts": 'import { grant } from "dep";\ngrant("admin");',
    });
    const stderr = code === 1 ? "" : expect.stringContaining("no types for 1 import: dep.");
    expect(await runIn(folder, ["check"])).toMatchObject({ code, stderr });
  },
);

describe("says what it could not see:", () => {
  const imports = `import a from "a"; export * from "./b.js"; import c = require("c"); import d from "d";
    import "styles"; import logo from "./logo.svg"; const all = [import("e"), import("f"), import("a")];`;
  const project = { "tsconfig.json": tsconfig({}, { include: ["src/**/*.ts"] }), "src/a.ts": "" };
  const components = { ...project, "src/A.vue": "", "src/ui/B.svelte": "", "docs/C.vue": "" };
  const unread = "2 component files, which the command cannot read: src/A.vue, src/ui/B.svelte.";
  test.each([
    [
      "imports",
      { ...project, "src/a.ts": imports },
      [],
      "6 imports: a, ./b.js, d, c, e and 1 more.",
    ],
    [
      "a require",
      { "jsconfig.json": tsconfig(), "a.js": 'const a = require("a");' },
      [],
      "1 import: a.",
    ],
    ["a project's components", components, [], unread],
    ["a folder's components", components, ["src"], unread],
    [
      "the other paths in a list of changes",
      { ...project, "a.md": "" },
      ["a.md", "src/a.ts", "gone.ts"],
      "2 paths: a.md is not a TypeScript or JavaScript file, gone.ts does not exist.",
    ],
    [
      "a package with no config",
      {
        "package.json": '{ "workspaces": ["*"] }',
        "a/package.json": "{}",
        "b/package.json": "{}",
        "b/tsconfig.json": tsconfig(),
        "b/b.ts": "",
      },
      [],
      "1 package with no tsconfig.json: a.",
    ],
  ])("%s", async (_, files, args, warning) => {
    expect(await runIn(folderWith(files), ["check", ...args])).toEqual({
      code: 0,
      stdout: "No findings in 1 file.\n",
      stderr: expect.stringContaining(warning),
    });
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
    ["a malformed workspace", { "package.json": "{ nope" }, [], "package.json is not valid JSON"],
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

import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { findingsIn, folderWith, runIn, testSnippets, tsconfig } from "./harness.js";

const project = (files) => folderWith({ "tsconfig.json": tsconfig(), ...files });

const MEAN = `export function mean(scores: Iterable<number>) {
  const count = [...scores].length;
\treturn [...scores].reduce((a, b) => a + b) / count;
}`;

describe("arguments", () => {
  test("--help and --version print and succeed", async () => {
    const help = expect.stringContaining("Usage: collections-abc check");
    expect(await runIn(".", ["check", "--help"])).toEqual({ code: 0, stdout: help, stderr: "" });
    expect(await runIn(".", ["--version"])).toEqual({
      code: 0,
      stdout: `${manifest.version}\n`,
      stderr: "",
    });
  });

  test.each([
    [[], "No command given."],
    [["lint"], 'Unknown command "lint".'],
    [["check", "--fix"], "Unknown option '--fix'.\nUsage:"],
    [["check", "-p"], "argument missing"],
    [["check", "-p", ""], "A path is empty."],
    [["check", "--format", "xml"], 'Unknown format "xml": use text, json or github.'],
    [
      ["check", "--disable", "iterated-twice"],
      'Unknown kind "iterated-twice": use string-to-set, ',
    ],
    [["check", "--enable", ""], 'Unknown kind ""'],
  ])("%j is rejected", async (args, cause) => {
    expect(await runIn(".", args)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test("a crash is exit code 2, not a finding", async () => {
    const result = await runIn(undefined, ["check"]);
    expect(result).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("a bug in the checker"),
    });
  });
});

describe("kinds", () => {
  const folder = project({ "a.ts": `new Set("admin");\n${MEAN}\nnew Set().has([]);` });

  test.each([
    ["", "string-to-set iterable-reread new-key"],
    ["--precise", "string-to-set new-key"],
    ["--precise --enable iterable-reread --disable new-key", "string-to-set iterable-reread"],
    ["--disable string-to-set --disable new-key", "iterable-reread"],
    ["--enable new-key --disable new-key", "string-to-set iterable-reread"],
  ])("check %s reports %s", async (flags, kinds) => {
    const findings = await findingsIn(folder, ...flags.split(" ").filter(Boolean));
    expect(findings.map(({ kind }) => kind).join(" ")).toBe(kinds);
  });

  test("one that is off neither fails the run nor makes its ignore comment unused", async () => {
    const ignored = MEAN.replace("\treturn", "// collections-abc-ignore iterated-twice\nreturn");
    const result = await runIn(project({ "a.ts": MEAN, "b.ts": ignored }), ["check", "--precise"]);
    expect(result).toEqual({ code: 0, stdout: "No findings in 2 files.\n", stderr: "" });
  });
});

describe("text", () => {
  test("gives the place, the rule, a frame, the first use and the fix", async () => {
    expect(await runIn(project({ "mean.ts": MEAN }), ["check"])).toEqual({
      code: 1,
      stderr: "",
      stdout: `mean.ts:3:13 iterated-twice
  \`scores\` may be one-shot, and is read again after its first use. [iterable-reread]
  2 |   const count = [...scores].length;
    |                     ^^^^^^ first use
  3 |   return [...scores].reduce((a, b) => a + b) / count;
    |              ^^^^^^
  Fix: declare \`scores\` as \`SizedIterable<number>\` and use \`len()\`, or keep its values with \`[...scores]\` or \`toReiterable(scores)\` before the first use.

1 finding in 1 file.
`,
    });
  });

  test("shows a first use on the same line, further down, or in another file", async () => {
    const folder = project({
      "a.ts": 'import { grant } from "./b.js";\ngrant("a");',
      "b.ts": 'grant("b");\nexport function grant(xs: Iterable<string>) {\n  [...xs, ...xs];\n}',
    });
    const { stdout } = await runIn(folder, ["check"]);
    const firstUse = "  3 |   [...xs, ...xs];\n    |       ^^ first use\n";
    expect(stdout).toContain(`^^^\n  b.ts:3:7\n${firstUse}`);
    expect(stdout).toContain(`grant("b");\n    |       ^^^\n${firstUse}`);
    expect(stdout).toContain(`${firstUse}    |              ^^\n`);
  });

  test("crops a long line, and keeps control characters off the terminal", async () => {
    const padding = `/*${"-".repeat(500)}*/`;
    const code = `(s: string) => ${padding} new Set(s) /*\u001b[2J*/ ${padding};`;
    const { stdout } = await runIn(project({ "a.ts": code }), ["check"]);
    const [, , line, underline] = stdout.split("\n");
    expect(line).toMatch(/^ {2}1 \| ….{140}…$/);
    expect(line.slice(underline.indexOf("^"))).toMatch(/^s\) \/\*\ufffd\[2J/);
  });

  test("says so when all is clean", async () => {
    const result = await runIn(project({ "a.ts": "", "b.ts": "" }), ["check"]);
    expect(result).toEqual({ code: 0, stdout: "No findings in 2 files.\n", stderr: "" });
  });

  test("has colour and progress on a terminal, and colour only if it is wanted", async () => {
    const folder = project({ "mean.ts": MEAN });
    const plain = await runIn(folder, ["check"], { isTTY: true, hasColors: () => false });
    const coloured = await runIn(folder, ["check"], {
      isTTY: true,
      columns: 16,
      hasColors: () => true,
    });
    expect(coloured.stdout).not.toBe(plain.stdout);
    expect(stripVTControlCharacters(coloured.stdout)).toBe(plain.stdout);
    expect(plain.stderr.split("\r\u001b[K").slice(-2)).toEqual(["Checking 1/1 mean.ts", ""]);
    expect(coloured.stderr).toContain("Checking 1/1 me\r");
  });
});

describe("formats for machines", () => {
  test("json is an array of file, line, column, rule, kind and message", async () => {
    const message = expect.stringContaining("See mean.ts:2:21 (first use). Fix: declare");
    expect(await findingsIn(project({ "mean.ts": MEAN }))).toEqual([
      {
        file: "mean.ts",
        line: 3,
        column: 13,
        rule: "iterated-twice",
        kind: "iterable-reread",
        message,
      },
    ]);
  });

  test("github escapes file names and code", async () => {
    const folder = project({ "a,b:c%\n::d.ts": '(s: string) => new Set(s + "%0A");' });
    const { code, stdout } = await runIn(folder, ["check", "--format", "github", "a,b:c%\n::d.ts"]);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^::error file=a%2Cb%3Ac%25%0A%3A%3Ad\.ts,line=1,col=24,title=string-as-iterable::`s \+ "%250A"` is .*\n$/,
    );
  });
});

describe("an ignore comment", () => {
  const ignore = "collections-abc-ignore string-as-iterable";
  testSnippets("string-as-iterable", {
    "covers the next line only": `// ${ignore}\ngrant(name);\ngrant(»name);`,
    "may give a reason": `log(); // ${ignore}: letters are meant\r\ngrant(name);`,
    "may list rules":
      "// collections-abc-ignore key-by-identity, string-as-iterable\ngrant(name); new Set().has([]);",
    "works in JSX": `<p>\n{/* ${ignore} */}\n{grant(name)}</p>;`,
    "is only words inside a string": `log("// ${ignore}");\ngrant(»name);`,
    "may give a reason with no colon": `// ${ignore} letters are meant, here\ngrant(name);`,
  });

  test("that silences nothing is a warning", async () => {
    const comments = {
      "// collections-abc-ignore iterated-twice": "is unused: the next line has no iterated-twice",
      "// collections-abc-ignore string-as-iterabel":
        'names "string-as-iterabel", but the rules are',
      "// collections-abc-ignore": "does nothing",
      "// collection-abc-ignore string-as-iterable": "does nothing",
      "/* collections-abc-ignore-next-line string-as-iterable */": "does nothing",
    };
    const code = Object.keys(comments).map((comment) => `${comment}\nnew Set(String());\n`);
    const { stdout, stderr } = await runIn(project({ "a.ts": code.join("") }), ["check"]);
    expect(stdout).toContain("5 findings");
    expect(stderr.trimEnd().split("\n")).toEqual(
      Object.values(comments).map((text, index) =>
        expect.stringContaining(`warning: a.ts:${2 * index + 1}: This ignore comment ${text}`),
      ),
    );
  });
});

describe("as a process", () => {
  const repository = join(import.meta.dirname, "../..");
  const spawn = (folder, ...args) =>
    spawnSync(process.execPath, ["dist/checker/cli/main.js", ...args], {
      cwd: folder,
      encoding: "utf8",
    });
  const install = (files) => {
    const folder = project({ "package.json": JSON.stringify(manifest), ...files });
    const entryPoints = [join(repository, "src/checker/**/*.ts")];
    buildSync({ entryPoints, outdir: join(folder, "dist/checker"), format: "esm" });
    return folder;
  };

  test("without ts-morph, it says how to add it, and still gives help", () => {
    const folder = install({});
    const advice = expect.stringContaining("npm install --save-dev ts-morph");
    expect(spawn(folder, "check")).toMatchObject({ status: 2, stderr: advice });
    expect(spawn(folder, "--help").status).toBe(0);
  });

  test("it neither runs nor changes the code", () => {
    const code = `process.exit(7);\n${MEAN}`;
    const folder = install({ "mean.ts": code });
    symlinkSync(join(repository, "node_modules"), join(folder, "dist/node_modules"), "junction");
    expect(spawn(folder, "check", "mean.ts")).toMatchObject({ status: 1, stderr: "" });
    expect(readFileSync(join(folder, "mean.ts"), "utf8")).toBe(code);
  });
});

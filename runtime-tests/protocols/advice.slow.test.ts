// A fix that the compiler's message names is applied here, and compiles.
import { Project } from "ts-morph";
import { expect, test } from "vitest";

const project = new Project({
  tsConfigFilePath: "tsconfig.json",
  skipAddingFilesFromTsConfig: true,
});

function complaints(code) {
  const file = project.createSourceFile(
    "src/advice.ts",
    `import * as abc from "./index.js";
     import { toReiterable } from "./itertools/index.js";
     declare const it: Generator<string>;
     declare const text: string;
     ${code}`,
    { overwrite: true },
  );
  const program = project.getProgram();
  return project.formatDiagnosticsWithColorAndContext(program.getSemanticDiagnostics(file));
}

const pass = (value, type) => complaints(`export const value: ${type} = ${value};`);

test.each([
  ["Collection", ["[...it]"]],
  ["SizedIterable", ["[...it]"]],
  ["Reiterable", ["[...it]", "toReiterable(it)"]],
])("the refusal of a generator as a %s names %j, and no other fix", (protocol, fixes) => {
  const message = pass("it", `abc.${protocol}<string>`);
  const named = ["[...it]", "toReiterable(it)"].filter((fix) => message.includes(`pass ${fix}`));
  expect(named).toEqual(fixes);
  for (const fix of fixes) expect(pass(fix, `abc.${protocol}<string>`)).toBe("");
});

test("the fixes for a boxed string, a Map and a function compile", () => {
  expect(pass("new String(text)", "abc.NonStringIterable<string>")).toContain(
    "pass [text], or [...text]",
  );
  expect(pass("[[text], [...text]]", "abc.Collection<string>[]")).toBe("");
  expect(pass("new Map<string, 1>()", "abc.SetLike<unknown>")).toContain("pass keysView(map)");
  expect(pass("abc.keysView(new Map<string, 1>())", "abc.SetLike<string>")).toBe("");
  expect(pass("() => [1]", "abc.HasLength")).toContain("did you mean to call it?");
  expect(pass("(() => [1])()", "abc.HasLength")).toBe("");
});

test("a class whose iterator is typed Iterator is told of the brand, and not of a size", () => {
  const lines = (brand) => `new (class { ${brand} *[Symbol.iterator](): Iterator<string> {} })()`;
  expect(pass(lines(""), "abc.Reiterable<string>")).toContain("Property '[REITERABLE]' is missing");
  expect(pass(lines("readonly [abc.REITERABLE] = true;"), "abc.Reiterable<string>")).toBe("");
});

test.each([
  ["SizedIterable", ["charCodeAt"]],
  ["Sequence", ["charCodeAt", "next"]],
  ["SetLike", ["charCodeAt", "next", "set"]],
])("an editor strikes out the members of a %s that are never present", (protocol, absent) => {
  const code = `import * as abc from "./index.js"; declare const it: abc.${protocol}<1>; it.`;
  const file = project.createSourceFile("src/advice.ts", code, { overwrite: true });
  const { entries } = project
    .getLanguageService()
    .compilerObject.getCompletionsAtPosition(file.getFilePath(), code.length, {});
  const struck = entries.filter(({ kindModifiers }) => kindModifiers.includes("deprecated"));
  expect(struck.map(({ name }) => name).sort()).toEqual(absent);
});

// Compiles and runs every example in the README, the docs and the doc comments, against the build.
// Arguments narrow it to the files whose paths contain one of them.
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { examplesInPage, examplesInSource, toModule } from "./lib/examples.js";
import { homesFor, publicNames } from "./lib/public-names.js";
import { sourceProject } from "./lib/source-project.js";
import { root, run, scratchFolder, tsc } from "./lib/workspace.js";

const project = sourceProject();
const filters = process.argv.slice(2);
const paths = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...project.getSourceFiles().map((file) => relative(root, file.getFilePath())),
].filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)));

const names = publicNames(project);
const folder = scratchFolder("examples");
// Examples may import the hosts, such as Immer and Vue.
symlinkSync(
  join(root, "runtime-tests/hosts/node_modules"),
  join(folder, "node_modules"),
  "junction",
);
const plain: string[] = [];
let suites = 0;
for (const path of paths) {
  const find = path.endsWith(".md") ? examplesInPage : examplesInSource;
  for (const { line, code } of find(readFileSync(join(root, path), "utf8"))) {
    const isSuite = code.includes('from "vitest"');
    const name = `${path.replace(/\W/g, "-")}-line-${line}${isSuite ? ".test" : ""}`;
    try {
      writeFileSync(join(folder, `${name}.ts`), toModule(code, homesFor(path, names)));
    } catch (cause) {
      throw new Error(`The example at ${path}:${line} cannot be checked`, { cause });
    }
    if (isSuite) suites++;
    else plain.push(name);
  }
}

const compilerOptions = { noEmit: false, outDir: "out", rootDir: "." };
writeFileSync(
  join(folder, "tsconfig.json"),
  JSON.stringify({ extends: join(root, "type-tests/tsconfig.json"), compilerOptions }),
);
writeFileSync(
  join(folder, "all.ts"),
  `${plain.map((name) => `await import("./${name}.js");\n`).join("")}export {};`,
);
tsc("typescript", ["-p", folder]);

const out = join(folder, "out");
run(process.execPath, [join(out, "all.js")]);
if (suites > 0) {
  writeFileSync(join(out, "vitest.config.js"), "export default {};");
  run(process.execPath, [join(root, "node_modules/vitest/vitest.mjs"), "run"], { cwd: out });
}
console.log(`${plain.length + suites} examples compile, run and give the results that they show`);

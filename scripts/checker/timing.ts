// Times the command against ts-morph's own load and full type check, each as a new process.
// Arguments name the corpus packages to time; with none, all are timed.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { installCorpus } from "./corpus.js";

const TARGET = 1.5;
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const command = here("../../.cache/checker/main.js");
buildSync({
  entryPoints: [here("../../src/cli/main.ts")],
  outfile: command,
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
});

function seconds(cwd: string, args: string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (stderr || (status !== 0 && status !== 1)) throw new Error(`${args[0]} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

const names = process.argv.slice(2);
const projects = installCorpus().filter(({ name }) => names.length === 0 || names.includes(name));
if (projects.length < names.length) throw new Error(`Not all in the corpus: ${names.join(", ")}`);

const rounded = (value: number) => Number(value.toFixed(2));
const rows = projects.map(({ name, folder }) => {
  const typeCheck = seconds(folder, [here("type-check.mjs")]);
  const checker = seconds(folder, [command, "check"]);
  return {
    package: name,
    "type check (s)": rounded(typeCheck),
    "checker (s)": rounded(checker),
    ratio: rounded(checker / typeCheck),
  };
});
console.table(rows);
process.exitCode = rows.some(({ ratio }) => ratio > TARGET) ? 1 : 0;

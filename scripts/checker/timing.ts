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
  entryPoints: [here("../../src/checker/cli/main.ts")],
  outfile: command,
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
});

const PRINT_PROCESSOR_TIME =
  "data:text/javascript,process.on('exit', () => console.error(process.cpuUsage().user / 1e6))";

/** Seconds by the clock, and of processor time, which other programs disturb less. */
function time(cwd: string, args: string[]) {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", PRINT_PROCESSOR_TIME, ...args],
    {
      cwd,
      encoding: "utf8",
    },
  );
  const processor = Number.parseFloat(stderr.trimEnd().split("\n").at(-1) ?? "");
  if (!processor || (status !== 0 && status !== 1)) throw new Error(`${args[0]} failed: ${stderr}`);
  return { clock: (performance.now() - start) / 1000, processor };
}

const names = process.argv.slice(2);
const projects = installCorpus().filter(({ name }) => names.length === 0 || names.includes(name));
if (projects.length < names.length) throw new Error(`Not all in the corpus: ${names.join(", ")}`);

const rounded = (value: number) => Number(value.toFixed(2));
const rows = projects.map(({ name, folder }) => {
  const typeCheck = time(folder, [here("type-check.mjs")]);
  const checker = time(folder, [command, "check"]);
  return {
    package: name,
    "type check (CPU s)": rounded(typeCheck.processor),
    "checker (CPU s)": rounded(checker.processor),
    ratio: rounded(checker.processor / typeCheck.processor),
    "ratio by the clock": rounded(checker.clock / typeCheck.clock),
  };
});
console.table(rows);
process.exitCode = rows.some(({ ratio }) => ratio > TARGET) ? 1 : 0;

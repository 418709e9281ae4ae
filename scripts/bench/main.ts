// npm run bench -- [--rounds 5] [part of a case's name…]   prints rows
// npm run bench -- --write [--also path/to/older/node]     also rewrites the performance pages
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundleSizes } from "../lib/bundle-sizes.js";
import { withGenerated } from "../lib/generated.js";
import { root, run } from "../lib/workspace.js";
import { chart } from "./chart.js";
import { scalingRows } from "./scaling.js";
import { type Race, races } from "./speed.js";
import { lossRows, sweep } from "./sweep.js";
import { raceRow, table, whereItDiffers } from "./tables.js";

const SPEED_COLUMNS = ["Work", "Ours", "Peers", "Ratio (range)", "Target"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    write: { type: "boolean" },
    also: { type: "string" },
  },
});
const rounds = Number(values.rounds);
if (!(Number.isInteger(rounds) && rounds > 0))
  throw new Error("--rounds takes a whole number from 1");
if (values.write && positionals.length > 0) throw new Error("--write needs a run of every case");
const wanted = (name: string) =>
  positionals.length === 0 ||
  positionals.some((part) => name.toLowerCase().includes(part.toLowerCase()));

const results: Race[] = [];
for (const race of races(wanted, rounds)) {
  results.push(race);
  console.log(raceRow(race));
}
const scaling: string[] = [];
for (const row of scalingRows(wanted)) {
  scaling.push(row);
  console.log(row);
}
const swept = sweep(wanted);
for (const { name, ratios, growth, nanoseconds } of swept) {
  const [small, large] = ratios.map((ratio) => ratio.toFixed(1));
  console.log(
    `${name}: ${small} and ${large} times, ${nanoseconds.toFixed(0)} ns an item, grows ${growth.toFixed(0)}`,
  );
}
if (results.length + scaling.length + swept.length === 0)
  throw new Error(`No case is named ${positionals}`);

if (values.write) {
  const older = values.also ?? process.execPath;
  const olderName = `Node ${run(older, ["-p", "process.versions.node"]).trim()}`;
  const olderResults = values.also ? [...races(wanted, rounds, older)] : [];
  const parts = {
    machine: `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${availableParallelism()} cores of an ${cpus()[0]?.model}; ${rounds} rounds.`,
    speed: values.also
      ? table(
          [...SPEED_COLUMNS, `${olderName}, where it differs`],
          results.map((race, n) => `${raceRow(race)} ${whereItDiffers(race, olderResults[n])} |`),
        )
      : table(SPEED_COLUMNS, results.map(raceRow)),
    sweep: `Of ${swept.length} rows, these lose. The figure is the ratio at 4,000 items.\n\n${table(["Cause", "Rows"], lossRows(swept))}`,
    scaling: table(
      ["", "ns per item", "Bytes per item", "Bytes per item left when drained"],
      scaling,
    ),
    size: table(
      ["Import", "Bytes", "Budget"],
      bundleSizes().map(
        ({ imported, bytes, budget }) =>
          `| \`${imported}\` | ${bytes} | ${budget} ${bytes <= budget ? "met" : "**missed**"} |`,
      ),
    ),
  };
  for (const [name, text] of Object.entries(parts)) {
    const page = name === "machine" || name === "size" ? "performance" : "performance-details";
    const path = join(root, `docs/${page}.md`);
    writeFileSync(path, withGenerated(readFileSync(path, "utf8"), name, text));
  }
  writeFileSync(join(root, "docs/performance.svg"), chart(results));
}

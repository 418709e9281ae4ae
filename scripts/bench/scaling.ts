import { run } from "../lib/workspace.js";
import { footprints } from "./footprints.mjs";

const SIZES = [100_000, 1_000_000];

type Figures = { nanoseconds: number; bytes: number; drained?: number };

function row(label: string, script: string, args: string[]): string {
  const figures: Figures[] = SIZES.map((size) =>
    JSON.parse(
      run(process.execPath, ["--expose-gc", `scripts/bench/${script}`, ...args, `${size}`]),
    ),
  );
  const both = (name: "nanoseconds" | "bytes") =>
    figures.map((each) => each[name].toFixed(0)).join(" → ");
  const drained = figures.at(-1)?.drained;
  // The heap's own noise can make a drained container seem to weigh a little less than nothing.
  return `| ${label} | ${both("nanoseconds")} | ${both("bytes")} | ${drained === undefined ? "" : Math.max(drained, 0).toFixed(1)} |`;
}

/** Rows of a Markdown table: time and memory per item at two sizes, ours and then the peers'. */
export function* scalingRows(wanted: (name: string) => boolean): Generator<string> {
  for (const [group, contenders] of Object.entries(footprints)) {
    if (!wanted("memory")) continue;
    for (const contender of Object.keys(contenders)) {
      yield row(contender === "ours" ? `**${group}**` : `\`${contender}\``, "weigh.mjs", [
        group,
        contender,
      ]);
    }
  }
  if (!wanted("memory")) return;
  yield row("**flattenToArray**, a wide tree", "weigh-flatten.mjs", ["wide"]);
  yield row("**flattenToArray**, a level for each item", "weigh-flatten.mjs", ["deep"]);
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../lib/workspace.js";
import { CAUSES } from "./sweep/causes.js";
import { groups, unswept } from "./sweep/groups.mjs";

/** One function or method beside its baseline, at n and at 10n. */
export interface Swept {
  readonly name: string;
  readonly ratios: [number, number];
  /** Our time at 10n over that at n. */
  readonly growth: number;
  /** Our time at 10n, over 10n. */
  readonly nanoseconds: number;
}

/** O(n log n) gives 13; the rest is room for the processor's caches. Quadratic gives 100. */
const MOST_GROWTH = 30;

/** Times the wanted groups, each in a process of its own. */
export function sweep(wanted: (name: string) => boolean): Swept[] {
  const declarations = ["dist/containers", "dist/mixins"].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((file) => file.endsWith(".d.ts"))
      .map((file) => readFileSync(join(root, folder, file), "utf8")),
  );
  const missing = unswept(declarations.join("\n"));
  if (missing.length > 0) throw new Error(`The sweep has no row for ${missing.join(", ")}`);
  return groups
    .filter(({ name }) => wanted(`sweep ${name}`))
    .flatMap(({ name }) =>
      JSON.parse(run(process.execPath, ["scripts/bench/sweep/time.mjs", name])),
    );
}

/** The rows that are over 3 times their baseline at 10n or grow too fast, a table row for each cause. */
export function lossRows(swept: readonly Swept[]): string[] {
  const byCause = new Map<string, string[]>();
  for (const { name, ratios, growth } of swept) {
    if (ratios[1] <= 3 && growth <= MOST_GROWTH) continue;
    const [, cause = "Not explained"] = CAUSES.find(([names]) => names.test(name)) ?? [];
    const grows = growth > MOST_GROWTH ? ` (grows ${growth.toFixed(0)}×)` : "";
    byCause.set(cause, [
      ...(byCause.get(cause) ?? []),
      `\`${name}\` ${Number(ratios[1].toPrecision(2))}${grows}`,
    ]);
  }
  return [...byCause].map(([cause, names]) => `| ${cause} | ${names.join(", ")} |`);
}

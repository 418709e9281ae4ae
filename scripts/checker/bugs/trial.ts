import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { check } from "../../../src/checker/cli/check.js";
import { root } from "../../lib/workspace.js";
import { type Bug, fixedCode } from "./bug.js";

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "esnext",
    module: "preserve",
    moduleDetection: "force",
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
  },
};

/** Checks each bug before and after its fix, as a project in the empty `folder`. */
export function tryBugs(bugs: readonly Bug[], folder: string) {
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(TSCONFIG));
  for (const [index, bug] of bugs.entries()) {
    writeFileSync(join(folder, `${index}-before.ts`), bug.code);
    writeFileSync(join(folder, `${index}-after.ts`), fixedCode(bug));
  }
  const observer = { progress() {}, warn: console.error };
  const { findings } = check({ projects: [], paths: [] }, folder, observer);
  const count = (file: string) => findings.filter(({ at }) => at.file === file).length;
  return bugs.map(({ source }, index) => {
    const [before, after] = [count(`${index}-before.ts`), count(`${index}-after.ts`)];
    return { source, before, after, found: before > 0 && after === 0 };
  });
}

// Counts the real bugs that have a finding, and none once they are fixed. It fails if under 70% of
// those that were set aside do.
import { tmpdir } from "node:os";
import { scratchFolder } from "../lib/workspace.js";
import { SET_ASIDE } from "./bugs/set-aside.js";
import { STUDIED } from "./bugs/studied.js";
import { tryBugs } from "./bugs/trial.js";

const TARGET = 0.7;

for (const [name, bugs] of Object.entries({ Studied: STUDIED, "Set aside": SET_ASIDE })) {
  const rows = tryBugs(bugs, scratchFolder("collections-abc-recall", tmpdir()));
  const found = rows.filter((row) => row.found).length;
  console.table(rows);
  console.log(`${name}: ${found} of ${rows.length} found`);
  if (bugs === SET_ASIDE && found < TARGET * rows.length) process.exitCode = 1;
}

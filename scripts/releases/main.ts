// npm run test:releases -- [--seed 1] [--programs 60000] [--all]
// Runs random small programs on today's build and on each release. Where a release gave an answer,
// today's must be the same, unless corrections.ts lists the difference.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { conclude, root } from "../lib/workspace.js";
import { Random } from "../oracle/random.js";
import { buildRelease, buildToday, RELEASES, type Version } from "./builds.js";
import { CORRECTIONS } from "./corrections.js";
import { type Difference, describe, findDifference, summarize } from "./differences.js";
import { KNOWN_REGRESSIONS } from "./known-regressions.js";
import { runProgram } from "./program.js";
import { containers } from "./programs/containers.js";
import { pipelines } from "./programs/pipelines.js";
import { setAlgebra } from "./programs/set-algebra.js";

const DEFAULTS = { seed: "1", programs: "60000" };

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: process.env.SEED ?? DEFAULTS.seed },
    programs: { type: "string", default: DEFAULTS.programs },
    // Prints every difference, and not only the shortest of each topic.
    all: { type: "boolean", default: false },
  },
});

const versions = Object.keys(RELEASES) as Version[];
const today = await buildToday();
const releases = await Promise.all(versions.map(buildRelease));

const random = new Random(options.seed);
const differences: Difference[] = [];
/** What this check would have said of 0.2, which is known to have broken some programs. */
const differencesOf02: Difference[] = [];
for (let count = 0; count < Number(options.programs); count++) {
  const program = random.pick([setAlgebra, setAlgebra, containers, pipelines])(random);
  const now = runProgram(program, today);
  const released = releases.map((build) => runProgram(program, build));
  for (const [index, version] of versions.entries()) {
    const difference = findDifference(program, version, released[index] ?? [], now);
    if (difference) differences.push(difference);
  }
  const difference = findDifference(program, "0.1", released[0] ?? [], released[1] ?? []);
  if (difference) differencesOf02.push(difference);
}

function isUnlisted(difference: Difference): boolean {
  return !CORRECTIONS.some(
    ({ wrongIn, covers }) => wrongIn.includes(difference.version) && covers(difference),
  );
}

const unlisted = differences.filter(isUnlisted);
const problems = options.all ? unlisted.map((one) => `${describe(one)}\n`) : summarize(unlisted);
if (unlisted.length > 0) {
  problems.push(
    `${unlisted.length} differences with seed ${options.seed}. Fix each one. If the release was wrong, add a line to docs/upgrading.md and an entry to scripts/releases/corrections.ts`,
  );
}

const upgrading = readFileSync(join(root, "docs/upgrading.md"), "utf8");
for (const { line } of CORRECTIONS) {
  if (!upgrading.includes(line)) problems.push(`docs/upgrading.md does not say: ${line}`);
}

// Another seed or a shorter run may not draw every known regression.
if (options.seed === DEFAULTS.seed && options.programs === DEFAULTS.programs) {
  const foundIn02 = differencesOf02.filter(isUnlisted);
  for (const [name, matches] of Object.entries(KNOWN_REGRESSIONS)) {
    const { length } = foundIn02.filter(matches);
    if (length > 0) console.log(`Self-check: found in 0.2, ${length} times: ${name}`);
    else problems.push(`Self-check: no longer found in 0.2: ${name}`);
  }
}

conclude(
  problems,
  `${options.programs} programs agree with ${versions.join(" and ")}, except for ${differences.length} corrected results`,
);

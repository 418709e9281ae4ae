// npm run oracle -- [--seed 1] [--operations 15000] [part of a suite's name…]
// Runs every *.suite.ts here against CPython, and fails on the first difference in each.
import { readdirSync } from "node:fs";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { conclude } from "../lib/workspace.js";
import { askPython, type Outcome, outcomeOf } from "./bridge.js";
import { Random } from "./random.js";
import type { Step, Suite } from "./suite.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: process.env.SEED ?? "1" },
    operations: { type: "string", default: "15000" },
  },
});

type Trial = (Step & { outcome: Outcome })[];

/** Runs trials here until the suite has had its share of operations. */
function play(suite: Suite): { trials: Trial[]; operations: number } {
  const random = new Random(`${options.seed} ${suite.name}`);
  const trials: Trial[] = [];
  let operations = 0;
  while (operations < Number(options.operations)) {
    const trial: Trial = [];
    for (const step of suite.trial(random)) trial.push({ ...step, outcome: outcomeOf(step.ours) });
    trials.push(trial);
    operations += trial.filter((step) => !step.observes).length;
  }
  return { trials, operations };
}

/** The first step on which CPython disagrees, after the steps that led to it. */
function firstDifference(suite: Suite, trials: Trial[]): string | undefined {
  const sources = trials.map((trial) => trial.map((step) => step.python));
  const answers = askPython(suite.prelude, sources);
  for (const [number, trial] of trials.entries()) {
    for (const [position, step] of trial.entries()) {
      const answer = answers[number]?.[position];
      if (isDeepStrictEqual(step.outcome, answer)) continue;
      const before = trial.slice(0, position).filter(({ observes }) => !observes);
      return [
        `${suite.name} differs from CPython, with seed ${options.seed}:`,
        ...[...before, step].map(({ python }) => `  >>> ${python}`),
        `  CPython: ${JSON.stringify(answer)}`,
        `  ours:    ${JSON.stringify(step.outcome)}`,
      ].join("\n");
    }
  }
  return undefined;
}

const problems: string[] = [];
let total = 0;
for (const file of readdirSync(new URL(".", import.meta.url)).sort()) {
  if (!file.endsWith(".suite.ts")) continue;
  const suites: Suite[] = (await import(`./${file}`)).default;
  for (const suite of suites) {
    const name = suite.name.toLowerCase();
    if (positionals.length > 0 && !positionals.some((part) => name.includes(part.toLowerCase()))) {
      continue;
    }
    const { trials, operations } = play(suite);
    const difference = firstDifference(suite, trials);
    if (difference === undefined) console.log(`${suite.name}: ${operations} operations`);
    else problems.push(difference);
    total += operations;
  }
}
if (total === 0) problems.push("Nothing was run: check the names and --operations");
conclude(problems, `${total} operations agree with CPython`);

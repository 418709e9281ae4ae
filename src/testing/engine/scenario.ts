import { Draw } from "./draw.js";
import type { Fixture } from "./fixture.js";
import { type Choose, cycled, replayed } from "./random.js";
import type { Rule } from "./rule.js";
import { type Mismatch, mismatchOf } from "./transcript.js";
import { NoRoom, Trial } from "./trial.js";

/** More than any rule makes in one step. */
const CHOICES_PER_STEP = 20;

/** One use of a rule, with the choices that decide its arguments. */
export interface Step {
  readonly rule: Rule;
  readonly choices: readonly number[];
  /** In a long run, how often the rule is used in a row. The choices are then used in a cycle. */
  readonly times?: number;
}

/** A use of `rule` with random arguments. */
export function drawStep(rule: Rule, choose: Choose): Step {
  const choices: number[] = [];
  while (choices.length < CHOICES_PER_STEP) choices.push(choose(2 ** 24));
  return { rule, choices };
}

/** What to give `create`, and what to do with the result. */
export interface Scenario {
  readonly start: readonly unknown[];
  readonly steps: readonly Step[];
}

/**
 * How a law is tested. Its audits are steps that only read, to compare the subject with the model.
 * Each begins with a bounded iteration, so no method is ever called on a subject that iterates for ever.
 */
export interface Plan {
  readonly fixture: Fixture;
  /** What the steps are drawn from. */
  readonly rules: readonly Rule[];
  readonly maxSteps: number;
  readonly auditAtStart: readonly Step[];
  readonly auditAfterStep: readonly Step[];
  /** What to tell the user when a step by `rule` is the last before a failure, if anything. */
  advise(rule: Rule): string[];
  /** Scenarios to play once the short ones have passed. */
  readonly longRuns?: (choose: Choose) => Scenario[];
}

/** A scenario that ended in a mismatch. */
export interface Failure {
  readonly start: readonly unknown[];
  /** The steps that were begun, audits included, and what the model held before each. */
  readonly played: readonly { readonly step: Step; readonly before: readonly unknown[] }[];
  readonly mismatch: Mismatch;
}

/** `scenario` with the audits of `plan` put in. */
export function audited(plan: Plan, { start, steps }: Scenario): Scenario {
  const all = [...plan.auditAtStart];
  for (const step of steps) all.push(step, ...plan.auditAfterStep);
  return { start, steps: all };
}

/** Plays exactly the steps of `scenario` on a new collection. */
export function play(fixture: Fixture, scenario: Scenario): Failure | "passed" | "declined" {
  const { start, steps } = scenario;
  const played: Failure["played"][number][] = [];
  let declined = false;
  const mismatch = mismatchOf(() => {
    const trial = new Trial(fixture, start);
    declined = trial.subject === undefined;
    if (declined) return;
    for (const step of steps) {
      played.push({ step, before: [...trial.items] });
      const { rule, choices, times } = step;
      const draw = new Draw(times === undefined ? replayed(choices) : cycled(choices), trial);
      for (let round = 0; round < (times ?? 1); round++) checkIfRoom(rule, trial, draw);
    }
  });
  if (mismatch !== undefined) return { start, played, mismatch };
  return declined ? "declined" : "passed";
}

function checkIfRoom(rule: Rule, trial: Trial, draw: Draw): void {
  const before = [...trial.items];
  try {
    rule.check(trial, draw);
  } catch (error) {
    if (!(error instanceof NoRoom)) throw error;
    trial.items = before;
  }
}

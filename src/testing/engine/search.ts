import { ValueError } from "../../errors/classes.js";
import type { Fixture } from "./fixture.js";
import { type Choose, pick, seeded } from "./random.js";
import { report, type Statement } from "./report.js";
import { audited, drawStep, type Failure, type Plan, play, type Scenario } from "./scenario.js";
import { ownSteps, shrink, withoutNeedlessAudits } from "./shrink.js";

/** A scenario uses only some of the rules. With all of them, `clear` would keep the collection small. */
const MAX_RULES_PER_SCENARIO = 12;
/** Enough to outgrow a small buffer or table. */
const LONG_START = 20;
/** A user who lowers `runs` has a slow collection, so there are fewer long runs too. */
const RUNS_PER_LONG_RUN = 5;

/** How many random cases a law is tried on, and their seed. */
export interface SearchOptions {
  readonly seed: number;
  readonly runs: number;
}

/** Tries `law` on random scenarios, and throws a report of the shortest failure that it can find. */
export function verify(law: Statement, plan: Plan, { seed, runs }: SearchOptions): void {
  const choose = seeded(seed);
  let failure = firstFailure(plan, scenarios(plan, choose, runs));
  if (failure === "declined") {
    throw new ValueError(
      `${law.name}: create returned undefined every time, so nothing was tested`,
    );
  }
  if (failure === "passed") return;

  // Shrinking only simplifies what it is given, and another way to the fault may be shorter.
  for (let next: ReturnType<typeof play> = failure; typeof next === "object"; ) {
    failure = shrink(plan, next);
    const maxSteps = ownSteps(plan, failure).length - 1;
    const shorter = shortScenarios({ ...plan, maxSteps }, choose, runs * 5);
    next = maxSteps > 0 ? firstFailure(plan, shorter) : "passed";
  }

  const broken = failure.played.at(-1)?.step.rule ?? law;
  const last = ownSteps(plan, failure).at(-1)?.step.rule;
  const notes = last ? plan.advise(last) : [];
  if (!last && broken.description !== law.description) {
    notes.push(`A new collection already breaks ${broken.name}: start there.`);
  }
  throw report(law, withoutNeedlessAudits(plan, failure).mismatch, [...notes, `seed: ${seed}`]);
}

/** The starts of `runs` scenarios, mostly small ones first. */
export function* starts(fixture: Fixture, choose: Choose, runs: number): Generator<unknown[]> {
  const { fullStart } = fixture;
  const longest = Math.max(LONG_START, 2 * fullStart.length);
  for (let run = 0; run < runs; run++) {
    // A collection that computes its items, as a range does, may hold only the first samples.
    if (run === 0) yield [...fullStart];
    else if (run % 3 === 0) yield fullStart.slice(0, choose(fullStart.length + 1));
    else yield fixture.drawStart(choose, choose(Math.ceil((longest * run) / runs) + 1));
  }
}

function* scenarios(plan: Plan, choose: Choose, runs: number): Generator<Scenario> {
  yield* shortScenarios(plan, choose, runs);
  yield* plan.longRuns?.(choose).slice(0, Math.ceil(runs / RUNS_PER_LONG_RUN)) ?? [];
}

function* shortScenarios(plan: Plan, choose: Choose, runs: number): Generator<Scenario> {
  let run = 0;
  for (const start of starts(plan.fixture, choose, runs)) {
    yield { start, steps: drawSteps(plan, choose, Math.ceil((plan.maxSteps * ++run) / runs)) };
  }
}

function firstFailure(plan: Plan, all: Iterable<Scenario>): Failure | "passed" | "declined" {
  let verdict: "passed" | "declined" = "declined";
  for (const scenario of all) {
    const result = play(plan.fixture, audited(plan, scenario));
    if (typeof result === "object") return result;
    if (result === "passed") verdict = result;
  }
  return verdict;
}

function drawSteps({ rules }: Plan, choose: Choose, length: number): Scenario["steps"] {
  const few = Array.from({ length: 2 + choose(MAX_RULES_PER_SCENARIO - 1) }, () =>
    pick(choose, rules),
  );
  return Array.from({ length }, () => drawStep(pick(choose, few), choose));
}

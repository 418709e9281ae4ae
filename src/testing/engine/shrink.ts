import { audited, type Failure, type Plan, play, type Scenario, type Step } from "./scenario.js";

/** The choices below this are tried in place of a higher one. */
const SIMPLE_CHOICES = 8;
/** A longer list reads worse than the loop that made it. */
const MAX_FOLDED_START = 40;

/** The steps of `failure` that are not audits. */
export function ownSteps(plan: Plan, failure: Failure): Failure["played"] {
  return failure.played.filter(({ step }) => !isAudit(plan, step));
}

/** Simplifies `failure` until no step, item or argument can be dropped or made simpler. */
export function shrink(plan: Plan, failure: Failure): Failure {
  let best = failure;
  for (let improved = true; improved; ) {
    improved = false;
    for (const scenario of simplifications(plan, best)) {
      const result = play(plan.fixture, audited(plan, scenario));
      if (typeof result !== "object") continue;
      best = result;
      improved = true;
      break;
    }
  }
  return best;
}

/**
 * Leaves out each audit that the failure does not need. One that it does need, say to fill a cache
 * that then goes stale, stays: the calls in a report are all the calls that were made.
 */
export function withoutNeedlessAudits(plan: Plan, failure: Failure): Failure {
  const ending = ({ mismatch }: Failure) =>
    JSON.stringify([mismatch.calls.at(-1), mismatch.expected, mismatch.actual]);
  let best = failure;
  for (let position = best.played.length - 2; position >= 0; position--) {
    const steps = best.played.map(({ step }) => step);
    const [left] = steps.splice(position, 1);
    if (!isAudit(plan, left)) continue;
    const result = play(plan.fixture, { start: best.start, steps });
    if (typeof result === "object" && ending(result) === ending(best)) best = result;
  }
  return best;
}

function isAudit({ auditAtStart, auditAfterStep }: Plan, step: Step | undefined): boolean {
  return [...auditAtStart, ...auditAfterStep].some((audit) => audit === step);
}

/** Scenarios that are strictly simpler than that of `failure`, the largest cuts first. */
function* simplifications(plan: Plan, failure: Failure): Generator<Scenario> {
  const { start } = failure;
  const played = ownSteps(plan, failure);
  const steps = played.map(({ step }) => step);

  if (plan.fixture.startsFromItems) {
    // `create` may be able to do what the first steps did.
    for (const [position, { before }] of [...played.entries()].slice(1).reverse()) {
      if (before.length <= MAX_FOLDED_START) yield { start: before, steps: steps.slice(position) };
    }
  }
  for (const fewer of shortenings(steps)) yield { start, steps: fewer };
  for (const fewer of shortenings(start)) yield { start: fewer, steps };
  for (const simplify of [withFewerRounds, withSimplerChoices]) {
    for (const [position, step] of steps.entries()) {
      for (const simpler of simplify(step))
        yield { start, steps: replaced(steps, position, simpler) };
    }
  }
}

function* withFewerRounds(step: Step): Generator<Step> {
  const { times = 1 } = step;
  for (let cut = times >> 1; cut > 0; cut >>= 1) yield { ...step, times: times - cut };
}

function* withSimplerChoices(step: Step): Generator<Step> {
  for (const choices of shortenings(step.choices)) yield { ...step, choices };
  for (const choices of lowerings(step.choices)) yield { ...step, choices };
}

/** `items` without a run of neighbours, long runs first. */
function* shortenings<T>(items: readonly T[]): Generator<T[]> {
  for (let run = items.length; run > 0; run = run > 3 ? Math.ceil(run / 2) : run - 1) {
    for (let from = items.length - run; from >= 0; from -= run > 3 ? run : 1) {
      yield [...items.slice(0, from), ...items.slice(from + run)];
    }
  }
}

function* lowerings(choices: readonly number[]): Generator<number[]> {
  for (const [position, choice] of choices.entries()) {
    for (let lower = 0; lower < Math.min(choice, SIMPLE_CHOICES); lower++) {
      yield replaced(choices, position, lower);
    }
  }
}

function replaced<T>(items: readonly T[], position: number, item: T): T[] {
  return items.map((other, index) => (index === position ? item : other));
}

import { EndlessIteration, readBounded } from "./engine/bounded.js";

import type { Fixture } from "./engine/fixture.js";
import { type Rule, required } from "./engine/rule.js";
import type { Step } from "./engine/scenario.js";
import { invoke } from "./engine/trial.js";
import { membershipRule, sizeRule } from "./rules/collection.js";
import { getMissingRule, getRule } from "./rules/mapping.js";
import { itemsRule, orderRule } from "./rules/reiterable.js";

/** How many of the samples are looked up after each change. */
const AUDITED_SAMPLES = 8;

/** Iterates once, by the rule `iteration`, and checks that `keys()` ends too, since methods read it. */
export function briefAudit({ protocol }: Fixture, iteration: Rule): Step[] {
  const hasKeys = protocol === "set" || protocol === "mapping";
  return hasKeys ? [stepOf(iteration), stepOf(keysEnd(protocol))] : [stepOf(iteration)];
}

/** Compares all that the protocol shows with the model, by those of `rules` that are audits. */
export function fullAudit(fixture: Fixture, rules: readonly Rule[]): Step[] {
  const samples = [...fixture.members.keys()].slice(0, AUDITED_SAMPLES);
  const lookUps = [membershipRule, getRule, getMissingRule].flatMap((rule) =>
    samples.map((sample) => stepOf(rule, sample)),
  );
  const iteration = iterationRule(rules);
  const others = [stepOf(sizeRule), ...lookUps].filter(({ rule }) => rules.includes(rule));
  // It iterates again at the end, because the look-ups change the order of a cache.
  return [...briefAudit(fixture, iteration), ...others, stepOf(iteration)];
}

/** The strictest rule about iteration that `rules` allow. */
export function iterationRule(rules: readonly Rule[]): Rule {
  return rules.includes(orderRule) ? orderRule : itemsRule;
}

/** The audit after a read, for a collection that promises an order. */
export const orderAfterReadRule: Rule = required(
  orderRule.name,
  "Reading leaves the order as it was.",
  (trial) => trial.iterate(trial.inOrder()),
);

function keysEnd(protocol: string): Rule {
  return required(`${protocol}.keys`, "keys() comes to an end.", (trial) => {
    trial.check(
      () => "[...subject.keys()]",
      () => readBounded(invoke(trial.subject, "keys"), trial.items.length),
      {
        accepts: (outcome) => !("error" in outcome && outcome.error instanceof EndlessIteration),
        describe: () => "an end",
      },
    );
  });
}

function stepOf(rule: Rule, ...choices: number[]): Step {
  return { rule, choices };
}

import { ValueError } from "../errors/classes.js";
import { type Members, members } from "../protocols/support/members.js";
import { briefAudit, fullAudit, iterationRule, orderAfterReadRule } from "./audits.js";
import type { Fixture } from "./engine/fixture.js";
import { seeded } from "./engine/random.js";
import type { Statement } from "./engine/report.js";
import type { Rule } from "./engine/rule.js";
import type { Plan } from "./engine/scenario.js";
import { type SearchOptions, starts, verify } from "./engine/search.js";
import { hasBase, ownerBeneathMixin } from "./has-base.js";
import { type Candidate, type Law, publish } from "./law.js";
import { type LongRunParts, longRuns } from "./long-runs.js";
import { missingKeyOfLaw } from "./missing-key-of.js";
import { readSearchOptions, readSkip, type SuiteOptions } from "./options.js";
import { collectionRules } from "./rules/collection.js";
import { independence, independenceRules } from "./rules/independence.js";
import { mappingRules } from "./rules/mapping.js";
import { itemsRule, orderRule, reiterableRules } from "./rules/reiterable.js";
import { sequenceRules } from "./rules/sequence.js";
import { setRules } from "./rules/set.js";
import { viewFixture, views } from "./views.js";

/** The most steps in a scenario: of one rule, and of all together. */
const MAX_STEPS = { alone: 6, mixed: 40 };

/** The rules that a mutable protocol adds to the one that it extends. */
export interface Changes {
  readonly protocol: string;
  readonly rules: readonly Rule[];
  /** The methods by which long runs fill a collection. */
  readonly adders: readonly string[];
  /** The methods by which they drain it. */
  readonly removers: readonly string[];
}

/** What a group of laws is about, and what the user asked of them. */
interface Target {
  readonly fixture: Fixture;
  /** One such collection, to tell which methods there are. */
  readonly instance: Members;
  /** What the names of the laws begin with. */
  readonly prefix: string;
  readonly skip: readonly string[];
  readonly search: SearchOptions;
}

/** Turns the rules for `fixture`, and for its views if it makes mappings, into a user's laws. */
export function assemble(
  suite: string,
  fixture: Fixture,
  options: SuiteOptions<never>,
  changes?: Changes,
): Law[] {
  const skip = readSkip(suite, options);
  const search = readSearchOptions(suite, options);
  const { instance, start = [], ...failure } = findInstance(fixture, search);
  if (instance === undefined) {
    const reason = "cause" in failure ? `threw ${failure.cause}` : "returned undefined";
    throw new ValueError(
      `${suite}: create made no collection from any list; it ${reason}`,
      failure,
    );
  }
  const target = { fixture, instance, prefix: "", skip, search };
  const candidates = readingLaws(target, changes?.rules);
  if (changes) candidates.push(...changingLaws(target, changes, start));
  if (fixture.protocol === "mapping") candidates.push(...viewLaws(target));
  const laws = publish(suite, candidates, skip);
  // Nearly every law would fail for a missing `keyOf`, and only one of them says why.
  const instead = skip.includes(itemsRule.name) ? undefined : missingKeyOfLaw(fixture);
  return instead ? [instead] : laws;
}

function readingRules({ protocol }: Fixture): Rule[] {
  if (protocol === "reiterable") return [...reiterableRules];
  const own = { collection: [], sequence: sequenceRules, set: setRules, mapping: mappingRules };
  return [...reiterableRules, ...collectionRules, ...own[protocol]];
}

function readingLaws(target: Target, changing: readonly Rule[] = []): Candidate[] {
  const { fixture } = target;
  const afterwards = isEnabled(target, orderRule) ? orderAfterReadRule : itemsRule;
  const laws = readingRules(fixture).map((rule) =>
    lawOf(target, rule, {
      // Only the order law checks the initial order, so that a wrong order fails just that law.
      auditAtStart: briefAudit(fixture, rule === orderRule ? orderRule : itemsRule),
      auditAfterStep: briefAudit(fixture, afterwards),
    }),
  );
  return fixture.protocol === "reiterable" ? laws : [...laws, independenceLaw(target, changing)];
}

function independenceLaw(target: Target, changing: readonly Rule[]): Candidate {
  const { fixture, instance } = target;
  const usable = (rules: readonly Rule[]) => rules.filter((rule) => isEnabled(target, rule));
  const rules = independenceRules(instance, usable(readingRules(fixture)), usable(changing));
  const audit = briefAudit(fixture, itemsRule);
  return candidate(target, independence, rules.length > 0, {
    rules,
    maxSteps: MAX_STEPS.alone,
    auditAtStart: audit,
    auditAfterStep: audit,
  });
}

function changingLaws(target: Target, changes: Changes, start: readonly unknown[]): Candidate[] {
  const { fixture } = target;
  const reading = readingRules(fixture).filter((rule) => isEnabled(target, rule) && !rule.final);
  const changing = changes.rules.filter((rule) => isEnabled(target, rule));
  const audits = {
    auditAtStart: briefAudit(fixture, itemsRule),
    auditAfterStep: fullAudit(fixture, reading),
  };
  const model: Statement = {
    name: `${changes.protocol}.model`,
    description: "Any sequence of calls leaves the collection as it leaves a simple model.",
  };
  // Two steps in three are changes, since they lead to the states that `create` does not make.
  const weight = Math.ceil((2 * reading.length) / Math.max(changing.length, 1));
  const rules = [
    itemsRule,
    ...reading,
    ...changing.flatMap((rule) => Array<Rule>(weight).fill(rule)),
  ];
  const rulesOf = (methods: readonly string[]) =>
    changing.filter(({ name }) => methods.some((method) => name.endsWith(`.${method}`)));
  const parts: LongRunParts = {
    fixture,
    start,
    adders: rulesOf(changes.adders),
    removers: rulesOf(changes.removers),
    iteration: iterationRule(reading),
    readers: [itemsRule, ...reading.filter(({ name }) => !name.endsWith(".equals"))],
  };
  return [
    ...changes.rules.map((rule) => lawOf(target, rule, audits)),
    candidate(target, model, true, {
      ...audits,
      rules,
      maxSteps: MAX_STEPS.mixed,
      longRuns: (choose) => longRuns(parts, choose),
    }),
  ];
}

function viewLaws(mapping: Target): Candidate[] {
  return views.flatMap((view) => {
    const fixture = viewFixture(mapping.fixture, view);
    const exists = typeof mapping.instance[view.method] === "function";
    // If no view can be made, the laws that every view must pass will say why.
    const { instance = {} } = exists ? findInstance(fixture, mapping.search) : {};
    const laws = readingLaws({ ...mapping, fixture, instance, prefix: `${view.method}.` });
    return laws.map((law) => ({ ...law, applies: exists && law.applies }));
  });
}

function isEnabled({ fixture, instance, prefix, skip }: Target, rule: Rule): boolean {
  return rule.applies(instance, fixture) && !skip.includes(prefix + rule.name);
}

function lawOf(
  target: Target,
  rule: Rule,
  audits: Pick<Plan, "auditAtStart" | "auditAfterStep">,
): Candidate {
  const applies = rule.applies(target.instance, target.fixture);
  const maxSteps = rule.final ? 1 : MAX_STEPS.alone;
  return candidate(target, rule, applies, { ...audits, rules: [rule], maxSteps });
}

function candidate(
  target: Target,
  { name, description }: Statement,
  applies: boolean,
  steps: Omit<Plan, "fixture" | "advise">,
): Candidate {
  const law = { name: target.prefix + name, description };
  const plan = { ...steps, fixture: target.fixture, advise: (rule: Rule) => advice(target, rule) };
  return { name: law.name, applies, run: () => verify(law, plan, target.search) };
}

/** A method may only share its name with one of ours, and mean something else. */
function advice({ instance, prefix }: Target, { name, optional }: Rule): string[] {
  const method = name.slice(name.indexOf(".") + 1);
  const owner = ownerBeneathMixin(instance, method);
  if (owner !== undefined) {
    return [
      `This ${method} comes from ${owner}: mixin() keeps a method that the class already has. Override ${method} in your class.`,
    ];
  }
  if (!optional || hasBase(instance)) return [];
  return [
    `The protocol does not ask for this method. If it only shares a name with one of collections-abc, pass skip: ["${prefix}${name}"].`,
  ];
}

/** The first collection that can be made and its start, or else the first error that `create` threw, if any. */
function findInstance(
  fixture: Fixture,
  { seed, runs }: SearchOptions,
): { instance?: Members; start?: readonly unknown[]; cause?: unknown } {
  const failure: ErrorOptions = {};
  for (const start of starts(fixture, seeded(seed), runs)) {
    try {
      const made = fixture.create(start);
      if (made !== undefined) return { instance: members(made), start };
    } catch (error) {
      failure.cause ??= error;
    }
  }
  return failure;
}

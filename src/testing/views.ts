import { equals } from "../operations/equals.js";
import { members } from "../protocols/support/members.js";
import { readBounded } from "./engine/bounded.js";
import { type Accepts, alike, inAnyOrder, returns } from "./engine/expectations.js";
import type { Entry, Fixture } from "./engine/fixture.js";
import { derived, type Rule } from "./engine/rule.js";
import { show } from "./engine/show.js";
import { callCode, invoke } from "./engine/trial.js";
import { deleteRule, setRule } from "./rules/mutable-mapping.js";

/** One of the three ways to look at a mapping. */
export interface View {
  readonly method: "keysView" | "valuesView" | "itemsView";
  readonly protocol: "set" | "collection";
  /** What the view shows of an entry. */
  part(entry: Entry): unknown;
  same(mapping: Fixture): (a: unknown, b: unknown) => boolean;
  accepts(mapping: Fixture): Accepts;
  samples(mapping: Fixture): readonly unknown[];
}

/** Keys, values and items. */
export const views: readonly View[] = [
  {
    method: "keysView",
    protocol: "set",
    part: ([key]) => key,
    same: ({ keyEquality }) => keyEquality.sameKey,
    accepts: ({ keyEquality }) => keyEquality.acceptsKey,
    samples: ({ members }) => members,
  },
  {
    method: "valuesView",
    protocol: "collection",
    part: ([, value]) => value,
    same: () => equals,
    accepts: () => alike,
    samples: ({ values }) => values,
  },
  {
    method: "itemsView",
    protocol: "set",
    part: (entry) => entry,
    same: ({ keyEquality }) => keyEquality.sameEntry,
    accepts: ({ acceptsItem }) => acceptsItem,
    samples: ({ members, values }) => members.flatMap((key) => values.map((value) => [key, value])),
  },
];

/** Makes `view` of each mapping that `mapping` makes, so that whole suites can run on it. */
export function viewFixture(mapping: Fixture, view: View): Fixture {
  return {
    ...mapping,
    protocol: view.protocol,
    members: view.samples(mapping),
    byValue: mapping.byValue || view.method === "itemsView",
    startsFromItems: false,
    create(start) {
      const made = mapping.create(start);
      // A view that is `undefined` is a fault, and must not be taken for a list that `create` declined.
      return made === undefined ? undefined : (invoke(made, view.method) ?? null);
    },
    code: (start) => `${mapping.code(start)}.${view.method}()`,
    // A mapping's items are entries.
    model: (start) => (mapping.model(start) as Entry[]).map(view.part),
    matches: view.same(mapping),
    acceptsItem: view.accepts(mapping),
    arrange: mapping.arrange && ((items) => [...items]),
  };
}

/** The rule that `view` shows later changes to a mutable mapping. */
export function livenessRule({ method, part, same, accepts, samples }: View): Rule<Entry> {
  return derived<Entry>(
    `${method}.live`,
    `${method}() shows the changes that are made to the mapping afterwards.`,
    (trial, draw) => {
      const view = trial.name("view", callCode(method, []), () => invoke(trial.subject, method));
      const read = () => {
        const items = trial.items.map(part);
        const sample = draw.oneOf(samples(trial.fixture));
        trial.check(
          () => "[...view]",
          () => readBounded(view, items.length),
          inAnyOrder(items, accepts(trial.fixture)),
        );
        trial.check(
          () => "view.size",
          () => members(view).size,
          returns(items.length),
        );
        trial.check(
          () => `view.contains(${show(sample)})`,
          () => invoke(view, "contains", [sample]),
          returns(items.some((item) => same(trial.fixture)(item, sample))),
        );
      };
      // A view may take its copy only when it is first read.
      if (draw.choose(2) === 1) read();
      draw.oneOf([setRule, deleteRule]).check(trial, draw);
      read();
    },
    [method],
  );
}

import { Gathering, readBounded } from "../engine/bounded.js";
import { completes, inAnyOrder, rearranged, returns, satisfies } from "../engine/expectations.js";
import { derived, type Rule, required } from "../engine/rule.js";
import { show } from "../engine/show.js";

/** The audit that every law makes. The model takes on the order seen, for other rules to go by. */
export const itemsRule: Rule = required(
  "reiterable.items",
  "Every pass gives exactly the items that the collection should hold, and then ends.",
  (trial) => {
    const seen = trial.iterate(inAnyOrder(trial.items));
    // The check has just found that it can be done.
    trial.items = rearranged(trial.items, seen) as unknown[];
  },
);

/** The stricter audit for a collection that promises an order. */
export const orderRule: Rule = {
  name: "reiterable.order",
  says: "Every pass gives the items in the order that the order option states.",
  applies: (_, fixture) => fixture.arrange !== undefined,
  check(trial) {
    trial.items = trial.fixture.arrange?.(trial.items) ?? trial.items;
    trial.iterate(returns(trial.items));
  },
};

/** What anything that can be iterated twice must do. */
export const reiterableRules: readonly Rule[] = [
  itemsRule,
  orderRule,

  required("reiterable.restart", "A pass that stops early does not affect the next.", (trial) => {
    trial.check(
      () => "for (const item of subject) break",
      () => {
        for (const _ of trial.subject as Iterable<unknown>) break;
      },
      completes(),
    );
  }),

  required("reiterable.nested", "Passes that overlap do not affect each other.", (trial) => {
    const { subject, items } = trial;
    const isFull = (pass: unknown) => inAnyOrder(items).accepts({ value: pass });
    trial.check(
      () => "Array.from(subject, () => [...subject])",
      () => readBounded(subject, items.length, () => readBounded(subject, items.length)),
      satisfies(
        (passes) => Array.isArray(passes) && passes.length === items.length && passes.every(isFull),
        () => show(items.map(() => items)),
      ),
    );
  }),

  required("reiterable.done", "An iterator that has ended stays ended.", (trial) => {
    const pass = trial.check(
      () => "pass = subject[Symbol.iterator]()",
      () => (trial.subject as Iterable<unknown>)[Symbol.iterator](),
      completes(),
    );
    trial.check(
      () => "while (!pass.next().done)",
      () => {
        const gathering = new Gathering(trial.items.length);
        for (let next = pass.next(); !next.done; next = pass.next()) gathering.add(next.value);
      },
      completes(),
    );
    trial.check(
      () => "pass.next().done",
      () => pass.next().done,
      returns(true),
    );
  }),

  derived("reiterable.reversed", "reversed() gives what iteration does, last first.", (trial) => {
    trial.spread("reversed", [], returns([...trial.items].reverse()), trial.items.length);
  }),
];

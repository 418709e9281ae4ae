import { BoundedList, readBounded } from "../engine/bounded.js";
import { completes, rearranged, returns, satisfies } from "../engine/expectations.js";
import { derived, type Rule, required } from "../engine/rule.js";
import { show } from "../engine/show.js";

/** The audit that every law makes. The model takes the order that was seen, which later rules expect. */
export const itemsRule: Rule = required(
  "reiterable.items",
  "Every iteration gives exactly the items that the collection should hold, and then ends.",
  (trial) => {
    const seen = trial.iterate(trial.inAnyOrder());
    // The check has just found that it can be done.
    trial.items = rearranged(trial.items, seen, trial.fixture.acceptsItem) as unknown[];
  },
);

/** The stricter audit for a collection that promises an order. */
export const orderRule: Rule = {
  name: "reiterable.order",
  description: "Every iteration gives the items in the order that the order option states.",
  applies: (_, fixture) => fixture.arrange !== undefined,
  check(trial) {
    trial.items = trial.fixture.arrange?.(trial.items) ?? trial.items;
    trial.iterate(trial.inOrder());
  },
};

/** What anything that can be iterated twice must do. */
export const reiterableRules: readonly Rule[] = [
  itemsRule,
  orderRule,

  required(
    "reiterable.restart",
    "An iteration that stops early does not affect the next.",
    (trial) => {
      trial.check(
        () => "for (const item of subject) break",
        () => {
          for (const _ of trial.subject as Iterable<unknown>) break;
        },
        completes(),
      );
    },
  ),

  required("reiterable.nested", "Iterations that overlap do not affect each other.", (trial) => {
    const { subject, items } = trial;
    const isFull = (seen: unknown) => trial.inAnyOrder().accepts({ value: seen });
    trial.check(
      () => "Array.from(subject, () => [...subject])",
      () => readBounded(subject, items.length, () => readBounded(subject, items.length)),
      satisfies(
        (lists) => Array.isArray(lists) && lists.length === items.length && lists.every(isFull),
        () => show(items.map(() => items)),
      ),
    );
  }),

  required("reiterable.done", "An iterator that has ended stays ended.", (trial) => {
    const iterator = trial.check(
      () => "iterator = subject[Symbol.iterator]()",
      () => (trial.subject as Iterable<unknown>)[Symbol.iterator](),
      completes(),
    );
    trial.check(
      () => "while (!iterator.next().done)",
      () => {
        const list = new BoundedList(trial.items.length);
        for (let next = iterator.next(); !next.done; next = iterator.next()) list.add(next.value);
      },
      completes(),
    );
    trial.check(
      () => "iterator.next().done",
      () => iterator.next().done,
      returns(true),
    );
  }),

  derived("reiterable.reversed", "reversed() gives what iteration does, last first.", (trial) => {
    trial.spread("reversed", [], trial.inOrder([...trial.items].reverse()), trial.items.length);
  }),
];

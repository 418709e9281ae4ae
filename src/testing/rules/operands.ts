import { readBounded } from "../engine/bounded.js";
import type { Draw } from "../engine/draw.js";
import { throws } from "../engine/expectations.js";
import { derived, present, type Rule } from "../engine/rule.js";
import { show } from "../engine/show.js";
import { CodeArgument, type Trial } from "../engine/trial.js";

/** An argument that holds many values, and the values that it holds. */
export class Operand<Item = unknown> extends CodeArgument {
  constructor(
    readonly items: readonly Item[],
    write: (list: string) => string,
    value: unknown,
  ) {
    super(() => write(show(items)), value);
  }
}

/** The subject as its own argument. */
export function itself<Item>(trial: Trial<Item>): Operand<Item> {
  return new Operand([...trial.items], () => "subject", trial.subject);
}

/** `items` in an array. */
export function arrayOf<Item>(items: readonly Item[]): Operand<Item> {
  return new Operand(items, (list) => list, [...items]);
}

/** `items` in an iterator, which can be read only once. */
export function iteratorOf<Item>(items: readonly Item[]): Operand<Item> {
  return new Operand(items, (list) => `${list}.values()`, [...items].values());
}

/** Another of the subject's class, under the name `other`; `undefined` if `create` declines. */
export function another<Item>(
  trial: Trial<Item>,
  start: readonly unknown[],
): Operand<Item> | undefined {
  const { fixture } = trial;
  // A rule's fixture makes the rule's kind of item.
  const items = fixture.model(start) as Item[];
  const other = trial.name(
    "other",
    () => fixture.code(start),
    () => {
      const made = fixture.create(start);
      // No method would return from one that iterates for ever.
      readBounded(made ?? [], items.length);
      return made;
    },
  );
  return other === undefined ? undefined : new Operand(items, () => "other", other);
}

/** An argument for a method that takes any iterable. */
export function drawIterable(trial: Trial, draw: Draw, drawItems = () => draw.members()): Operand {
  const form = draw.choose(4);
  if (form === 3) return itself(trial);
  return form === 2 ? iteratorOf(drawItems()) : arrayOf(drawItems());
}

/** The rule that `methods`, which take many values, do not take a string for its characters. */
export function rejectsString(protocol: string, methods: readonly string[]): Rule {
  return derived(
    `${protocol}.refusesString`,
    "A method that takes many values throws a TypeError for a string, and changes nothing.",
    (trial, draw) => {
      trial.call(draw.oneOf(present(trial.own, methods)), ["ab"], throws(TypeError));
    },
    methods,
  );
}

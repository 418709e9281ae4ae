import { SET_LIKE } from "../../protocols/brands.js";
import type { Draw } from "../engine/draw.js";
import { throws } from "../engine/expectations.js";
import { derived, present, type Rule } from "../engine/rule.js";
import { show } from "../engine/show.js";
import { type Trial, Written } from "../engine/trial.js";
import { distinct } from "../sameness.js";

/** An argument that holds many values, and the values that it holds. */
export class Operand<Item = unknown> extends Written {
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

/** `items` in a set: a native one, unless that could not tell the members apart properly. */
export function setOf({ fixture }: Trial, items: readonly unknown[]): Operand {
  const unique = distinct(items, fixture.matches);
  if (!fixture.byValue) return new Operand(unique, (list) => `new Set(${list})`, new Set(unique));
  return new Operand(unique, (list) => `setByValue(${list})`, {
    [SET_LIKE]: true,
    size: unique.length,
    has: (member: unknown) => unique.some((item) => fixture.matches(item, member)),
    keys: () => unique.values(),
    [Symbol.iterator]: () => unique.values(),
  });
}

/** An argument for a method that takes any iterable. */
export function drawIterable(trial: Trial, draw: Draw): Operand {
  const form = draw.choose(4);
  if (form === 3) return itself(trial);
  return form === 2 ? iteratorOf(draw.members()) : arrayOf(draw.members());
}

/** An argument for an ES2025 set method. To those, a `Map` is the set of its keys. */
export function drawSetLike(trial: Trial, draw: Draw): Operand {
  const form = draw.choose(4);
  if (form === 3) return itself(trial);
  const set = setOf(trial, draw.members());
  if (form < 2 || trial.fixture.byValue) return set;
  const entries = set.items.map((key): [unknown, unknown] => [key, "unused"]);
  return new Operand(set.items, () => `new Map(${show(entries)})`, new Map(entries));
}

/** The rule that `methods`, which take many values, do not take a string for its characters. */
export function refusesString(protocol: string, methods: readonly string[]): Rule {
  return derived(
    `${protocol}.refusesString`,
    "A method that takes many values throws a TypeError for a string, and changes nothing.",
    (trial, draw) => {
      trial.call(draw.oneOf(present(trial.own, methods)), ["ab"], throws(TypeError));
    },
    methods,
  );
}

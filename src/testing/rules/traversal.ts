import { isIterator } from "../../protocols/iterator.js";
import { BoundedList, readBounded } from "../engine/bounded.js";
import { returns } from "../engine/expectations.js";
import type { Entry } from "../engine/fixture.js";
import { derived, type Rule, required } from "../engine/rule.js";
import { show } from "../engine/show.js";
import { invoke, type Trial } from "../engine/trial.js";

/** The rules of `keys`, `values`, `entries` and `forEach`. A set's member is both key and value. */
export function traversalRules<Item>(
  protocol: string,
  entryOf: (item: Item) => Entry,
): Rule<Item>[] {
  const iterates = (method: string, part: (entry: Entry) => unknown) => (trial: Trial<Item>) => {
    const { subject, items } = trial;
    trial.check(
      () => `[...subject.${method}()]`,
      () => readBounded(requireIterator(invoke(subject, method)), items.length),
      returns(items.map(entryOf).map(part)),
    );
  };
  const description = (method: string) =>
    `${method}() is an iterator of the ${method}, in the order of iteration.`;

  return [
    required(
      `${protocol}.keys`,
      description("keys"),
      iterates("keys", ([key]) => key),
    ),
    derived(
      `${protocol}.values`,
      description("values"),
      iterates("values", ([, value]) => value),
    ),
    derived(
      `${protocol}.entries`,
      description("entries"),
      iterates("entries", (entry) => entry),
    ),
    derived<Item>(
      `${protocol}.forEach`,
      "forEach(callback) passes each value and then its key, in the order of iteration.",
      (trial) => {
        const calls = new BoundedList(trial.items.length);
        trial.check(
          () => "calls = []; subject.forEach((value, key) => calls.push([key, value])); calls",
          () => {
            const callback = (value: unknown, key: unknown) => calls.add([key, value]);
            invoke(trial.subject, "forEach", [callback]);
            return calls.items;
          },
          returns(trial.items.map(entryOf)),
        );
      },
    ),
  ];
}

/** An array would spread just as well, but `new Set().union(subject)` calls `next`. */
function requireIterator(result: unknown): unknown {
  if (isIterator(result)) return result;
  throw new TypeError(`${show(result)} is not an iterator`);
}

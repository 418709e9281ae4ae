import { isIterator } from "../../protocols/iterator.js";
import { BoundedList, readBounded } from "../engine/bounded.js";
import { alike, type Expectation, inOrder, pairsBy } from "../engine/expectations.js";
import type { Entry, Fixture } from "../engine/fixture.js";
import { derived, type Rule, required } from "../engine/rule.js";
import { show } from "../engine/show.js";
import { invoke, type Trial } from "../engine/trial.js";

type Part = "keys" | "values" | "entries";

/** The rules of `keys`, `values`, `entries` and `forEach`. A set's member is both key and value. */
export function traversalRules<Item>(
  protocol: string,
  entryOf: (item: Item) => Entry,
): Rule<Item>[] {
  const iterates = (method: Part) => (trial: Trial<Item>) => {
    const { subject, items, fixture } = trial;
    trial.check(
      () => `[...subject.${method}()]`,
      () => readBounded(requireIterator(invoke(subject, method)), items.length),
      expectPart(method, items.map(entryOf), fixture),
    );
  };
  const description = (method: Part) =>
    `${method}() is an iterator of the ${method}, in the order of iteration.`;

  return [
    required(`${protocol}.keys`, description("keys"), iterates("keys")),
    derived(`${protocol}.values`, description("values"), iterates("values")),
    derived(`${protocol}.entries`, description("entries"), iterates("entries")),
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
          expectPart("entries", trial.items.map(entryOf), trial.fixture),
        );
      },
    ),
  ];
}

function expectPart(part: Part, entries: readonly Entry[], fixture: Fixture): Expectation {
  const isSet = fixture.protocol === "set";
  const acceptsKey = isSet ? fixture.acceptsItem : fixture.keyEquality.acceptsKey;
  const acceptsValue = isSet ? fixture.acceptsItem : alike;
  if (part === "entries") return inOrder(entries, pairsBy(acceptsKey, acceptsValue));
  const halves = entries.map(([key, value]) => (part === "keys" ? key : value));
  return inOrder(halves, part === "keys" ? acceptsKey : acceptsValue);
}

/** An array would spread just as well, but `new Set().union(subject)` calls `next`. */
function requireIterator(result: unknown): unknown {
  if (isIterator(result)) return result;
  throw new TypeError(`${show(result)} is not an iterator`);
}

import { KeyError } from "../../errors/classes.js";
import { isPair } from "../../internal/arguments/entries.js";
import { isHashable } from "../../protocols/hashable.js";
import {
  completes,
  type Expectation,
  rearranged,
  returns,
  satisfies,
  throws,
} from "../engine/expectations.js";
import type { Entry } from "../engine/fixture.js";
import { derived, type Rule, required } from "../engine/rule.js";
import type { Trial } from "../engine/trial.js";
import { sizeRule } from "./collection.js";
import { equalityRules } from "./equality.js";
import { Operand } from "./operands.js";
import { storedKeyRule } from "./stored-key.js";
import { traversalRules } from "./traversal.js";

/** Also an audit after every change. Its one choice is the key to ask about. */
export const getRule: Rule<Entry> = required(
  "mapping.get",
  "get(key), for a key that is there, gives its value and changes nothing.",
  readsPresent("get"),
);

/** Also an audit after every change. Its one choice is the key to ask about. */
export const getMissingRule: Rule<Entry> = required(
  "mapping.getMissing",
  "get(key), for a key that is not there, gives undefined and changes nothing.",
  readsMissing("get", returns(undefined)),
);

/** What a `Mapping` must do beyond being a collection. */
export const mappingRules: readonly Rule<Entry>[] = [
  getRule,
  getMissingRule,
  storedKeyRule("mapping"),

  // All that is left to ask of a mapping that skips `getMissing` because it fills in defaults.
  {
    name: "mapping.sizeAfterGet",
    description: "Even if get(key) inserts a default, the size is still the number of entries.",
    applies: () => true,
    final: true,
    check(trial, draw) {
      for (const key of draw.members()) trial.call("get", [key], completes());
      const entries = satisfies(
        (seen) => Array.isArray(seen) && seen.every(isPair),
        () => "[key, value] entries",
      );
      // The check has just found them to be pairs.
      trial.items = trial.iterate(entries) as Entry[];
      sizeRule.check(trial, draw);
    },
  },

  derived(
    "mapping.getItem",
    "getItem(key), for a key that is there, gives its value and changes nothing.",
    readsPresent("getItem"),
  ),

  derived(
    "mapping.getItemMissing",
    "getItem(key), for a key that is not there, throws a KeyError and changes nothing.",
    readsMissing("getItem", throws(KeyError)),
    ["getItem"],
  ),

  ...traversalRules<Entry>("mapping", (entry) => entry),

  ...equalityRules<Entry>({
    protocol: "mapping",
    when: "the two have the same keys with equal values",
    same: ({ items, fixture }, theirs) =>
      rearranged(items, theirs, fixture.keyEquality.sameEntry) !== undefined,
    builtIn(trial, entries) {
      const keys = keysForMap(
        trial,
        entries.map(([key]) => key),
      );
      return mapOf(entries.map(([, value], position) => [keys[position], value]));
    },
  }),
];

/** `entries` in a `Map`. */
export function mapOf(entries: readonly Entry[]): Operand<Entry> {
  const map = new Map(entries);
  return new Operand([...map], (list) => `new Map(${list})`, map);
}

/** The model's entry for `key`, if it has one. */
export function entryFor(trial: Trial<Entry>, key: unknown): Entry | undefined {
  return trial.items[trial.positionOf(key)];
}

/** A `Map` equals a mapping only if it has the identical keys, or equal `Hashable`s. */
function keysForMap(trial: Trial<Entry>, keys: readonly unknown[]): unknown[] {
  if (trial.fixture.keyEquality.hasKeyOf) return trial.asStored(keys);
  return keys.map((key) => (isHashable(key) ? key : (entryFor(trial, key) ?? [key])[0]));
}

function readsPresent(method: string): Rule<Entry>["check"] {
  return (trial, draw) => {
    const key = draw.member();
    const entry = entryFor(trial, key);
    if (entry) trial.call(method, [key], returns(entry[1]));
  };
}

function readsMissing(method: string, expected: Expectation): Rule<Entry>["check"] {
  return (trial, draw) => {
    const key = draw.member();
    if (!trial.holds(key)) trial.call(method, [key], expected);
  };
}

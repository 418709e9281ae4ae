import { KeyError } from "../../errors/classes.js";
import type { Draw } from "../engine/draw.js";
import { completes, inOrder, returns, throws } from "../engine/expectations.js";
import type { Entry } from "../engine/fixture.js";
import { derived, type Rule, required } from "../engine/rule.js";
import { show } from "../engine/show.js";
import { CodeArgument, type Trial } from "../engine/trial.js";
import { clearRule } from "./clear.js";
import { entryFor, mapOf } from "./mapping.js";
import { arrayOf, iteratorOf, itself, Operand, rejectsString } from "./operands.js";
import { takesAny } from "./take-any.js";

/** Also how the rules of views change a mapping. */
export const setRule: Rule<Entry> = required<Entry>(
  "mutableMapping.set",
  "set(key, value) stores the value, in place of any that the key had.",
  (trial, draw) => {
    const [key, value] = [draw.member(), draw.value()];
    store(trial, key, value);
    trial.call("set", [key, value], completes());
  },
);

/** Also how the rules of views change a mapping. */
export const deleteRule: Rule<Entry> = required<Entry>(
  "mutableMapping.delete",
  "delete(key) removes the entry, and returns whether there was one.",
  (trial, draw) => {
    const key = draw.member();
    trial.call("delete", [key], returns(trial.take(key) !== undefined));
  },
);

/** What a `MutableMapping` must do beyond being a mapping. */
export const mutableMappingRules: readonly Rule<Entry>[] = [
  setRule,
  deleteRule,

  derived<Entry>(
    "mutableMapping.pop",
    "pop(key, fallback) removes the entry and returns its value, or else returns the fallback if one is given, or throws a KeyError.",
    (trial, draw) => {
      const key = draw.member();
      const fallback = draw.oneOf([[], [draw.value()], [undefined]]);
      const [entry] = trial.take(key) ?? [];
      const missing = fallback.length > 0 ? returns(fallback[0]) : throws(KeyError);
      trial.call("pop", [key, ...fallback], entry ? returns(entry[1]) : missing);
    },
  ),

  derived<Entry>(
    "mutableMapping.popItem",
    "popItem() removes and returns some entry, or throws a KeyError if there is none.",
    (trial) => takesAny(trial, "popItem", trial.fixture.keyEquality.sameEntry),
  ),

  derived<Entry>(
    "mutableMapping.update",
    "update(source) sets every entry of a mapping, even this one, of an iterable or of a plain object.",
    (trial, draw) => {
      const source = drawSource(trial, draw);
      for (const [key, value] of source.items) store(trial, key, value);
      trial.call("update", [source], completes());
    },
  ),

  derived<Entry>(
    "mutableMapping.getOrInsert",
    "getOrInsert(key, value) stores the value only if the key is not there, and returns what the key then has.",
    (trial, draw) => {
      const [key, value] = [draw.member(), draw.value()];
      trial.call("getOrInsert", [key, value], returns(getOrInsert(trial, key, value)));
    },
  ),

  derived<Entry>(
    "mutableMapping.getOrInsertComputed",
    "getOrInsertComputed(key, compute) calls compute(key) and stores the result only if the key is not there, and returns what the key then has.",
    (trial, draw) => {
      const [key, value] = [draw.member(), draw.value()];
      const expectedKeys = trial.holds(key) ? [] : [key];
      const asked = trial.name<unknown[]>(
        "asked",
        () => "[]",
        () => [],
      );
      const compute = new CodeArgument(
        () => `(key) => { asked.push(key); return ${show(value)}; }`,
        (given: unknown) => {
          asked.push(given);
          return value;
        },
      );
      trial.call("getOrInsertComputed", [key, compute], returns(getOrInsert(trial, key, value)));
      trial.check(
        () => "asked",
        () => asked,
        inOrder(expectedKeys, trial.fixture.keyEquality.acceptsKey),
      );
    },
  ),

  clearRule("mutableMapping"),
  rejectsString("mutableMapping", ["update"]),
];

/** As in a `Map`, a key that is there keeps its place. */
function store(trial: Trial<Entry>, key: unknown, value: unknown): void {
  const old = entryFor(trial, key);
  if (old) trial.items[trial.items.indexOf(old)] = [old[0], value];
  else trial.items.push([key, value]);
}

function getOrInsert(trial: Trial<Entry>, key: unknown, value: unknown): unknown {
  if (!trial.holds(key)) store(trial, key, value);
  return entryFor(trial, key)?.[1];
}

function drawSource(trial: Trial<Entry>, draw: Draw): Operand<Entry> {
  const form = draw.choose(5);
  if (form === 4) return itself(trial);
  const entries = draw.list((): Entry => [draw.member(), draw.value()]);
  if (form === 3 && trial.fixture.members.every((key) => typeof key === "string")) {
    const object: object = Object.fromEntries(entries);
    return new Operand<Entry>(Object.entries(object), () => show(object), object);
  }
  if (form === 2) return iteratorOf(entries);
  return form === 1 ? mapOf(entries) : arrayOf(entries);
}

import { KeyError } from "../../errors/classes.js";
import { completes, returns, throws } from "../engine/expectations.js";
import { derived, type Rule, required } from "../engine/rule.js";
import { clearRule } from "./clear.js";
import { rejectsString } from "./operands.js";
import { combinations, regions } from "./set-algebra.js";
import { takesAny } from "./take-any.js";

/** What a `MutableSet` must do beyond being a set. */
export const mutableSetRules: readonly Rule[] = [
  required("mutableSet.add", "add(value) adds the value, unless it is a member.", (trial, draw) => {
    const value = draw.member();
    if (!trial.holds(value)) trial.items.push(value);
    trial.call("add", [value], completes());
  }),

  required(
    "mutableSet.delete",
    "delete(value) removes the value, and returns whether it was a member.",
    (trial, draw) => {
      const value = draw.member();
      trial.call("delete", [value], returns(trial.take(value) !== undefined));
    },
  ),

  derived(
    "mutableSet.remove",
    "remove(value) removes the value, or throws a KeyError.",
    (trial, draw) => {
      const value = draw.member();
      trial.call("remove", [value], trial.take(value) ? completes() : throws(KeyError));
    },
  ),

  derived(
    "mutableSet.pop",
    "pop() removes and returns some member, or throws a KeyError if there is none.",
    (trial) => takesAny(trial, "pop", trial.fixture.matches),
  ),

  ...combinations.map(({ inPlace, where, members, drawOperand }) =>
    derived(
      `mutableSet.${inPlace}`,
      `${inPlace}(values) takes any iterable, even the set itself, and leaves what was in ${where}.`,
      (trial, draw) => {
        const values = drawOperand(trial, draw);
        trial.items = members(regions(trial, values.items), trial.items);
        trial.call(inPlace, [values], completes());
      },
    ),
  ),

  clearRule("mutableSet"),
  rejectsString(
    "mutableSet",
    combinations.map(({ inPlace }) => inPlace),
  ),
];

import { IndexError, ValueError } from "../../errors/classes.js";
import { completes, returns, throws } from "../engine/expectations.js";
import { derived, type Rule, required } from "../engine/rule.js";
import type { Trial } from "../engine/trial.js";
import { clearRule } from "./clear.js";
import { drawIterable, rejectsString } from "./operands.js";

/** A sequence that extends itself doubles, so past this length it is not asked to. */
const LONG = 32;

/** What a `MutableSequence` must do beyond being a sequence. */
export const mutableSequenceRules: readonly Rule[] = [
  required(
    "mutableSequence.push",
    "push(...items) appends the items and returns the new length.",
    (trial, draw) => {
      const items = draw.members();
      trial.call("push", items, returns(trial.items.push(...items)));
    },
  ),

  required(
    "mutableSequence.pop",
    "pop() removes and returns the last item, or undefined if there is none.",
    (trial) => trial.call("pop", [], returns(trial.items.pop())),
  ),

  required(
    "mutableSequence.splice",
    "splice(start, deleteCount, ...items) does and returns what an array's does.",
    (trial, draw) => {
      const args = [draw.index(), ...draw.list(() => draw.optionalIndex(), 1)];
      const all = args.length > 1 ? [...args, ...draw.members()] : args;
      trial.call("splice", all, returns(Reflect.apply([].splice, trial.items, all)));
    },
  ),

  derived(
    "mutableSequence.unshift",
    "unshift(...items) puts the items first, in the order given, and returns the new length.",
    (trial, draw) => {
      const items = draw.members();
      trial.call("unshift", items, returns(trial.items.unshift(...items)));
    },
  ),

  derived(
    "mutableSequence.shift",
    "shift() removes and returns the first item, or undefined if there is none.",
    (trial) => trial.call("shift", [], returns(trial.items.shift())),
  ),

  derived(
    "mutableSequence.set",
    "set(index, value) replaces the item there, or throws an IndexError.",
    (trial, draw) => {
      const [index, value] = [draw.wholeIndex(), draw.member()];
      const valid = inRange(trial, index);
      if (valid) trial.items.splice(index, 1, value);
      trial.call("set", [index, value], valid ? completes() : throws(IndexError));
    },
  ),

  derived(
    "mutableSequence.insert",
    "insert(index, value) puts the value before that index, or at the end that the index is past.",
    (trial, draw) => {
      const [index, value] = [draw.wholeIndex(), draw.member()];
      trial.items.splice(index, 0, value);
      trial.call("insert", [index, value], completes());
    },
  ),

  derived(
    "mutableSequence.removeAt",
    "removeAt(index) removes and returns the item there, or throws an IndexError.",
    (trial, draw) => {
      const index = draw.wholeIndex();
      const removed = inRange(trial, index) && trial.items.splice(index, 1);
      trial.call("removeAt", [index], removed ? returns(removed[0]) : throws(IndexError));
    },
  ),

  derived(
    "mutableSequence.remove",
    "remove(value) removes the first item that equals the value, or throws a ValueError.",
    (trial, draw) => {
      const value = draw.member();
      trial.call("remove", [value], trial.take(value) ? completes() : throws(ValueError));
    },
  ),

  derived(
    "mutableSequence.extend",
    "extend(values) appends all of any iterable, even of the sequence itself.",
    (trial, draw) => {
      const values = drawIterable(trial, draw);
      if (values.items.length > LONG) return;
      trial.items.push(...values.items);
      trial.call("extend", [values], completes());
    },
  ),

  derived("mutableSequence.reverse", "reverse() reverses the items in place.", (trial) => {
    trial.items.reverse();
    trial.call("reverse", [], completes());
  }),

  clearRule("mutableSequence"),
  rejectsString("mutableSequence", ["extend"]),
];

function inRange({ items }: Trial, index: number): boolean {
  return index >= -items.length && index < items.length;
}

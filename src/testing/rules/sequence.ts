import { ValueError } from "../../errors/classes.js";
import { equals } from "../../operations/equals.js";
import { returns, throws } from "../engine/expectations.js";
import { derived, type Rule, required } from "../engine/rule.js";
import { equalityRules } from "./equality.js";
import { arrayOf } from "./operands.js";

/** What a `Sequence` must do beyond being a collection. */
export const sequenceRules: readonly Rule[] = [
  required(
    "sequence.at",
    "at(index) answers as an array's does, for any number.",
    (trial, draw) => {
      const index = draw.index();
      trial.call("at", [index], returns(trial.items.at(index)));
    },
  ),

  {
    name: "sequence.includesFrom",
    description: "includes(value, fromIndex) answers as an array's does.",
    // The protocol asks for one parameter only.
    applies: ({ includes }) => typeof includes === "function" && includes.length > 1,
    check(trial, draw) {
      const [value, from] = [draw.member(), draw.optionalIndex()];
      trial.call("includes", [value, from], returns(trial.items.includes(value, from)));
    },
  },

  derived("sequence.slice", "slice(start, end) gives what an array's does.", (trial, draw) => {
    const bounds = draw.list(() => draw.optionalIndex(), 2);
    trial.spread("slice", bounds, returns(trial.items.slice(...bounds)), trial.items.length);
  }),

  derived(
    "sequence.index",
    "index(value, start, stop) is the first position of the value within the bounds, or throws a ValueError.",
    (trial, draw) => {
      const value = draw.member();
      const bounds = draw.list(() => draw.wholeIndex(), 2);
      const found = [...trial.items.entries()]
        .slice(...bounds)
        .find(([, item]) => equals(item, value));
      trial.call("index", [value, ...bounds], found ? returns(found[0]) : throws(ValueError));
    },
  ),

  derived("sequence.count", "count(value) is how many items equal the value.", (trial, draw) => {
    const value = draw.member();
    trial.call("count", [value], returns(trial.items.filter((item) => equals(item, value)).length));
  }),

  ...equalityRules<unknown>({
    protocol: "sequence",
    when: "the two have equal items in the same order",
    same: (trial, theirs) => equals(trial.items, theirs),
    builtIn: (_, items) => arrayOf(items),
  }),
];

import type { Draw } from "../engine/draw.js";
import { inAnyOrder, returns } from "../engine/expectations.js";
import { derived, type Rule } from "../engine/rule.js";
import type { Trial } from "../engine/trial.js";
import { equalityRules } from "./equality.js";
import { drawIterable, drawSetLike, type Operand, refusesString, setOf } from "./operands.js";
import { type Combination, combinations, type Regions, regions } from "./set-algebra.js";
import { traversalRules } from "./traversal.js";

/** What a `SetLike` must do beyond being a collection. */
export const setRules: readonly Rule[] = [
  ...traversalRules("set", (member) => [member, member]),
  ...combinations.map((it) => combines(it.method, "any set-like", drawSetLike, it)),
  ...combinations.map((it) => combines(it.operator, "any iterable", drawIterable, it)),

  compares("isSubsetOf", "other has every member", ({ onlyOurs }) => onlyOurs.length === 0),
  compares(
    "isSupersetOf",
    "the set has every member of other",
    ({ onlyTheirs }) => onlyTheirs.length === 0,
  ),
  compares("isDisjointFrom", "the two share no member", ({ shared }) => shared.length === 0),
  compares(
    "isProperSubsetOf",
    "other has every member, and more",
    ({ onlyOurs, onlyTheirs }) => onlyOurs.length === 0 && onlyTheirs.length > 0,
  ),
  compares(
    "isProperSupersetOf",
    "the set has every member of other, and more",
    ({ onlyOurs, onlyTheirs }) => onlyTheirs.length === 0 && onlyOurs.length > 0,
  ),

  ...equalityRules<unknown>({
    protocol: "set",
    when: "the two have the same members",
    same(trial, theirs) {
      const { onlyOurs, onlyTheirs } = regions(trial, theirs);
      return onlyOurs.length + onlyTheirs.length === 0;
    },
    builtIn: setOf,
  }),

  refusesString(
    "set",
    combinations.map(({ operator }) => operator),
  ),
];

function combines(
  method: string,
  takes: string,
  drawOperand: (trial: Trial, draw: Draw) => Operand,
  { where, members }: Combination,
): Rule {
  const says = `${method}(other) takes ${takes}, gives what is in ${where}, and changes nothing.`;
  return derived(`set.${method}`, says, (trial, draw) => {
    const other = drawOperand(trial, draw);
    const expected = members(regions(trial, other.items), trial.items);
    trial.spread(method, [other], inAnyOrder(expected), expected.length);
  });
}

function compares(method: string, when: string, answer: (regions: Regions) => boolean): Rule {
  return derived(
    `set.${method}`,
    `${method}(other) is true exactly when ${when}.`,
    (trial, draw) => {
      const other = drawSetLike(trial, draw);
      trial.call(method, [other], returns(answer(regions(trial, other.items))));
    },
  );
}

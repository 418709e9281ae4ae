import { isHashable } from "../../protocols/hashable.js";
import { isSetLike } from "../../protocols/set-like.js";
import type { Draw } from "../engine/draw.js";
import { returns } from "../engine/expectations.js";
import { derived, type Rule } from "../engine/rule.js";
import { callCode, invoke, type Trial } from "../engine/trial.js";
import { equalityRules } from "./equality.js";
import { type Operand, rejectsString } from "./operands.js";
import { type Combination, combinations, type Regions, regions } from "./set-algebra.js";
import { drawSetLike, setOf } from "./set-operands.js";
import { storedKeyRule } from "./stored-key.js";
import { traversalRules } from "./traversal.js";

/** What a `SetLike` must do beyond being a collection. */
export const setRules: readonly Rule[] = [
  ...traversalRules("set", (member) => [member, member]),
  storedKeyRule("set"),
  ...combinations.map((it) => combines(it.method, "any set-like", drawSetLike, it)),
  ...combinations.map((it) => combines(it.operator, "any iterable", it.drawOperand, it)),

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

  rejectsString(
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
  const description = `${method}(other) takes ${takes}, gives what is in ${where}, and changes nothing.`;
  return derived(`set.${method}`, description, (trial, draw) => {
    const asked = draw.choose(4) === 3 ? [draw.member()] : [];
    const other = drawOperand(trial, draw);
    const expected = members(regions(trial, other.items), trial.items);
    trial.requireRoom(expected);
    const { keyEquality, matches } = trial.fixture;
    const findsHashable = asked.some(isHashable) && keyEquality.takesAnyOperand(trial.subject);
    if (asked.length === 0 || !(findsHashable || keyEquality.hasKeyOf)) {
      trial.spread(method, [other], trial.inAnyOrder(expected), expected.length);
      return;
    }
    // A result must keep the key equality: any set its `Hashable`s, and one of the class its `keyOf`.
    const call = () => invoke(trial.subject, method, [other]);
    const result = trial.name("result", callCode(method, [other]), call);
    if (!isSetLike(result)) return;
    if (keyEquality.hasKeyOf && result.constructor !== trial.own.constructor) return;
    const isMember = expected.some((item) => matches(item, asked[0]));
    trial.check(callCode("has", asked, "result"), () => result.has(asked[0]), returns(isMember));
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

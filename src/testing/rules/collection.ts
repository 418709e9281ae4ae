import { sameValueZero } from "../../internal/keys/equality.js";
import { returns } from "../engine/expectations.js";
import { derived, present, type Rule, required } from "../engine/rule.js";
import type { Trial } from "../engine/trial.js";

/** Also an audit after every change. */
export const sizeRule: Rule = required(
  "collection.size",
  "The size, or length, is the number of items that iteration gives.",
  (trial) => {
    const { protocol } = trial.fixture;
    const hasLength = protocol === "collection" ? "length" in trial.own : protocol === "sequence";
    const member = hasLength ? "length" : "size";
    trial.check(
      () => `subject.${member}`,
      () => trial.own[member],
      returns(trial.items.length),
    );
  },
);

/** Also an audit after every change. Its one choice is the sample to ask about. */
export const membershipRule: Rule = required(
  "collection.membership",
  "The protocol's has, includes or contains is true of the members, and of nothing else.",
  (trial, draw) => {
    const member = draw.member();
    const method = membershipMethod(trial);
    const expected =
      method === "includes"
        ? trial.items.some((item) => sameValueZero(item, member))
        : trial.holds(member);
    trial.call(method, [member], returns(expected));
  },
);

/** What a `Collection` must do beyond being re-iterable. */
export const collectionRules: readonly Rule[] = [
  sizeRule,
  membershipRule,

  derived(
    "collection.contains",
    "contains(value) is true of the members, and of nothing else.",
    (trial, draw) => {
      const member = draw.member();
      trial.call("contains", [member], returns(trial.holds(member)));
    },
  ),

  derived("collection.toJSON", "toJSON() is an array of what iteration gives.", (trial) => {
    trial.call("toJSON", [], trial.inOrder());
  }),
];

function membershipMethod({ fixture, own }: Trial): string {
  if (fixture.protocol === "sequence") return "includes";
  if (fixture.protocol !== "collection") return "has";
  return present(own, ["has", "includes"])[0] ?? "contains";
}

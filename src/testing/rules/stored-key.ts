import type { Keyed } from "../../internal/keys/key-lookup.js";
import { STORED_KEY } from "../../protocols/brands.js";
import { isObject, members } from "../../protocols/support/members.js";
import { returns, satisfies } from "../engine/expectations.js";
import type { Rule } from "../engine/rule.js";
import { show } from "../engine/show.js";
import { hasBase } from "../has-base.js";
import { sameByDefault, tellsStoredKey } from "../key-equality.js";

/** The rule that `[STORED_KEY]` is there if it is needed, and tells the truth. */
export function storedKeyRule(protocol: "set" | "mapping"): Rule {
  return {
    name: `${protocol}.storedKey`,
    description:
      "If has(key) accepts another spelling of a key, [STORED_KEY](key) returns that key as iteration gives it.",
    applies(instance, { keyEquality, startsFromItems }) {
      // A view has the key equality of its mapping, which has this law itself.
      if (!startsFromItems) return false;
      if (instance[STORED_KEY] !== undefined) return true;
      // With a base, it is a set or mapping.
      return (
        keyEquality.hasKeyOf && hasBase(instance) && !tellsStoredKey(instance as unknown as Keyed)
      );
    },
    check(trial, draw) {
      const key = draw.member();
      if (!trial.holds(key)) return;
      const [stored] = trial.asStored([key]);
      // If each iteration makes a new object, no one object is the stored key.
      const isRebuilt = isObject(stored) && !sameByDefault(stored, trial.asStored([key])[0]);
      const isStored = (value: unknown) =>
        isRebuilt ? trial.fixture.keyEquality.sameKey(stored, value) : sameByDefault(stored, value);
      const declared = members(trial.subject)[STORED_KEY];

      if (typeof declared === "function") {
        trial.check(
          () => `subject[STORED_KEY](${show(key)})`,
          () => declared.call(trial.subject, key),
          satisfies(isStored, () => show(stored)),
        );
      } else if (!isStored(key)) {
        trial.call("has", [key], returns(true));
        trial.check(
          () => "subject[STORED_KEY]",
          () => declared,
          satisfies(
            (value) => typeof value === "function",
            () => `a method that returns ${show(stored)} for ${show(key)}`,
          ),
        );
      }
    },
  };
}

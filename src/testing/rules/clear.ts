import { completes } from "../engine/expectations.js";
import { derived, type Rule } from "../engine/rule.js";

/** The rule of `clear`, which is the same under every mutable protocol. */
export function clearRule(protocol: string): Rule {
  return derived(`${protocol}.clear`, "clear() removes everything.", (trial) => {
    trial.items = [];
    trial.call("clear", [], completes());
  });
}

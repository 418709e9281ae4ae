import type { Draw } from "../engine/draw.js";
import { completes, returns } from "../engine/expectations.js";
import { derived, type Rule } from "../engine/rule.js";
import type { Trial } from "../engine/trial.js";
import { another, itself, type Operand } from "./operands.js";

/** What makes two collections of one protocol equal. */
export interface Equality<Item> {
  readonly protocol: string;
  /** Ends the sentence "equals(other) is true when…". */
  readonly when: string;
  /** Whether collections of these items are equal. */
  same(trial: Trial<Item>, theirs: readonly Item[]): boolean;
  /** A built-in collection of `items`. */
  builtIn(trial: Trial<Item>, items: readonly Item[]): Operand<Item>;
}

/** The rules of an `equals` method: against the subject's own class, and against another. */
export function equalityRules<Item>({
  protocol,
  when,
  same,
  builtIn,
}: Equality<Item>): Rule<Item>[] {
  // A rule's fixture makes the rule's kind of item.
  const model = (trial: Trial<Item>, start: readonly unknown[]) =>
    trial.fixture.model(start) as Item[];
  return [
    derived<Item>(
      `${protocol}.equals`,
      `equals(other), for another instance of its class, is true exactly when ${when}.`,
      (trial, draw) => {
        const { fixture } = trial;
        const copied = fixture.keyEquality.copies.size > 0 && draw.choose(2) === 1;
        const start = drawOtherStart(trial, draw);
        const other = another(trial, copied ? fixture.copied(start) : start);
        if (other === undefined) return;
        const equal = same(trial, other.items);
        // Two of one class may also be compared by order, as `OrderedDict`s are.
        const open = equal && !trial.inOrder().accepts({ value: other.items });
        trial.call("equals", [other], open ? completes() : returns(equal));
      },
    ),
    derived<Item>(
      `${protocol}.equalsAnyClass`,
      `equals(other), for a ${protocol} of any class, is true exactly when ${when}.`,
      (trial, draw) => {
        const other =
          draw.choose(5) === 4
            ? itself(trial)
            : builtIn(trial, model(trial, drawOtherStart(trial, draw)));
        trial.call("equals", [other], returns(same(trial, other.items)));
      },
      ["equals"],
    ),
  ];
}

/** The start of a collection that is equal to the subject, or nearly, or not at all. */
function drawOtherStart({ fixture, start, items }: Trial, draw: Draw): readonly unknown[] {
  const own = fixture.startsFromItems ? items : start;
  return draw.oneOf([
    () => own,
    () => own.slice(0, -1),
    () => [...own].reverse(),
    () => fixture.drawStart(draw.choose, own.length),
    () => fixture.drawStart(draw.choose, own.length + 1),
  ])();
}

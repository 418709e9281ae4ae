import type { Draw } from "../engine/draw.js";
import type { Trial } from "../engine/trial.js";
import { distinct } from "../key-equality.js";
import type { Operand } from "./operands.js";
import { drawFilter, drawValues } from "./set-operands.js";

/** The three regions of a Venn diagram, each in the order of the set that it comes from. */
export interface Regions {
  readonly onlyOurs: readonly unknown[];
  readonly shared: readonly unknown[];
  readonly onlyTheirs: readonly unknown[];
}

/** Splits the model's members and `theirs`, which may have repeats, into the three regions. */
export function regions(trial: Trial, theirs: readonly unknown[]): Regions {
  const { matches } = trial.fixture;
  const isTheirs = (item: unknown) => theirs.some((other) => matches(item, other));
  return {
    onlyOurs: trial.items.filter((item) => !isTheirs(item)),
    shared: trial.items.filter(isTheirs),
    onlyTheirs: distinct(theirs, matches).filter((other) => !trial.holds(other)),
  };
}

/** A way to combine two sets, under the names of the three methods that do it. */
export interface Combination {
  readonly method: string;
  readonly operator: string;
  readonly inPlace: string;
  /** Ends the phrase "what is in…". */
  readonly where: string;
  /** An argument for the operator or the in-place form. */
  drawOperand(trial: Trial, draw: Draw): Operand;
  /** The members of the result: ours in their order, and then new ones in theirs. */
  members(regions: Regions, ours: readonly unknown[]): unknown[];
}

/** Union, intersection and the two differences. */
export const combinations: readonly Combination[] = [
  {
    method: "union",
    operator: "or",
    inPlace: "update",
    where: "either",
    drawOperand: drawValues,
    members: ({ onlyTheirs }, ours) => [...ours, ...onlyTheirs],
  },
  {
    method: "intersection",
    operator: "and",
    inPlace: "intersectionUpdate",
    where: "both",
    drawOperand: drawFilter,
    members: ({ shared }) => [...shared],
  },
  {
    method: "difference",
    operator: "sub",
    inPlace: "differenceUpdate",
    where: "the set and not in the argument",
    drawOperand: drawFilter,
    members: ({ onlyOurs }) => [...onlyOurs],
  },
  {
    method: "symmetricDifference",
    operator: "xor",
    inPlace: "symmetricDifferenceUpdate",
    where: "exactly one of the two",
    drawOperand: drawValues,
    members: ({ onlyOurs, onlyTheirs }) => [...onlyOurs, ...onlyTheirs],
  },
];

import { isDeepStrictEqual } from "node:util";
import type { Version } from "./builds.js";
import type { Difference } from "./differences.js";

/** A result that a release got wrong, and that today's build may therefore change. */
interface Correction {
  /** Words of the line in docs/upgrading.md that tells users about it. */
  readonly line: string;
  readonly wrongIn: readonly Version[];
  /** Whether a difference is this correction. Keep it as narrow as the line. */
  covers(difference: Difference): boolean;
}

/** Covers a program that matches `pattern`, if by its model the release was wrong and today is right. */
function nowRight(pattern: RegExp): Correction["covers"] {
  return ({ program: { isRight }, source, was, now }) =>
    pattern.test(source) && isRight?.(was) === false && isRight(now);
}

/** Covers a program that matches `pattern`, if the release was wrong and today's error names `fix`. */
function nowRejected(pattern: RegExp, fix: string): Correction["covers"] {
  return ({ program: { isRight }, source, was, now }) =>
    pattern.test(source) && isRight?.(was) === false && now.error?.message.includes(fix) === true;
}

/** Whether both results have the same items, in any order, apart from `exceptions`. */
function differsOnlyIn({ was, now }: Difference, exceptions: readonly string[]): boolean {
  const rest = (items: readonly string[]) =>
    items.filter((item) => !exceptions.includes(item)).sort();
  return !!was.items && !!now.items && isDeepStrictEqual(rest(was.items), rest(now.items));
}

export const CORRECTIONS: readonly Correction[] = [
  {
    line: "They find an equal `Hashable` in a native `Set`",
    wrongIn: ["0.1"],
    covers: nowRight(/tuple/),
  },
  {
    line: "follow the custom key equality of either set",
    wrongIn: ["0.1"],
    covers: nowRight(/lower|ignoringCase|Cells|itemsView/i),
  },
  {
    line: "they throw a `TypeError` if they cannot tell which key is meant",
    wrongIn: ["0.1"],
    covers: nowRejected(/CellsWithoutArgument/, "[STORED_KEY]"),
  },
  {
    line: "they throw a `TypeError` if they cannot tell which key is meant",
    wrongIn: ["0.1"],
    // 0.1 guessed there, and was sometimes right by chance.
    covers: ({ source, now }) =>
      /LowerDict\(/.test(source) && now.error?.message.includes("[STORED_KEY]") === true,
  },
  {
    line: "the first mapping has a custom key equality",
    wrongIn: ["0.1", "0.2"],
    covers: ({ source, now }) =>
      /ChainMap\(\[new LowerDict/.test(source) &&
      now.error?.message.includes("copy() method") === true,
  },
  {
    line: "Its keys are used. The operators of an item view use its entries",
    wrongIn: ["0.1"],
    covers: nowRight(/b = new (Map|OrderedDict)\(numbered\(.*\)\);\n.*a\.(and|sub|\w+Update)\(/),
  },
  {
    line: "It needs no constructor, and never empties a set by mistake",
    wrongIn: ["0.1"],
    covers: nowRight(/(RestSet|CellsWithoutArgument).*intersectionUpdate/s),
  },
  {
    line: "other new rows as keys",
    wrongIn: ["0.1"],
    covers: ({ program, now }) =>
      program.usesRowsAsKeys === true && now.error?.message.includes("tuples(") === true,
  },
  {
    line: "does not add a `Hashable` that equals a member",
    wrongIn: ["0.1"],
    covers: ({ source }) => /new PlainSet\(.*c\.update\([^;]*tuple/s.test(source),
  },
  {
    line: "`null` and `undefined` match only themselves",
    wrongIn: ["0.1", "0.2"],
    covers: nowRight(/^(?=.*descending).*null/s),
  },
  {
    line: "`null` and `undefined` match only themselves",
    wrongIn: ["0.1", "0.2"],
    // The 0 is no longer removed. Adding `null` is then up to the comparator, which finds that 0.
    covers: (difference) =>
      /a = .*descending.*null.*(xor|symmetricDifferenceUpdate)/s.test(difference.source) &&
      differsOnlyIn(difference, ["0", "null"]),
  },
  {
    line: "Equal `Hashable`s match, whichever set is larger",
    wrongIn: ["0.2"],
    covers: nowRight(/SetByKey\(itself, .*tuple/),
  },
  {
    line: "in the order of the smaller set",
    wrongIn: ["0.2"],
    covers: (difference) =>
      /Cells.*\.intersection\(/s.test(difference.source) && differsOnlyIn(difference, []),
  },
  {
    line: "a key function for each instance",
    wrongIn: ["0.2"],
    covers: nowRight(/SetByKey.*SetByKey/s),
  },
  {
    line: "whose constructor does not take an iterable of members",
    wrongIn: ["0.1", "0.2"],
    covers(difference) {
      const operator = /a = (new RestSet|filled).*\na\.(and|or|sub|xor)\(/s;
      return nowRight(operator)(difference) || nowRejected(operator, "fromIterable")(difference);
    },
  },
];

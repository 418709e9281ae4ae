import { describe } from "../../errors/describe.js";
import { isObject, members } from "../../protocols/support/members.js";
import { isDate } from "../keys/date.js";
import { naturalOrder } from "./natural-order.js";

const USE_COMPARE = "a compare function that returns a number";

/** The error for a user's compare function that returned `result` for `a` and `b`. */
export function badComparison(
  operation: string,
  a: unknown,
  b: unknown,
  result: unknown,
): TypeError {
  return new TypeError(
    `${cannotOrder(operation, a, b)}, which compare as ${describe(result)}; use ${USE_COMPARE}, 0 for a tie`,
  );
}

/**
 * The error for two values that the default order cannot compare. `takesOptions` says whether the
 * fix may name the order options.
 */
export function noDefaultOrder(
  operation: string,
  a: unknown,
  b: unknown,
  takesOptions: boolean,
): TypeError {
  const [cause, fix] = diagnose(a, b);
  return new TypeError(
    `${cannotOrder(operation, a, b)}, because ${cause}; ${takesOptions ? fix : `use ${USE_COMPARE}`}`,
  );
}

function cannotOrder(operation: string, a: unknown, b: unknown): string {
  return `${operation}: cannot order ${describe(a)} and ${describe(b)}`;
}

function diagnose(first: unknown, second: unknown): [cause: string, fix: string] {
  const { a, b, afterTie } = firstUnorderedParts(first, second);
  const odd = [a, b].filter((value) => !isOrderable(value));
  if (odd.length === 0) {
    return [
      `${a === first ? "they" : `${describe(a)} and ${describe(b)}`} are of different types`,
      `convert them to one type with { key }, or pass ${USE_COMPARE}`,
    ];
  }
  const [value] = odd;
  const cause = `${isDate(value) ? "an invalid date" : describe(value)} has no default order`;
  if (!isObject(value) || isDate(value)) {
    return [cause, `leave it out, replace it with { key }, or pass ${USE_COMPARE}`];
  }
  const compare = staticCompareOf(value);
  if (compare && a === first) return [cause, `pass { compare: ${compare} }`];
  if (compare) return [cause, `pass a { compare } function that calls ${compare} for that item`];
  if (!afterTie) return [cause, `pass { key } to order by a property, or ${USE_COMPARE}`];
  return [
    `their first items tie and ${cause}`,
    "pass { key: (row) => row[0] } to compare only those, or keep items and their priorities in a PriorityDict",
  ];
}

/** Looks inside two arrays for the pair of items that stopped their comparison. */
function firstUnorderedParts(first: unknown, second: unknown) {
  let [a, b, afterTie] = [first, second, false];
  // The limit ends the search in an array that contains itself.
  for (let depth = 0; depth < 8 && Array.isArray(a) && Array.isArray(b); depth++) {
    const theirs: unknown[] = b;
    const position = a.findIndex((item, at) => naturalOrder(item, theirs[at]) !== 0);
    if (depth === 0) afterTie = position > 0;
    [a, b] = [a[position], b[position]];
  }
  return { a, b, afterTie };
}

function isOrderable(value: unknown): boolean {
  return naturalOrder(value, value) === 0;
}

/** The name of the `compare` function on the class of `value`, which Temporal's classes have. */
function staticCompareOf(value: object): string | undefined {
  const { name, compare } = members(value.constructor);
  if (typeof compare !== "function") return undefined;
  const tag = members(value)[Symbol.toStringTag];
  return `${String(tag).startsWith("Temporal.") ? tag : name}.compare`;
}

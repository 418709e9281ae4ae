import { isMapping } from "../../protocols/mapping.js";
import { isSequence } from "../../protocols/sequence.js";
import { isSetLike } from "../../protocols/set-like.js";
import { isObject } from "../../protocols/support/members.js";
import { matchContents } from "./contents.js";
import { isDate } from "./date.js";
import { askOther, askOwnEquals } from "./equals-methods.js";
import { getOrInsert } from "./get-or-insert.js";

/** What the public `equals` answers. */
export function areEqual(a: unknown, b: unknown): boolean {
  // With the types settled, the engine compares in place, where it would call out for any two values.
  if (typeof a === "number" && typeof b === "number") {
    return a === b || (Number.isNaN(b) && Number.isNaN(a));
  }
  if (typeof a === "string" && typeof b === "string") return a === b;
  return equalOthers(a, b);
}

/** Apart from `areEqual`, so that what is left of that is inlined in the loops that search. */
function equalOthers(a: unknown, b: unknown): boolean {
  return verdict(a, b) ?? rowVerdict(a, b) ?? haveEqualContents(a, b);
}

/** What `Array.prototype.includes` and `Map` mean by "the same". */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

/** Whether `equals` looks inside `value`. */
export function hasContents(value: unknown): value is object {
  return isSequence(value) || isMapping(value) || isSetLike(value);
}

/** The `equals` method of a collection of ours, which answers as `equals(self, other)` does. */
export function equalsByContent(self: object, other: unknown): boolean {
  if (self === other) return true;
  return askOther(self, other) ?? rowVerdict(self, other) ?? haveEqualContents(self, other);
}

/** The answer for `a` and `b`, or `undefined` if it waits on a comparison of their contents. */
function verdict(a: unknown, b: unknown): boolean | undefined {
  if (sameValueZero(a, b)) return true;
  if (a === null || a === undefined || b === null || b === undefined) return false;
  const answer = askOwnEquals(a, b) ?? askOwnEquals(b, a);
  if (answer !== undefined) return answer;
  if (Array.isArray(a) && Array.isArray(b)) return undefined;
  if (!isObject(a) || !isObject(b)) return false;
  if (isDate(a)) return isDate(b) && sameValueZero(a.getTime(), b.getTime());
  return hasContents(a) ? undefined : false;
}

/** An array this short costs less to compare again than to remember. */
const SHORT_ROW = 32;

/** Most arrays are short rows of primitives, which need no care about depth or cycles. */
function rowVerdict(a: unknown, b: unknown): boolean | undefined {
  if (!Array.isArray(a) || !Array.isArray(b)) return undefined;
  if (a.length !== b.length) return false;
  if (a.length > SHORT_ROW) return undefined;
  for (let position = 0; position < a.length; position++) {
    const mine = a[position];
    const theirs = b[position];
    if (mine === theirs) continue;
    if (isObject(mine) || isObject(theirs)) return undefined;
    if (!sameValueZero(mine, theirs)) return false;
  }
  return true;
}

/**
 * For each comparison under way, the pairs taken to be equal because a difference in them will be
 * found anyway. This ends cycles. A user's `equals` method may start one comparison inside another.
 */
const assumptions: Map<unknown, Set<unknown>>[] = [];

/** Compares two collections part by part, with a list of pairs in place of recursion. */
function haveEqualContents(first: unknown, second: unknown): boolean {
  const assumed = new Map<unknown, Set<unknown>>();
  const pending: [unknown, unknown][] = [];

  function putOff(a: unknown, b: unknown): void {
    if (assumptions.some((pairs) => pairs.get(a)?.has(b))) return;
    getOrInsert(assumed, a, new Set()).add(b);
    pending.push([a, b]);
  }

  function mayBeEqual(a: unknown, b: unknown): boolean {
    const answer = verdict(a, b);
    if (answer === undefined && !rowVerdict(a, b)) putOff(a, b);
    return answer !== false;
  }

  assumptions.push(assumed);
  try {
    putOff(first, second);
    for (const [a, b] of pending) if (!matchContents(a, b, mayBeEqual)) return false;
    return true;
  } finally {
    assumptions.pop();
  }
}

import { isMapping, type Mapping } from "../../protocols/mapping.js";
import { isSequence, type Sequence } from "../../protocols/sequence.js";
import { isSetLike, type SetLike } from "../../protocols/set-like.js";
import { isObject, members } from "../../protocols/support/members.js";
import { canonicalKeys } from "./canonical-keys.js";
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
  return settle(a, b) ?? (hasContents(a) && contentEquals(a, b));
}

/** What `Array.prototype.includes` and `Map` mean by "the same". */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

/** Whether `equals` looks inside `value`. */
export function hasContents(value: unknown): value is object {
  return isSequence(value) || isMapping(value) || isSetLike(value);
}

/**
 * For each comparison under way, the pairs taken to be equal because a difference in them will be
 * found anyway. This ends cycles. A user's `equals` method may start one comparison inside another.
 */
const assumptions: Map<unknown, Set<unknown>>[] = [];

/** Compares the contents of two collections, without asking the `equals` method of either. */
export function contentEquals(first: object, second: unknown): boolean {
  const assumed = new Map<unknown, Set<unknown>>();
  // A list of pairs in place of recursion, so that no depth overflows the stack.
  const pending: [unknown, unknown][] = [];
  const assume = (a: unknown, b: unknown) => {
    if (!assumptions.some((pairs) => pairs.get(a)?.has(b))) {
      getOrInsert(assumed, a, new Set()).add(b);
      pending.push([a, b]);
    }
    return true;
  };
  const match: Match = (a, b) => settle(a, b) ?? assume(a, b);
  assumptions.push(assumed);
  try {
    assume(first, second);
    for (const [a, b] of pending) if (!matchContents(a, b, match)) return false;
    return true;
  } finally {
    assumptions.pop();
  }
}

/** A further test that two collections with equal contents must pass. */
type Condition = (self: never, other: unknown) => boolean;

const contentMethods = /* @__PURE__ */ new WeakMap<object, Condition>();

/**
 * Declares that the `equals` of `prototype` is `condition` and `contentEquals`, and no more. Nested
 * instances are then compared without calling it, and so without using up the stack.
 */
export function comparesByContent(
  prototype: { equals(other: unknown): boolean },
  condition: Condition = () => true,
): void {
  contentMethods.set(prototype.equals, condition);
}

/** The answer for `a` and `b`, or `undefined` if they are objects and it depends on their contents. */
function settle(a: unknown, b: unknown): boolean | undefined {
  if (sameValueZero(a, b)) return true;
  if (a === null || a === undefined || b === null || b === undefined) return false;
  return askOwnEquals(a, b) ?? askOwnEquals(b, a) ?? (isObject(a) && isObject(b) && undefined);
}

function askOwnEquals(self: unknown, other: unknown): boolean | undefined {
  if (typeof self !== "object") return undefined;
  const method = members(self).equals;
  // A Buffer's `equals` throws on anything but bytes, and its contents give the same answer.
  if (typeof method !== "function" || ArrayBuffer.isView(self)) return undefined;
  const condition = contentMethods.get(method);
  if (!condition) return Boolean(method.call(self, other));
  return condition(self as never, other) && undefined;
}

/** Whether two items may be equal. What is left to check is checked later. */
type Match = (a: unknown, b: unknown) => boolean;

function matchContents(a: unknown, b: unknown, match: Match): boolean {
  if (isSequence(a)) return isSequence(b) && a.length === b.length && matchItems(a, b, match);
  if (isMapping(a)) return isMapping(b) && a.size === b.size && matchEntries(a, b, match);
  return isSetLike(a) && isSetLike(b) && a.size === b.size && covers(a, b) && covers(b, a);
}

function matchItems(a: Sequence<unknown>, b: Sequence<unknown>, match: Match): boolean {
  for (let position = 0; position < a.length; position++) {
    if (!match(a.at(position), b.at(position))) return false;
  }
  return true;
}

/** Pairs entries up by iterating both: `get` would reorder a cache, and miss a repeated key. */
function matchEntries(
  a: Mapping<unknown, unknown>,
  b: Mapping<unknown, unknown>,
  match: Match,
): boolean {
  const intern = canonicalKeys();
  const unmatched = new Map<unknown, unknown[]>();
  for (const [key, value] of [...b].reverse()) getOrInsert(unmatched, intern(key), []).push(value);
  for (const [key, value] of a) {
    const values = unmatched.get(intern(key));
    if (!values?.length || !match(value, values.pop())) return false;
  }
  return true;
}

function covers(whole: SetLike<unknown>, part: SetLike<unknown>): boolean {
  const intern = canonicalKeys();
  let byValue: Set<unknown> | undefined;
  for (const member of part) {
    if (whole.has(member)) continue;
    // A native `Set` holds a `Hashable` by identity, so its `has` alone would miss an equal one.
    byValue ??= new Set([...whole].map(intern));
    if (!byValue.has(intern(member))) return false;
  }
  return true;
}

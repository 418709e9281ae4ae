import { isMapping, type Mapping } from "../protocols/mapping.js";
import { isObject, members } from "../protocols/members.js";
import { isSequence, type Sequence } from "../protocols/sequence.js";
import { isSetLike, type SetLike } from "../protocols/set-like.js";
import { CanonicalKeys } from "./canonical-keys.js";

/**
 * Whether two values are equal, as Python's `==` would say. In this order: they are the same value
 * (`NaN` equals itself, and `0` equals `-0`); one has an `equals` method, which decides; or they are
 * two sequences, two sets or two mappings with equal contents, at any depth, cycles included. Any
 * other object equals only itself.
 *
 * @example
 * equals([1, [2]], [1, [2]]); // => true
 * equals(new Set([1, 2]), new Set([2, 1])); // => true
 * equals([1], new Set([1])); // => false
 * equals({ id: 1 }, { id: 1 }); // => false
 *
 * @complexity O(n) in all that the two hold
 */
export function equals(a: unknown, b: unknown): boolean {
  // With the types settled, the engine compares in place, where it would call out for any two values.
  if (typeof a === "number" && typeof b === "number") {
    return a === b || (Number.isNaN(b) && Number.isNaN(a));
  }
  if (typeof a === "string" && typeof b === "string") return a === b;
  return equalOthers(a, b);
}

/** Apart from `equals`, so that what is left of that is inlined in the loops that search. */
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

/** Compares the contents of two collections, without asking the `equals` method of either. */
export function contentEquals(a: object, b: unknown): boolean {
  if (!isObject(b)) return false;
  const comparison = new Comparison(running);
  running = comparison;
  try {
    return comparison.run(a, b);
  } finally {
    running = comparison.outer;
  }
}

/** A further test that two collections with equal contents must pass. */
type Condition = (self: never, other: object) => boolean;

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
  if (condition === undefined) return Boolean(method.call(self, other));
  return isObject(other) && !condition(self as never, other) ? false : undefined;
}

/** The innermost comparison under way. A user's `equals` method may start one inside another. */
let running: Comparison | undefined;

/** One comparison of contents, with a list of pairs in place of recursion. */
class Comparison {
  private readonly pending: [object, object][] = [];
  /** Pairs taken to be equal because a difference in them will be found anyway. This ends cycles. */
  private readonly assumed = new Map<object, Set<object>>();

  constructor(readonly outer: Comparison | undefined) {}

  run(a: object, b: object): boolean {
    this.schedule(a, b);
    for (let pair = this.pending.pop(); pair !== undefined; pair = this.pending.pop()) {
      if (!this.matchContents(...pair)) return false;
    }
    return true;
  }

  private schedule(a: object, b: object): void {
    for (let level: Comparison | undefined = this; level !== undefined; level = level.outer) {
      if (level.assumed.get(a)?.has(b)) return;
    }
    this.assumed.set(a, (this.assumed.get(a) ?? new Set<object>()).add(b));
    this.pending.push([a, b]);
  }

  /** Whether two items may be equal; what is left to check is scheduled. */
  private match(a: unknown, b: unknown): boolean {
    const answer = settle(a, b);
    if (answer === undefined) this.schedule(a as object, b as object);
    return answer ?? true;
  }

  private matchContents(a: unknown, b: unknown): boolean {
    if (isSequence(a)) return isSequence(b) && this.matchSequences(a, b);
    if (isMapping(a)) return isMapping(b) && this.matchMappings(a, b);
    return isSetLike(a) && isSetLike(b) && sameMembers(a, b);
  }

  private matchSequences(a: Sequence<unknown>, b: Sequence<unknown>): boolean {
    if (a.length !== b.length) return false;
    for (let position = 0; position < a.length; position++) {
      if (!this.match(a.at(position), b.at(position))) return false;
    }
    return true;
  }

  /** Pairs entries up by iterating both: `get` would reorder a cache, and miss a repeated key. */
  private matchMappings(a: Mapping<unknown, unknown>, b: Mapping<unknown, unknown>): boolean {
    if (a.size !== b.size) return false;
    const keys = new CanonicalKeys();
    const unmatched = new Map<unknown, unknown[]>();
    for (const [key, value] of [...b].reverse()) {
      const canonical = keys.intern(key);
      const values = unmatched.get(canonical);
      if (values === undefined) unmatched.set(canonical, [value]);
      else values.push(value);
    }
    for (const [key, value] of a) {
      const values = unmatched.get(keys.intern(key));
      if (!values?.length || !this.match(value, values.pop())) return false;
    }
    return true;
  }
}

function sameMembers(a: SetLike<unknown>, b: SetLike<unknown>): boolean {
  if (a.size !== b.size) return false;
  // A native `Set` holds a `Hashable` by identity, so its `has` alone would miss an equal one.
  const keys = new CanonicalKeys();
  const covers = (whole: SetLike<unknown>, part: SetLike<unknown>) => {
    let byValue: Set<unknown> | undefined;
    for (const member of part) {
      if (whole.has(member)) continue;
      byValue ??= new Set(Array.from(whole, (other) => keys.intern(other)));
      if (!byValue.has(keys.intern(member))) return false;
    }
    return true;
  };
  return covers(a, b) && covers(b, a);
}

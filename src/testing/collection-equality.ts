import { isMapping } from "../protocols/mapping.js";
import { isReversible } from "../protocols/reversible.js";
import { isSetLike } from "../protocols/set-like.js";
import { hasBase } from "./has-base.js";
import { canPairOff } from "./pair-off.js";

/** The pairs whose comparison has begun and not ended. A runner cannot see cycles through them. */
const comparing: [object, object][] = [];

/**
 * A tester for `expect.addEqualityTesters` in vitest and Jest. Two collections that extend or mix in an
 * `Abstract…` class are then `toEqual` when they are of one class and iterate equal items, whatever
 * their fields hold. Order counts, except in a set or mapping that has no `reversed` method. Under
 * `toStrictEqual` the items are compared strictly.
 *
 * @example
 * import { expect, test } from "vitest";
 *
 * expect.addEqualityTesters([collectionEquality]);
 *
 * test("views of equal maps are equal", () => {
 *   expect(keysView(new Map([["a", 1]]))).toEqual(keysView(new Map([["a", 2]])));
 * });
 *
 * @returns `undefined`, which leaves it to the runner, unless both are such collections.
 * @complexity O(n), or O(n²) for sets and mappings whose keys are not identical
 */
export function collectionEquality<Tester>(
  this: { equals(a: unknown, b: unknown, testers?: Tester[], strict?: boolean): boolean },
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  if (!(hasBase(a) && hasBase(b))) return undefined;
  if (a.constructor !== b.constructor) return false;
  if (a === b || comparing.some(([left, right]) => left === a && right === b)) return true;

  const strict = isStrict(this, testers);
  comparing.push([a, b]);
  try {
    // The runner compares the items, so that plain objects and `expect.any` work as elsewhere.
    return sameItems(a, b, (left, right) => this.equals(left, right, testers, strict));
  } finally {
    comparing.pop();
  }
}

/**
 * Whether the matcher is `toStrictEqual`. A tester is not told, but only that matcher brings along
 * another that tells an instance of a class from a plain object.
 */
function isStrict(runner: object, testers: readonly unknown[]): boolean {
  const instance = new (class {})();
  return testers.some(
    (tester) =>
      typeof tester === "function" && tester.call(runner, instance, {}, testers) === false,
  );
}

function sameItems(
  a: Iterable<unknown>,
  b: Iterable<unknown>,
  same: (left: unknown, right: unknown) => boolean,
): boolean {
  const [ours, theirs] = [[...a], [...b]];
  if (ours.length !== theirs.length) return false;
  if (isOrdered(a)) return ours.every((item, position) => same(item, theirs[position]));
  const keyed = isMapping(a);
  // A mapping's items are entries.
  return canPairOff(ours, theirs, same, (item) => (keyed ? (item as unknown[])[0] : item));
}

/** Whether order counts. If in doubt it does, since a wrong failure is noticed and a wrong success is not. */
function isOrdered(collection: unknown): boolean {
  return isReversible(collection) || !(isMapping(collection) || isSetLike(collection));
}

import { ValueError } from "../errors/classes.js";
import { wrongIterable } from "../internal/arguments/kinds.js";
import { isWhole } from "../internal/arguments/numbers.js";
import { isIterable } from "../protocols/iterable.js";
import { isMapping } from "../protocols/mapping.js";
import { isReiterable } from "../protocols/reiterable.js";
import { isSetLike } from "../protocols/set-like.js";
import type { Sized } from "../protocols/sized.js";
import { members } from "../protocols/support/members.js";

/**
 * How many items `value` has, whether it says so by `length` or by `size`.
 *
 * @example
 * len([1, 2, 3]); // => 3
 * len(new Map([["a", 1]])); // => 1
 *
 * @throws {TypeError} if `value` is not sized, or can be read only once.
 * @throws {ValueError} if what it states is negative, fractional or `NaN`.
 * @complexity O(1)
 */
export function len(value: Sized): number {
  const size = statedSize(value);
  if (typeof size !== "number" || (isIterable(value) && !isReiterable(value))) {
    throw wrongIterable("len", "a collection with a length or a size", value, false);
  }
  if (size < 0 || !isWhole(size)) {
    throw new ValueError(`len: a length or size must be a whole number from 0, got ${size}`);
  }
  return size;
}

function statedSize(value: unknown): unknown {
  const { length, size } = members(value);
  if (typeof length !== "number" || typeof value === "function") return size;
  // Where there are both, `size` may be anything (the rows that a <select> shows), except on a set
  // or a mapping.
  return size !== undefined && (isSetLike(value) || isMapping(value)) ? size : length;
}

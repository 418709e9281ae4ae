import { IndexError } from "../../errors/classes.js";
import { requireIndex } from "./numbers.js";

/** Reads a number as `Array`'s methods do: a fraction is cut off, and `NaN` is 0. */
function toInteger(value: number | undefined): number {
  // `Math.trunc` makes `NaN` of `undefined`; `||` also turns -0 into 0.
  return Math.trunc(value as number) || 0;
}

/** A position as `Array.prototype.at` reads it: from the end if negative. It may be out of range. */
export function fromStart(index: number | undefined, length: number): number {
  const whole = toInteger(index);
  return whole < 0 ? whole + length : whole;
}

/** A boundary as `Array.prototype.slice` reads it: from the end if negative, and within `length`. */
export function clampedBoundary(boundary: number | undefined, length: number): number {
  return Math.min(Math.max(fromStart(boundary, length), 0), length);
}

/** As `clampedBoundary`, for a method with Python's name: a fraction or `NaN` is a `TypeError`. */
export function strictBoundary(operation: string, boundary: number, length: number): number {
  requireIndex(operation, boundary);
  return clampedBoundary(boundary, length);
}

/** The boundaries of what `Array.prototype.splice` removes, given all its arguments. */
export function splicedRange(
  args: readonly [start?: number, deleteCount?: number | undefined, ...unknown[]],
  length: number,
): [from: number, to: number] {
  const from = clampedBoundary(args[0], length);
  // A count that is left out means all, and one that is `undefined` means none.
  return [from, args.length === 1 ? length : from + Math.max(toInteger(args[1]), 0)];
}

/** The position of an existing item, counted from the end if `index` is negative. */
export function itemPosition(operation: string, index: number, length: number): number {
  requireIndex(operation, index);
  const position = fromStart(index, length);
  if (position < 0 || position >= length) {
    throw new IndexError(`${operation}: index ${index} is out of range for length ${length}`);
  }
  return position;
}

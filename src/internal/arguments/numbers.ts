import { ValueError } from "../../errors/classes.js";
import { wrongKind } from "../../errors/describe.js";

/** Whether `value` is a number with no fraction. The infinities count, since they mean "all". */
export function isWhole(value: unknown): value is number {
  return typeof value === "number" && Math.trunc(value) === value;
}

/** Throws a `TypeError` unless `index`, which may be far out of range, is whole. */
export function requireIndex(operation: string, index: number): void {
  if (!isWhole(index)) throw wrongKind(operation, "a whole number as an index", index);
}

/** Throws unless `value`, which the message calls `name`, is a whole number from `least`. */
export function requireWhole(
  operation: string,
  name: string,
  value: unknown,
  least = -Infinity,
): asserts value is number {
  if (typeof value !== "number" || !Number.isSafeInteger(value)) {
    const fix = Number.isInteger(value) ? "it is beyond Number.MAX_SAFE_INTEGER" : "";
    throw wrongKind(operation, `a whole number as ${name}`, value, fix);
  }
  if (value < least) {
    throw new ValueError(`${operation}: ${name} must be ${least} or more, got ${value}`);
  }
}

/** Throws unless `value` is a whole number from 0, or `Infinity` for no limit. */
export function requireLimit(operation: string, name: string, value: number): void {
  if (value !== Infinity) requireWhole(operation, name, value, 0);
}

/** `requireLimit` for the size of a container: as for an array, a bad number is a `RangeError`. */
export function requireAmount(operation: string, name: string, amount: number): void {
  const needs = `a whole number from 0 as ${name}`;
  if (typeof amount !== "number") throw wrongKind(operation, needs, amount);
  if (amount < 0 || !isWhole(amount)) {
    throw new RangeError(`${operation}: needs ${needs}, got ${amount}`);
  }
}

import { wrongKind } from "../../errors/describe.js";
import { isIterable } from "../../protocols/iterable.js";
import { isNonStringIterable, isText } from "../../protocols/non-string-iterable.js";
import { isReiterable } from "../../protocols/reiterable.js";

/**
 * The `TypeError` for a `value` that is not what `operation` needs, with the fix where one is known.
 * `lazily` is `false` where only a collection would do, and not any re-iterable.
 */
export function wrongIterable(
  operation: string,
  needs: string,
  value: unknown,
  lazily = true,
): TypeError {
  let fix = "";
  if (isText(value)) fix = "a string is one value: pass [text], or [...text] for its characters";
  else if (isIterable(value) && !isReiterable(value)) {
    fix = `it can be read only once: pass [...it]${lazily ? ", or toReiterable(it)" : ""}`;
  }
  return wrongKind(operation, needs, value, fix);
}

/** Throws a `TypeError` unless `values` is an iterable other than a string. Reads nothing. */
export function requireMany(operation: string, values: unknown): void {
  if (!isNonStringIterable(values)) throw wrongIterable(operation, "an iterable", values);
}

/**
 * Checks `values` and reads them all, so that a change made afterwards neither fails half way nor
 * feeds on itself when a collection is its own argument.
 */
export function readMany<T>(operation: string, values: Iterable<T>): T[] {
  requireMany(operation, values);
  return [...values];
}

/** Throws a `TypeError` unless `value`, which the message calls `name`, is a function. */
export function requireFunction(operation: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw wrongKind(operation, `a function as ${name}`, value);
}

/** Throws a `TypeError` unless `value`, the argument called `name`, is `true` or `false`. */
export function requireBoolean(
  operation: string,
  name: string,
  value: unknown,
): asserts value is boolean {
  if (typeof value !== "boolean") throw wrongKind(operation, `true or false as ${name}`, value);
}

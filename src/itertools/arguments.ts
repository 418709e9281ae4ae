import { ValueError } from "../errors.js";
import { isPlainObject } from "../operations/entries.js";
import { describe, wrongKind } from "../protocols/describe.js";
import { isIterable } from "../protocols/iterable.js";
import { members } from "../protocols/members.js";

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

/** Splits `(...sources, options?)`, where the options are a plain object with only `option` in it. */
export function splitOptions(
  operation: string,
  args: readonly unknown[],
  option: string,
): [sources: Iterable<unknown>[], value: unknown] {
  // `generatedFromAll` checks the sources.
  const sources = [...args] as Iterable<unknown>[];
  const last = args.at(-1);
  if (isIterable(last) || !isPlainObject(last)) return [sources, undefined];
  const stray = Reflect.ownKeys(last).find((key) => key !== option);
  if (stray !== undefined) {
    throw new TypeError(
      `${operation}: needs an iterable or { ${option} } last, got an object with ${describe(stray)}`,
    );
  }
  return [sources.slice(0, -1), members(last)[option]];
}

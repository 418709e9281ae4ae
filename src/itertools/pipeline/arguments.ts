import { describe, wrongKind } from "../../errors/describe.js";
import { isPlainObject } from "../../internal/arguments/entries.js";
import { wrongIterable } from "../../internal/arguments/kinds.js";
import { makesNewRows } from "../../internal/iteration/new-rows.js";
import { isAsyncIterable } from "../../protocols/async-iterator.js";
import { isIterable } from "../../protocols/iterable.js";
import { isNonStringIterable } from "../../protocols/non-string-iterable.js";
import { isReiterable } from "../../protocols/reiterable.js";
import { type Members, members } from "../../protocols/support/members.js";
import { asyncAdvice } from "./async-advice.js";

/** Throws a `TypeError` unless `source` is an iterable other than a string. Reads nothing. */
export function requireSource(operation: string, source: unknown, needs = "an iterable"): void {
  if (isNonStringIterable(source)) return;
  if (!isAsyncIterable(source)) throw wrongIterable(operation, needs, source);
  const fix = `it has only Symbol.asyncIterator: ${asyncAdvice(operation)}`;
  throw wrongKind(operation, needs, source, fix);
}

/** Throws a `TypeError` if one of `args` is one-shot, since they are passed to many calls. */
export function requireLasting(operation: string, args: readonly unknown[]): void {
  const oneShot = args.find((arg) => isIterable(arg) && !isReiterable(arg));
  if (oneShot)
    throw wrongIterable(operation, "arguments that last for more than one call", oneShot);
}

/** Whether there are `sources`, and every one of them gives new rows. */
export function allMakeNewRows(sources: readonly unknown[]): boolean {
  return sources.length > 0 && sources.every(makesNewRows);
}

/** Splits `(...sources, options?)`, where the options are a plain object with no key but `names`. */
export function splitSources(
  operation: string,
  args: readonly unknown[],
  names: readonly PropertyKey[],
): [sources: readonly unknown[], options: Members] {
  const last = args.at(-1);
  if (isIterable(last) || isAsyncIterable(last) || !isPlainObject(last)) return [args, {}];
  const stray = Reflect.ownKeys(last).find((key) => !names.includes(key));
  if (stray !== undefined) {
    throw new TypeError(
      `${operation}: needs an iterable or { ${names.join(", ")} } last, got an object with ${describe(stray)}`,
    );
  }
  return [args.slice(0, -1), members(last)];
}

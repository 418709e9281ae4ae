import { wrongKind } from "../protocols/describe.js";

/** The one option that `operation` takes. Anything else, such as a misspelt name, is a `TypeError`. */
export function readOption<Name extends string, Value>(
  operation: string,
  options: { readonly [Key in Name]?: Value | undefined } | undefined,
  name: Name,
  fallback: Value,
): Value {
  if (options === undefined) return fallback;
  if (typeof options !== "object" || options === null) {
    throw wrongKind(operation, `{ ${name} } as its options`, options);
  }
  for (const key of Object.keys(options)) {
    if (key !== name) throw wrongKind(operation, `no option but ${name}`, key);
  }
  const value = options[name];
  return value === undefined ? fallback : value;
}

/** Whether `options` choose the last end of a collection, as they do by default. */
export function choosesLast(operation: string, options: { last?: boolean } | undefined): boolean {
  const last = options === undefined || options?.last;
  if (typeof last === "boolean") return last;
  if (last === undefined) return readOption(operation, options, "last", true);
  throw wrongKind(operation, "true or false as last", last);
}

/** Throws unless `amount`, which the message calls `name`, is a whole number from 0 to `Infinity`. */
export function requireAmount(operation: string, name: string, amount: number): void {
  const needs = `a whole number from 0 as ${name}`;
  if (typeof amount !== "number") throw wrongKind(operation, needs, amount);
  if (amount < 0 || Math.trunc(amount) !== amount) {
    throw new RangeError(`${operation}: needs ${needs}, got ${amount}`);
  }
}

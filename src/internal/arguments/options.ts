import { wrongKind } from "../../errors/describe.js";

/** Throws a `TypeError` unless `options` are absent, or an object with no key but `names`. */
export function requireOptions(
  operation: string,
  options: unknown,
  names: readonly string[],
): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null) {
    throw wrongKind(operation, `{ ${names.join(", ")} } as its options`, options);
  }
  for (const key of Object.keys(options)) {
    if (!names.includes(key)) throw wrongKind(operation, `no option but ${names.join(", ")}`, key);
  }
}

/** The one option that `operation` takes. Anything else, such as a misspelt name, is a `TypeError`. */
export function readOption<Name extends string, Value>(
  operation: string,
  options: { readonly [Key in Name]?: Value | undefined } | undefined,
  name: Name,
  fallback: Value,
): Value {
  if (options === undefined) return fallback;
  requireOptions(operation, options, [name]);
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

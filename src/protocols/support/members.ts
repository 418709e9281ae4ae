/** Any value, typed so that any of its members can be read. */
export type Members = { readonly [key: PropertyKey]: unknown };

const NO_MEMBERS = {};

/** Lets a guard read members of any value, `null` and `undefined` included. */
export function members(value: unknown): Members {
  // Reading a member that is not there is safe on everything else, primitives too.
  return (value ?? NO_MEMBERS) as Members;
}

/** Whether `value` has an identity: an object or a function. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/**
 * Whether `value` is an Immutable.js collection. Their `set`, `add` and `delete` look like a
 * `Map`'s or a `Set`'s, but return a copy and change nothing.
 */
export function isPersistent(value: unknown): boolean {
  return members(value)["@@__IMMUTABLE_ITERABLE__@@"] === true;
}

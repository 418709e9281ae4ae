import { KeyError, ValueError } from "./classes.js";
import { describe } from "./describe.js";

/** The error for a `key` that is missing from a set or mapping. */
export function missingKey(operation: string, key: unknown): KeyError {
  return new KeyError(`${operation}: ${describe(key)} is not there; check with has first`, key);
}

/** The error for taking something out of an empty set or mapping. */
export function emptyCollection(operation: string): KeyError {
  return new KeyError(`${operation}: the collection is empty; check its size first`);
}

/** The error for a `value` that is missing from a sequence. */
export function notFound(operation: string, value: unknown): ValueError {
  return new ValueError(
    `${operation}: ${describe(value)} was not found; check with contains first`,
  );
}

/** The error for a comparator or an `equals` method that changed the collection that called it. */
export function changedMeanwhile(operation: string, callback: string): Error {
  return new Error(`${operation}: ${callback} changed the collection while it was being searched`);
}

/** The error for a `key` that a set or mapping iterates, but does not find. */
export function changedKey(operation: string, key: unknown): KeyError {
  return new KeyError(
    `${operation}: ${describe(key)} is in the collection but cannot be found, so it has changed since it was added; delete a key before you change it, and then add it again`,
    key,
  );
}

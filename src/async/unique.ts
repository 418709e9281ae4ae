import { requireFunction } from "../internal/arguments/kinds.js";
import { canonicalKeys } from "../internal/keys/canonical-keys.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { filtered } from "./filter.js";
import { givesNewRows, ofItemsOf } from "./pipeline/new-rows.js";
import { staged } from "./pipeline/pipeline.js";
import { isPending } from "./pipeline/reader.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";

/**
 * The first item for each key. An item is its own key by default, and `keyOf` may be async. Keys are
 * compared as in an `OrderedSet`: primitives and `tuple`s by value, arrays and other objects by identity.
 *
 * @example
 * await toArray(unique([3, 1, 3, 2, 1])); // => [3, 1, 2]
 * await toArray(unique(["Ada", "ADA", "Alan"], (name) => name.toLowerCase())); // => ["Ada", "Alan"]
 *
 * @throws {TypeError} without `keyOf`, if each item is a new array, as the rows of `zip` are.
 * @complexity O(1) for each item read. An iteration keeps each key that it has seen.
 */
export function unique<T>(
  source: ReiterableSource<T>,
  keyOf?: (item: T, index: number) => unknown,
): AsyncReiterable<T>;
export function unique<T>(
  source: Source<T>,
  keyOf?: (item: T, index: number) => unknown,
): AsyncIterable<T>;
export function unique<T>(
  source: Source<T>,
  keyOf?: (item: T, index: number) => unknown,
): AsyncIterable<T> {
  if (keyOf === undefined) rejectNewRows(source);
  else requireFunction("unique", "keyOf", keyOf);
  const result = staged("unique", source, (input) => {
    const isNew = firstSightings();
    return filtered(input, (item, index) => {
      const key = keyOf ? keyOf(item, index) : item;
      return isPending(key) ? Promise.resolve(key).then(isNew) : isNew(key);
    });
  });
  return ofItemsOf([source], result);
}

/** A function that is true the first time that it is given a key, and false after that. */
function firstSightings(): (key: unknown) => boolean {
  const intern = canonicalKeys();
  const seen = new Set<unknown>();
  return (key) => seen.size < seen.add(intern(key)).size;
}

function rejectNewRows(source: unknown): void {
  if (!givesNewRows(source)) return;
  throw new TypeError(
    "unique: each of these rows is a new array, and arrays are compared by identity, so no two would match; pass (row) => tuple(...row) as keyOf",
  );
}

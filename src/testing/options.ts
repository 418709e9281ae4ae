import { ValueError } from "../errors/classes.js";
import { describe, wrongKind } from "../errors/describe.js";
import { readMany, requireFunction } from "../internal/arguments/kinds.js";
import { sameValueZero } from "../internal/keys/equality.js";
import { naturalOrder } from "../internal/order/natural-order.js";
import { isText, type NonStringIterable } from "../protocols/non-string-iterable.js";
import { isObject } from "../protocols/support/members.js";
import type { SearchOptions } from "./engine/search.js";
import { sameByDefault } from "./key-equality.js";

/** What every suite takes. */
export interface SkipOption {
  /** The names of laws that the collection breaks on purpose. An unknown name is an error. */
  readonly skip?: NonStringIterable<string> | undefined;
}

/** What every suite of a collection takes. `T` is what it is sorted by. */
export interface SuiteOptions<T> extends SkipOption {
  /** The order of iteration. By default `"insertion"` for a sequence, and otherwise `"none"`. */
  readonly order?: "insertion" | "sorted" | "none" | undefined;
  /** What `"sorted"` means, as for `Array.prototype.sort`. By default `SortedDict`'s order, or `<`. */
  readonly compare?: ((a: T, b: T) => number) | undefined;
  /** Decides the random cases; by default 1. */
  readonly seed?: number | undefined;
  /** How many collections each law is tried on; by default 100. */
  readonly runs?: number | undefined;
  /** The most items that the collection holds, or `Infinity`. Without it, the laws guess. */
  readonly capacity?: number | undefined;
}

/** What the suites of sets and mappings also take. */
export interface KeyOption<K> {
  /**
   * The collection's key equality, if that is custom: samples with the same result are one key.
   * Results are compared as `OrderedSet` compares members, so one may be a `tuple`.
   */
  readonly keyOf?: ((key: K) => unknown) | undefined;
}

/** What the suites take whose collections hold single values. */
export interface ItemOptions<T, Subject> extends SuiteOptions<T> {
  /** Makes a new collection of exactly `items`, or gives `undefined` if there can be none. */
  readonly create: (items: T[]) => Subject | undefined;
  /** A few samples. The laws put in only these and their copies, so list the awkward ones too. */
  readonly values: NonStringIterable<T>;
}

/** What the suites of mappings take. */
export interface EntryOptions<K, V, Subject> extends SuiteOptions<K>, KeyOption<K> {
  /** Makes a new mapping of exactly `entries`, or gives `undefined` if there can be none. */
  readonly create: (entries: [K, V][]) => Subject | undefined;
  /** A few sample keys. The laws use only these and their copies, so list the awkward ones too. */
  readonly keys: NonStringIterable<K>;
  /** A few sample values. List `undefined` if the mapping can hold it. */
  readonly values: NonStringIterable<V>;
}

/** The names in `SuiteOptions`. */
export const SUITE_OPTIONS: readonly string[] = [
  "order",
  "compare",
  "skip",
  "seed",
  "runs",
  "capacity",
];

/** Checks that `options` has a `create` function, and no name but those `known`. */
export function requireOptions(
  suite: string,
  options: { readonly create: unknown },
  known: readonly string[],
): void {
  if (!isObject(options)) throw wrongKind(suite, "an object of options", options);
  const names = ["create", ...known];
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${suite}: there is no option ${unknown}; it takes ${names.join(", ")}`);
  }
  requireFunction(suite, "create", options.create);
}

/** The samples in the option `name`. */
export function readSamples<T>(suite: string, name: string, samples: Iterable<T>): T[] {
  const all = readMany(`${suite} (${name})`, samples);
  if (all.length === 0) throw new ValueError(`${suite}: ${name} is empty; list a few samples`);
  return all;
}

/** The names in the `skip` option. */
export function readSkip(suite: string, { skip = [] }: SkipOption): string[] {
  const operation = `${suite} (skip)`;
  // The usual message also suggests `[...text]`, which makes no sense for law names.
  if (isText(skip)) throw wrongKind(operation, "a list of names", skip, "pass [text]");
  return readMany(operation, skip);
}

/** The `seed` and `runs` options. */
export function readSearchOptions(
  suite: string,
  { seed = 1, runs = 100 }: SuiteOptions<never>,
): SearchOptions {
  if (!Number.isInteger(seed)) throw wrongKind(suite, "a whole number as seed", seed);
  if (!Number.isInteger(runs) || runs < 1) {
    throw wrongKind(suite, "a whole number from 1 as runs", runs);
  }
  return { seed, runs };
}

/** The `capacity` option. */
export function readCapacity(suite: string, { capacity }: SuiteOptions<never>): number | undefined {
  if (capacity === undefined || capacity === Infinity) return capacity;
  if (Number.isInteger(capacity) && capacity >= 1) return capacity;
  throw wrongKind(suite, "a whole number from 1, or Infinity, as capacity", capacity);
}

/** The `keyOf` option, which must give each sample the same result every time. */
export function readKeyOf<K>(
  suite: string,
  { keyOf }: KeyOption<K>,
  samples: readonly K[],
): KeyOption<K>["keyOf"] {
  if (keyOf === undefined) return undefined;
  requireFunction(suite, "keyOf", keyOf);
  for (const sample of samples) {
    if (sameByDefault(keyOf(sample), keyOf(sample))) continue;
    throw new TypeError(
      `${suite}: keyOf gave two different results for ${describe(sample)}; return a primitive or a tuple(…), not a new array or object`,
    );
  }
  return keyOf;
}

/** The promised order as a comparison, in which ties keep their order of insertion; if any. */
export function readOrder<T>(
  suite: string,
  { order, compare, keyOf }: SuiteOptions<T> & KeyOption<T>,
  samples: readonly T[],
): ((a: T, b: T) => number) | undefined {
  if (order === "sorted") {
    if (compare === undefined) {
      const sortKey = keyOf ?? ((sample: T): unknown => sample);
      const byDefault = defaultOrder(
        suite,
        samples.map((sample) => sortKey(sample)),
      );
      return (a, b) => byDefault(sortKey(a), sortKey(b));
    }
    requireFunction(suite, "compare", compare);
    return compare;
  }
  if (compare !== undefined) throw new TypeError(`${suite}: compare needs order: "sorted"`);
  if (order === "insertion") return () => 0;
  if (order === "none" || order === undefined) return undefined;
  throw wrongKind(suite, '"insertion", "sorted" or "none" as order', order);
}

/** The library's own order if that takes all the samples, and otherwise what `<` says. */
function defaultOrder<T>(suite: string, samples: readonly T[]): (a: T, b: T) => number {
  const pairs = samples.flatMap((a, position) =>
    samples.slice(position + 1).map((b) => [a, b] as const),
  );
  if (pairs.every(([a, b]) => !Number.isNaN(naturalOrder(a, b)))) return naturalOrder;

  const tie = pairs.find(([a, b]) => !(a < b || a > b || sameValueZero(a, b)));
  if (tie === undefined) return (a, b) => (a < b ? -1 : Number(a > b));
  const [a, b] = tie.map((sample) => describe(sample));
  throw new TypeError(`${suite}: cannot order the samples ${a} and ${b}; pass compare`);
}

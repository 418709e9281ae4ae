import { isPair } from "../internal/arguments/entries.js";
import { sameValueZero } from "../internal/keys/equality.js";
import { type Keyed, lookupOf } from "../internal/keys/key-lookup.js";
import { equals } from "../operations/equals.js";
import { isHashable } from "../protocols/hashable.js";
import { copyOf, respellings } from "./engine/copies.js";
import { alike } from "./engine/expectations.js";
import type { KeyEquality } from "./engine/fixture.js";
import { hasBase } from "./has-base.js";

/** Makes a set or mapping that holds just `sample`, if the collection is one and can. */
type Holding<T> = (sample: T) => unknown;

/** How a set or mapping tells `samples` apart: by `keyOf` if the user gave one, else as it shows. */
export function learnKeyEquality<T>(
  samples: readonly T[],
  holding: Holding<T>,
  keyOf?: (key: T) => unknown,
): KeyEquality {
  const { tellsStoredKeys, ...equality } = keyOf
    ? byKeyOf(samples, holding, keyOf)
    : byCopies(samples, holding);
  return {
    ...equality,
    hasKeyOf: keyOf !== undefined,
    sameEntry: (a, b) =>
      isPair(a) && isPair(b) && equality.sameKey(a.at(0), b.at(0)) && equals(a.at(1), b.at(1)),
    // A set with no base need do no more than ES2025 asks. Without `[STORED_KEY]`, one with a base
    // may rightly throw when it is given another spelling.
    takesAnyOperand: (subject) => tellsStoredKeys && hasBase(subject),
  };
}

/** Whether the library can tell which of its keys a set or mapping means by another spelling. */
export function tellsStoredKey(collection: Keyed): boolean {
  return lookupOf(collection).withoutStoredKey === undefined;
}

function byKeyOf<T>(samples: readonly T[], holding: Holding<T>, keyOf: (key: T) => unknown) {
  // A faulty collection may give a value on which `keyOf` throws.
  const sameKey = (a: unknown, b: unknown) =>
    attempt(() => sameByDefault(keyOf(a as T), keyOf(b as T))) === true;
  const spellings = samples.flatMap((sample) =>
    respellings(sample).filter((other) => sameKey(sample, other)),
  );
  return {
    keys: distinct<unknown>([...samples, ...spellings], Object.is),
    byValue: true,
    isCustom: true,
    copies: new Map(),
    sameKey,
    acceptsKey: sameKey,
    tellsStoredKeys: samples.some((sample) =>
      attempt(() => tellsStoredKey(holding(sample) as Keyed)),
    ),
  };
}

/** Asks a collection of each sample whether it has a copy. A native one has none, and gets none. */
function byCopies<T>(samples: readonly T[], holding: Holding<T>) {
  const found = samples.flatMap((sample) => attempt(() => findCopy(sample, holding)) ?? []);
  const custom = found.filter(({ sample }) => !isHashable(sample));
  const byContents = new Set<unknown>(custom.flatMap(({ sample, copy }) => [sample, copy]));
  const sameKey = (a: unknown, b: unknown) =>
    sameByDefault(a, b) ||
    (byContents.size > 0 && (byContents.has(a) || byContents.has(b)) && equals(a, b));
  const tellsStoredKeys = custom.every(({ holder }) => tellsStoredKey(holder));
  const usable = found.filter(({ holder }) => tellsStoredKeys && hasBase(holder));
  const keys = [...samples, ...usable.map(({ copy }) => copy)];
  return {
    keys,
    byValue:
      keys.some(isHashable) ||
      custom.some(({ sample }) => keys.some((key) => key !== sample && sameKey(key, sample))),
    isCustom: custom.length > 0,
    copies: new Map(found.map(({ sample, copy }) => [sample, copy])),
    sameKey,
    acceptsKey: alike,
    tellsStoredKeys,
  };
}

/** The first of each group of `items` that are the `same`. */
export function distinct<T>(items: readonly T[], same: (a: T, b: T) => boolean): T[] {
  const firsts: T[] = [];
  for (const item of items) if (!firsts.some((first) => same(first, item))) firsts.push(item);
  return firsts;
}

/** A `Hashable` by value, and the rest as in a `Map`. */
export function sameByDefault(a: unknown, b: unknown): boolean {
  return sameValueZero(a, b) || (isHashable(a) && isHashable(b) && a.equals(b));
}

/**
 * The result of `probe`, or `undefined` if it throws. `create` may reject a list, and a copy lacks
 * private fields. A real fault is left for a law to report.
 */
export function attempt<T>(probe: () => T): T | undefined {
  try {
    return probe();
  } catch {
    return undefined;
  }
}

function findCopy<T>(sample: T, holding: Holding<T>) {
  const copy = copyOf(sample);
  if (copy === undefined) return undefined;
  // If it is no set or mapping, the call throws.
  const holder = holding(sample) as Keyed;
  return holder.has(copy) === true ? { sample, copy, holder } : undefined;
}

import { isPair } from "../internal/arguments/entries.js";
import { sameValueZero } from "../internal/keys/equality.js";
import { type Keyed, membershipOf } from "../internal/keys/membership.js";
import { equals } from "../operations/equals.js";
import { isHashable } from "../protocols/hashable.js";
import { copyOf } from "./engine/copies.js";
import type { KeyEquality } from "./engine/fixture.js";
import { hasBase } from "./has-base.js";

/**
 * Finds out how a set or mapping tells `samples` apart, by asking the one that `holding` makes of a
 * sample whether it has a copy. A native one says no to all, and is then never given a copy.
 */
export function learnKeyEquality<T>(
  samples: readonly T[],
  holding: (sample: T) => unknown,
): KeyEquality {
  const found = samples.flatMap((sample) => findCopy(sample, holding) ?? []);
  const customFinds = found.filter(({ sample }) => !isHashable(sample));
  const byContents = new Set<unknown>(customFinds.flatMap(({ sample, copy }) => [sample, copy]));
  const sameKey = (a: unknown, b: unknown) =>
    sameByDefault(a, b) ||
    (byContents.size > 0 && (byContents.has(a) || byContents.has(b)) && equals(a, b));
  // Without `[STORED_KEY]`, some questions about a copy rightly end in an error.
  const tellsStoredKeys = customFinds.every(
    ({ holder }) => membershipOf(holder).unsure === undefined,
  );
  // A set with no base need do no more than ES2025 asks.
  const takesAnyOperand = (subject: unknown) => tellsStoredKeys && hasBase(subject);
  const mixed = found.filter(({ holder }) => takesAnyOperand(holder));
  const keys = [...samples, ...mixed.map(({ copy }) => copy)];
  const copies = new Map(found.map(({ sample, copy }) => [sample, copy]));
  return {
    keys,
    byValue:
      keys.some(isHashable) ||
      customFinds.some(({ sample }) => keys.some((key) => key !== sample && sameKey(key, sample))),
    isCustom: customFinds.length > 0,
    copies,
    sameKey,
    sameEntry: (a, b) =>
      isPair(a) && isPair(b) && sameKey(a.at(0), b.at(0)) && equals(a.at(1), b.at(1)),
    takesAnyOperand,
  };
}

/** The first of each lot of `items` that are the `same`. */
export function distinct<T>(items: readonly T[], same: (a: T, b: T) => boolean): T[] {
  const firsts: T[] = [];
  for (const item of items) if (!firsts.some((first) => same(first, item))) firsts.push(item);
  return firsts;
}

/** A `Hashable` by value, and the rest as in a `Map`. */
function sameByDefault(a: unknown, b: unknown): boolean {
  return sameValueZero(a, b) || (isHashable(a) && isHashable(b) && a.equals(b));
}

function findCopy<T>(sample: T, holding: (sample: T) => unknown) {
  try {
    const copy = copyOf(sample);
    if (copy === undefined) return undefined;
    // If it is no set or mapping, the call throws.
    const holder = holding(sample) as Keyed;
    return holder.has(copy) === true ? { sample, copy, holder } : undefined;
  } catch {
    // `create` may refuse the list, and a copy lacks private fields. A real fault fails a law.
    return undefined;
  }
}

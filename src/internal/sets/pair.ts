import { describe } from "../../errors/describe.js";
import { MAPPING, SET_LIKE, STORED_KEY } from "../../protocols/brands.js";
import { isHashable } from "../../protocols/hashable.js";
import { isIterable } from "../../protocols/iterable.js";
import { isMapping } from "../../protocols/mapping.js";
import { isText } from "../../protocols/non-string-iterable.js";
import { isSetLike } from "../../protocols/set-like.js";
import { readKeys } from "../arguments/keys.js";
import { readSetOperand, type SetOperand } from "../arguments/set-operand.js";
import { entryLookup } from "../keys/entry-lookup.js";
import {
  ABSENT,
  byIdentity,
  byValue,
  hasCustomEquality,
  isKnownHas,
  type KeyLookup,
  lookupOf,
  nullSafe,
} from "../keys/key-lookup.js";
import type { SetRecord } from "./es2025.js";
import { some } from "./loops.js";
import { MixedEquality } from "./mixed-equality.js";
import type { Operand } from "./operand.js";
import { SameEquality } from "./same-equality.js";
import { valueSet } from "./value-set.js";

/** A set and the argument of one of its methods. */
export type Pair = SameEquality | MixedEquality;

/** For an ES2025 method, whose argument is any set-like. */
export function pairWithSet(operation: string, set: SetRecord, other: SetOperand<unknown>): Pair {
  const record = readSetOperand(operation, other, describeOperand);
  const mine = operand(set);
  if (isKnown(other, record.hasMethod)) return pair(operation, mine, operand(other));
  // Any other set-like is called as the engine calls it, unless `set` states a custom equality.
  const lookup = byIdentity(record);
  const theirs =
    hasCustomEquality(mine) && !mine.withoutStoredKey
      ? operand(record, nullSafe(record, undefined, lookup.find))
      : { ...operand(record, lookup), mayScan: false };
  return pair(operation, mine, theirs);
}

/** For an operator whose argument, any iterable but a string, holds values that may be added. */
export function pairWithValues(operation: string, set: SetRecord, values: unknown): Pair {
  const mine = operand(set);
  if (isSetLike(values)) return pair(operation, mine, operand(values));
  if (mine.ofEntries && isMapping(values)) {
    return pair(operation, mine, operand(values, entryLookup(values)));
  }
  return pair(operation, mine, listOperand(readKeys(operation, set, values as Iterable<unknown>)));
}

/** For an operator that only looks its argument up. There, a mapping stands for its keys. */
export function pairWithKeys(operation: string, set: SetRecord, values: unknown): Pair {
  return isMapping(values) && !lookupOf(set).ofEntries
    ? pair(operation, operand(set), operand(values))
    : pairWithValues(operation, set, values);
}

function pair(operation: string, set: Operand, other: Operand): Pair {
  if (!haveSameEquality(set, other)) return new MixedEquality(operation, set, other);
  return new SameEquality(set, hasCustomEquality(set) ? spelledAsIn(set, other) : other);
}

function haveSameEquality(a: Operand, b: Operand): boolean {
  if (a.customEquality !== b.customEquality || a.ofEntries || b.ofEntries) return false;
  if (!a.byIdentity && !b.byIdentity) return true;
  // A native set disagrees only about `Hashable`s, and that matters only if both sets hold one.
  if (a.holdsHashable === false || b.holdsHashable === false) return true;
  const smaller = a.size <= b.size ? a : b;
  return smaller.mayScan && !some(smaller.keys(), isHashable);
}

/** `other` with each shared member spelled as in `set`, so that a native `Set` sees they are one. */
function spelledAsIn(set: Operand, other: Operand): Operand {
  const respell = (value: unknown) => {
    const key = set.find(value);
    return key === ABSENT ? value : key;
  };
  return { ...other, keys: () => Array.from(other.keys(), respell) };
}

function operand(collection: SetRecord, lookup: KeyLookup = lookupOf(collection)): Operand {
  const { size } = collection;
  return { ...lookup, collection, size, mayScan: size !== Infinity };
}

function listOperand(list: unknown[]): Operand {
  let set: Set<unknown> | undefined;
  const has = (value: unknown) => {
    set ??= valueSet(list);
    return set.has(value);
  };
  const record = { size: list.length, has, keys: () => list };
  return operand(record, byValue(record));
}

/** Whether `other` is native or ours, or says what it is with a symbol of ours. */
function isKnown(other: object, has: object): other is SetRecord {
  return isKnownHas(has) || STORED_KEY in other || SET_LIKE in other || MAPPING in other;
}

function describeOperand(value: unknown): string {
  const asSet = isText(value) ? "new Set([text]), or new Set([...text])" : "new Set(values)";
  return `, got ${describe(value)}${isIterable(value) ? `; pass ${asSet}` : ""}`;
}

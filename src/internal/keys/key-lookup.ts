import { describe } from "../../errors/describe.js";
import { STORED_KEY } from "../../protocols/brands.js";
import { isHashable } from "../../protocols/hashable.js";
import { members } from "../../protocols/support/members.js";
import { isReactive } from "../hosts/reactive.js";
import { unwrapping, unwrapsKeys } from "../hosts/reactive-keys.js";
import { canonicalKeys } from "./canonical-keys.js";
import type { HashIndex } from "./hash-index.js";

/** What `find` gives for a value that matches no key. It never reaches a user. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol("absent");

/** What a set and a mapping have in common. */
export interface Keyed {
  has(key: unknown): boolean;
  keys(): Iterable<unknown>;
}

/** The keys of a set or mapping and its key equality, for the length of one operation. */
export interface KeyLookup extends Keyed {
  /** Any token, unless keys are equal as in a `Map`. Identical tokens mean the same equality. */
  readonly customEquality?: unknown;
  /** Whether `has` may miss an equal `Hashable`, as that of a native collection does. */
  readonly byIdentity?: boolean;
  /** The key that `value` matches, or `ABSENT`. In a native collection, an equal `Hashable` matches. */
  find(value: unknown): unknown;
  /** One value for all keys that are equal, so that a native `Set` can compare them. */
  readonly idOf: (key: unknown) => unknown;
  /** Whether a key is `Hashable`, if that is known without reading the keys. */
  readonly holdsHashable?: boolean | undefined;
  /** The key function of a `KeyedSet` or `KeyedDict`, which the results of set methods keep. */
  readonly keyOf?: ((key: never) => unknown) | undefined;
  /** Whether the keys are the entries of a mapping. */
  readonly ofEntries?: boolean;
  /** The collection, if it has no `[STORED_KEY]`. Then `find` can only return what it was given. */
  readonly withoutStoredKey?: Keyed | undefined;
}

const declared = /* @__PURE__ */ new WeakMap<object, (self: never) => KeyLookup>();

/** States the key equality of the `has` of `prototype`. It does not apply to an override of `has`. */
export function declareLookup<Self extends Keyed>(
  prototype: Pick<Self, "has">,
  lookup: (self: Self) => KeyLookup,
): void {
  declared.set(prototype.has, lookup);
}

/** Whether `has` is the engine's or one of ours, so that its key equality is known. */
export function isKnownHas(has: object): boolean {
  return isNativeHas(has) || declared.has(has);
}

/** The look-up of any set or mapping. */
export function lookupOf(collection: Keyed): KeyLookup {
  const lookup = declared.get(collection.has)?.(collection as never) ?? infer(collection);
  return isReactive(collection) ? unwrapping(lookup) : lookup;
}

function infer(collection: Keyed): KeyLookup {
  const storedKey = members(collection)[STORED_KEY];
  if (storedKey === false || isNativeHas(collection.has)) return byIdentity(collection);
  // Instances of one class may differ, as with a key function each, so the token is a new one.
  if (typeof storedKey === "function") return { ...byStoredKey(collection, {}), byIdentity: true };
  const lookup = nullSafe(collection, {}, byIdentity(collection).find);
  return { ...lookup, withoutStoredKey: collection };
}

/** For a collection whose `has` is a `Map`'s, except that it finds `Hashable`s by value. */
export function byValue(collection: Keyed, holdsHashable?: boolean): KeyLookup {
  return {
    has: (value) => collection.has(value),
    keys: () => collection.keys(),
    find: (value) => (collection.has(value) ? value : ABSENT),
    idOf: canonicalKeys(),
    holdsHashable,
  };
}

/** `byValue` for a container that finds its keys through `map` and `hashables`. */
export function byHash(container: Keyed, map: object, hashables?: HashIndex<unknown>): KeyLookup {
  const lookup = byValue(container, hashables?.isEmpty === false);
  return unwrapsKeys(map) ? unwrapping(lookup) : lookup;
}

/** For a collection that may hold `Hashable`s by identity, as a native one does. */
export function byIdentity(collection: Keyed): KeyLookup {
  const lookup = byValue(collection);
  let hashables: Set<unknown> | undefined;
  function find(value: unknown): unknown {
    if (collection.has(value)) return value;
    if (!isHashable(value)) return ABSENT;
    hashables ??= new Set([...collection.keys()].filter(isHashable).map(lookup.idOf));
    const key = lookup.idOf(value);
    return hashables.has(key) ? key : ABSENT;
  }
  return { ...lookup, byIdentity: true, find };
}

/** For a collection that has a `[STORED_KEY]` method. */
export function byStoredKey(collection: Keyed, equality: unknown): KeyLookup {
  const keyed = collection as Keyed & { [STORED_KEY](key: unknown): unknown };
  const find = (value: unknown) => (keyed.has(value) ? keyed[STORED_KEY](value) : ABSENT);
  return nullSafe(collection, equality, find);
}

/** A custom `has` may throw on `null` and `undefined`, or read them as 0, so it is not asked for them. */
export function nullSafe(
  collection: Keyed,
  equality: unknown,
  findAny: KeyLookup["find"],
): KeyLookup {
  let nullish: unknown[] | undefined;
  function find(value: unknown): unknown {
    if (!isNullish(value) || !hasEnd(collection)) {
      const key = findAny(value);
      return isNullish(key) && key !== value ? ABSENT : key;
    }
    nullish ??= [...collection.keys()].filter(isNullish);
    return nullish.includes(value) ? value : ABSENT;
  }
  return {
    ...byValue(collection),
    customEquality: equality,
    find,
    has: (value) => find(value) !== ABSENT,
  };
}

function isNullish(value: unknown): boolean {
  return value === null || value === undefined;
}

/** Whether `lookup` may match two keys that a `Map` keeps apart, `Hashable`s aside. */
export function hasCustomEquality({ customEquality, ofEntries }: KeyLookup): boolean {
  return ofEntries === true || customEquality !== undefined;
}

/** Whether `value` matches one of the keys. */
export function holds(lookup: KeyLookup, value: unknown): boolean {
  return lookup.find(value) !== ABSENT;
}

/** Whether `collection` can be read to its end, as a set of all even numbers cannot. */
export function hasEnd(collection: object): boolean {
  return members(collection).size !== Infinity;
}

/** The error for a `value` that `collection` has, when it is not known under which key. */
export function unknownKey(operation: string, collection: object, value: unknown): TypeError {
  return new TypeError(
    `${operation}: ${describe(collection)} has ${describe(value)} but does not iterate it, so the key that it matches is unknown; give the class a method [STORED_KEY](key), which must return the key as it is stored; if iteration makes new objects, make them arrays or Hashable`,
  );
}

function isNativeHas(has: object): boolean {
  return has === Set.prototype.has || has === Map.prototype.has;
}

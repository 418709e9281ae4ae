import { wrongKind } from "../../errors/describe.js";
import { toRaw } from "../../internal/hosts/reactive.js";
import { hasCustomEquality, lookupOf } from "../../internal/keys/key-lookup.js";
import { STORED_KEY } from "../../protocols/brands.js";
import { isHashable } from "../../protocols/hashable.js";
import type { Mapping } from "../../protocols/mapping.js";
import { members } from "../../protocols/support/members.js";
import { OrderedDict } from "../ordered-dict.js";

/** A copy of the first mapping of a chain, which finds the same keys. */
export function copyLayer<K, V>(map: Mapping<K, V>): Mapping<K, V> {
  const { copy } = members(map);
  if (typeof copy === "function") return copy.call(map);
  if (acceptsOtherSpellings(toRaw(map))) {
    const fix = "it has a custom key equality, so give its class a copy() method";
    throw wrongKind("copy", "a first mapping that can be copied", map, fix);
  }
  const isByValue = !(map instanceof Map) && [...map.keys()].some(isHashable);
  return isByValue ? new OrderedDict(map) : new Map(map);
}

/** Whether `map` says so, or shows it by ignoring case. Most classes that say nothing do not. */
function acceptsOtherSpellings(map: Mapping<unknown, unknown>): boolean {
  const lookup = lookupOf(map);
  if (!hasCustomEquality(lookup)) return false;
  if (!lookup.withoutStoredKey && !returnsItsArgument(map)) return true;
  const keys = new Set(map.keys());
  return [...keys]
    .flatMap((key) => (typeof key === "string" ? [key.toLowerCase(), key.toUpperCase()] : []))
    .some((spelling) => !keys.has(spelling) && map.has(spelling));
}

/** `[STORED_KEY](key) { return key; }` is a long way to write `[STORED_KEY] = false`. */
function returnsItsArgument(map: object): boolean {
  const probe = Symbol("key");
  try {
    return Reflect.apply(members(map)[STORED_KEY] as never, map, [probe]) === probe;
  } catch {
    return false;
  }
}

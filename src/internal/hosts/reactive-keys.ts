import { isObject } from "../../protocols/support/members.js";
import { isReactive, toRaw } from "./reactive.js";

// To a reactive set or mapping, an object and its proxy are one key. They stay so in its copies.

class RawKeyMap<K, V> extends Map<K, V> {
  override has(key: K): boolean {
    return super.has(toRaw(key));
  }
  override get(key: K): V | undefined {
    return super.get(toRaw(key));
  }
  override set(key: K, value: V): this {
    return super.set(toRaw(key), value);
  }
  override delete(key: K): boolean {
    return super.delete(toRaw(key));
  }
}

/** Whether an object and its proxy are one key to `map`. */
export function unwrapsKeys(map: object): boolean {
  return isReactive(map) || map instanceof RawKeyMap;
}

/** An empty map for a copy of `map`, which will find the keys that `map` finds. */
export function emptyMapLike<K, V>(map: Map<K, unknown>): Map<K, V> {
  return unwrapsKeys(map) && [...map.keys()].some(isObject) ? new RawKeyMap() : new Map();
}

/** `lookup` with a custom equality of its own, by which an object and its proxy are one key. */
export function unwrapping<Lookup extends { idOf(key: unknown): unknown }>(lookup: Lookup): Lookup {
  return { ...lookup, customEquality: lookup, idOf: (key: unknown) => lookup.idOf(toRaw(key)) };
}

import { MAPPING, SET_LIKE } from "./brands.js";
import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * A `Sized` value that has a `length`, as sequences do.
 *
 * @example
 * const lastIndex = (items: HasLength) => items.length - 1;
 * lastIndex(new Uint8Array(4)); // => 3
 */
export interface HasLength {
  /** How many items there are. */
  readonly length: number;
  /** Never present. It makes the compiler reject functions. */
  readonly [Symbol.hasInstance]?: "a function's length counts its parameters: did you mean to call it?";
}

/**
 * A `Sized` value that has a `size`, as sets and mappings do.
 *
 * @example
 * const isFull = (cache: HasSize) => cache.size >= 100;
 * isFull(new Map()); // => false
 */
export interface HasSize {
  /** How many items there are. */
  readonly size: number;
}

/**
 * Anything with a numeric `length` or `size`, except a function. `len` reads whichever it has. A
 * class implements `HasLength` or `HasSize`.
 *
 * @example
 * const isEmpty = (value: Sized) => len(value) === 0;
 * isEmpty(new Map()); // => true
 */
export type Sized = HasLength | HasSize;

/**
 * Whether `value` has a numeric `length` or `size` and is not a function.
 *
 * @example
 * isSized(new Set()); // => true
 * isSized(Math.max); // => false
 */
export function isSized<V>(value: V): value is Narrowed<V, Sized> {
  return hasLength(value) || hasSize(value);
}

/** Whether `value` fits `HasLength`. */
export function hasLength(value: unknown): boolean {
  try {
    return typeof value !== "function" && typeof members(value).length === "number";
  } catch {
    // The built-in getters throw on their own prototype and behind a plain proxy.
    return false;
  }
}

/** Whether `value` fits `HasSize`. */
export function hasSize(value: unknown): boolean {
  const candidate = members(value);
  // The `size` of a branded set or mapping is not read, because its getter may have to count.
  if (candidate[MAPPING] === true || candidate[SET_LIKE] === true) return "size" in candidate;
  try {
    return typeof candidate.size === "number";
  } catch {
    return false;
  }
}

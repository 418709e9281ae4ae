import { MAPPING, SET_LIKE } from "./brands.js";
import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/** One way to be `Sized`: a `length`, as sequences have. */
export interface HasLength {
  /** How many items there are. */
  readonly length: number;
  /** Never present. It keeps functions out. */
  readonly [Symbol.hasInstance]?: "a function's length counts its parameters: did you mean to call it?";
}

/** One way to be `Sized`: a `size`, as sets and mappings have. */
export interface HasSize {
  /** How many items there are. */
  readonly size: number;
}

/**
 * Anything with a numeric `length` or `size`, functions excepted. `len` reads either. A class
 * implements `HasLength` or `HasSize`.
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
    // The built-in getters throw on their own prototype and behind a bare proxy.
    return false;
  }
}

/** Whether `value` fits `HasSize`. */
export function hasSize(value: unknown): boolean {
  const candidate = members(value);
  // A branded set or mapping is taken at its word, since a size may have to be counted.
  if (candidate[MAPPING] === true || candidate[SET_LIKE] === true) return "size" in candidate;
  try {
    return typeof candidate.size === "number";
  } catch {
    return false;
  }
}

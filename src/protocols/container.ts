import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/** One way to be a `Container`: `contains`, which is Python's name. */
export interface HasContains<T> {
  /** Whether `value` is a member. */
  contains(value: T): boolean;
}

/** One way to be a `Container`: `includes`, as arrays and strings have. */
export interface HasIncludes<T> {
  /** Whether `value` is a member. */
  includes(value: T): boolean;
  /** Never present. It keeps iterators out, whose `includes`, where there is one, uses them up. */
  readonly next?: "an iterator can be read only once: pass [...it]";
}

/** One way to be a `Container`: `has`, as sets and mappings have. */
export interface HasHas<T> {
  /** Whether `value` is a member. */
  has(value: T): boolean;
}

/**
 * Anything that can be asked whether it holds a `T`. `contains` asks in the way that fits. A class
 * implements `HasContains`, `HasIncludes` or `HasHas`.
 *
 * @example
 * const isBlocked = (blocked: Container<number>, id: number) => contains(blocked, id);
 * isBlocked([7], 7); // => true
 * isBlocked(new Set([7]), 8); // => false
 */
export type Container<T> = HasContains<T> | HasIncludes<T> | HasHas<T>;

/**
 * Whether `value` has a `contains`, `includes` or `has` method.
 *
 * @example
 * isContainer(new WeakSet()); // => true
 */
export function isContainer<V>(
  value: V,
): value is Narrowed<V, Container<never>, Container<unknown>> {
  const candidate = members(value);
  return (
    (typeof candidate.includes === "function" && typeof candidate.next !== "function") ||
    typeof candidate.has === "function" ||
    typeof candidate.contains === "function"
  );
}

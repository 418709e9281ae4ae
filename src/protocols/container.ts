import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * A `Container` whose membership test is `contains`, as in Python.
 *
 * @example
 * const evens: HasContains<number> = { contains: (n) => n % 2 === 0 };
 * contains(evens, 4); // => true
 */
export interface HasContains<T> {
  /** Whether `value` is a member. */
  contains(value: T): boolean;
}

/**
 * A `Container` whose membership test is `includes`, as on arrays and strings.
 *
 * @example
 * const ports: HasIncludes<number> = [80, 443];
 * ports.includes(443); // => true
 */
export interface HasIncludes<T> {
  /** Whether `value` is a member. */
  includes(value: T): boolean;
  /**
   * Never present. It rejects iterators, because their `includes` would consume them.
   *
   * @deprecated This member exists only for the compiler.
   */
  readonly next?: "an iterator can be read only once: pass [...it]";
}

/**
 * A `Container` whose membership test is `has`, as on sets and mappings.
 *
 * @example
 * const isNew = (seen: HasHas<object>, node: object) => !seen.has(node);
 * isNew(new WeakSet(), {}); // => true
 */
export interface HasHas<T> {
  /** Whether `value` is a member. */
  has(value: T): boolean;
}

/**
 * Anything that has a membership test. Search it with `contains`, which calls the right method. A
 * class implements `HasContains`, `HasIncludes` or `HasHas`.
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

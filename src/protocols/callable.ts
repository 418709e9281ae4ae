import type { Narrowed } from "./support/narrowed.js";

/**
 * A function. Without type arguments, it accepts any function.
 *
 * @example
 * const twice = (step: Callable<[number], number>, start: number) => step(step(start));
 * twice(Math.sqrt, 81); // => 3
 */
export type Callable<Args extends readonly unknown[] = never, Result = unknown> = (
  ...args: Args
) => Result;

/**
 * Whether `value` is a function. This is also true for a class, although calling it needs `new`.
 *
 * @example
 * isCallable(Math.max); // => true
 */
export function isCallable<V>(value: V): value is Narrowed<V, Callable, Callable<unknown[]>> {
  return typeof value === "function";
}

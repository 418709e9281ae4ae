import type { Narrowed } from "./support/narrowed.js";

/** A function. With no type arguments, any function at all. */
export type Callable<Args extends readonly unknown[] = never, Result = unknown> = (
  ...args: Args
) => Result;

/**
 * Whether `value` is a function. A class is one too, though calling it needs `new`.
 *
 * @example
 * isCallable(Math.max); // => true
 */
export function isCallable<V>(value: V): value is Narrowed<V, Callable, Callable<unknown[]>> {
  return typeof value === "function";
}

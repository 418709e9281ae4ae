import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * A promise, or any other object with a `then` method. A plain `T` is not `Awaitable<T>`.
 *
 * @example
 * const doubled = async (pending: Awaitable<number>) => 2 * (await pending);
 * await doubled(Promise.resolve(21)); // => 42
 */
export interface Awaitable<T> extends PromiseLike<T> {}

/**
 * Whether `value` has a `then` method.
 *
 * @example
 * isAwaitable(Promise.resolve(1)); // => true
 * isAwaitable(async () => 1); // => false
 */
export function isAwaitable<V>(value: V): value is Narrowed<V, Awaitable<unknown>> {
  return typeof members(value).then === "function";
}

import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/** Something that `await` waits for: a promise or any other thenable. Not a plain `T`. */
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

import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

type AsyncElementOf<V> = [Extract<V, AsyncIterable<unknown>>] extends [never]
  ? unknown
  : V extends AsyncIterable<infer T>
    ? T
    : never;

/**
 * Whether `value` has a `[Symbol.asyncIterator]` method. An array has none, though `for await`
 * reads it too.
 *
 * @example
 * isAsyncIterable((async function* () {})()); // => true
 * isAsyncIterable([Promise.resolve(1)]); // => false
 */
export function isAsyncIterable<V>(
  value: V,
): value is Narrowed<V, AsyncIterable<unknown>, AsyncIterable<AsyncElementOf<V>>> {
  return typeof members(value)[Symbol.asyncIterator] === "function";
}

/**
 * Whether `value` is an async iterable with a `next` method. It is false for an object with only
 * `next`, which cannot be told from a sync iterator without calling it.
 *
 * @example
 * isAsyncIterator((async function* () {})()); // => true
 * isAsyncIterator({ next: async () => ({ done: true }) }); // => false
 */
export function isAsyncIterator<V>(
  value: V,
): value is Narrowed<
  V,
  AsyncIterator<unknown, unknown, never> & AsyncIterable<unknown>,
  AsyncIterableIterator<AsyncElementOf<V>>
> {
  return typeof members(value).next === "function" && isAsyncIterable(value);
}

/**
 * Whether `value` is an async iterator with `return` and `throw` methods.
 *
 * @example
 * isAsyncGenerator((async function* () {})()); // => true
 * isAsyncGenerator((function* () {})()); // => false
 */
export function isAsyncGenerator<V>(
  value: V,
): value is Narrowed<
  V,
  AsyncGenerator<unknown, unknown, never>,
  AsyncGenerator<AsyncElementOf<V>>
> {
  const candidate = members(value);
  return (
    typeof candidate.throw === "function" &&
    typeof candidate.return === "function" &&
    isAsyncIterator(value)
  );
}

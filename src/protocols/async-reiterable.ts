import { isAsyncIterable } from "./async-iterator.js";
import { claimOf, REITERABLE } from "./brands.js";
import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * An async iterable whose every pass starts afresh. It has to say so with the `REITERABLE` brand,
 * since a stream, which is read once, has the same shape.
 *
 * @example
 * class Countdown implements AsyncReiterable<number> {
 *   readonly [REITERABLE] = true;
 *   async *[Symbol.asyncIterator]() {
 *     yield* [3, 2, 1];
 *   }
 * }
 * isAsyncReiterable(new Countdown()); // => true
 */
export interface AsyncReiterable<T> extends AsyncIterable<T> {
  /** Claims that each pass starts afresh. */
  readonly [REITERABLE]: true;
}

type AsyncItemOf<V> = [V] extends [never] ? unknown : V extends AsyncIterable<infer T> ? T : never;

/**
 * Whether `value` is an async iterable that is branded or registered `REITERABLE`. Nothing is read.
 * An array is not one, though `for await` reads it too.
 *
 * @example
 * isAsyncReiterable(paginate(() => ({ rows: [1] }))); // => true
 * isAsyncReiterable((async function* () {})()); // => false
 */
export function isAsyncReiterable<V>(
  value: V,
): value is Narrowed<
  V,
  AsyncReiterable<unknown>,
  AsyncReiterable<AsyncItemOf<Extract<V, AsyncIterable<unknown>>>>
> {
  return isAsyncIterable(value) && claimOf(value, REITERABLE, members(value)[REITERABLE]) === true;
}

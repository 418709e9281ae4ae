import { isAsyncIterable } from "./async-iterator.js";
import { claimOf, REITERABLE } from "./brands.js";
import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * An async iterable that starts from the beginning each time it is iterated. It has to say so with the
 * `REITERABLE` brand, because a stream, which can be read only once, has the same members.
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
  /** States that each iteration starts from the beginning. */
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

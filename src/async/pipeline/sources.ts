import { wrongKind } from "../../errors/describe.js";
import { wrongIterable } from "../../internal/arguments/kinds.js";
import { isAsyncIterable } from "../../protocols/async-iterator.js";
import { type AsyncReiterable, isAsyncReiterable } from "../../protocols/async-reiterable.js";
import { isAwaitable } from "../../protocols/awaitable.js";
import {
  isNonStringIterable,
  type NonStringIterable,
} from "../../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../../protocols/reiterable.js";
import type { Eventual } from "./reader.js";

/** Anything that `for await` reads, except a string. An item that is a promise stands for its value. */
export type Source<T> = AsyncIterable<Eventual<T>> | NonStringIterable<Eventual<T>>;

/** A `Source` that can be read again. One that is both async and sync is read as async. */
export type ReiterableSource<T> =
  | AsyncReiterable<Eventual<T>>
  | (Reiterable<Eventual<T>> &
      NonStringIterable<Eventual<T>> & { readonly [Symbol.asyncIterator]?: never });

/** One source for each member of `Items`. */
export type Sources<Items extends unknown[]> = { [K in keyof Items]: Source<Items[K]> };

/** One source that can be read again for each member of `Items`. */
export type ReiterableSources<Items extends unknown[]> = {
  [K in keyof Items]: ReiterableSource<Items[K]>;
};

/** Whether `value` is a `Source` already. It may be a promise too. */
export function isSource<T>(value: Eventual<Source<T>>): value is Source<T> {
  return isAsyncIterable(value) || isNonStringIterable(value);
}

/** Throws a `TypeError` unless `source` is a `Source`. Reads nothing. */
export function requireSource(
  operation: string,
  source: unknown,
  needs = "an async or sync iterable",
): void {
  if (isAsyncIterable(source) || isNonStringIterable(source)) return;
  throw isAwaitable(source)
    ? wrongKind(operation, needs, source, "await it first")
    : wrongIterable(operation, needs, source);
}

/** Whether each iteration of `source` starts from the beginning. */
export function canReadAgain(source: unknown): boolean {
  return isAsyncIterable(source) ? isAsyncReiterable(source) : isReiterable(source);
}

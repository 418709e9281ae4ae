import { isAsyncIterable } from "./async-iterator.js";
import { isIterable } from "./iterable.js";
import { isReiterable } from "./reiterable.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * Whether `value` has a `next` method, and is neither async nor branded `REITERABLE`.
 *
 * @example
 * isIterator([1].values()); // => true
 * isIterator([1]); // => false
 */
export function isIterator<V>(
  value: V,
): value is Narrowed<V, Iterator<unknown, unknown, never>, Iterator<ElementOf<V>>> {
  if (typeof members(value).next !== "function") return false;
  return isIterable(value) ? !isReiterable(value) : !isAsyncIterable(value);
}

/**
 * Whether `value` is an iterable iterator with `return` and `throw` methods. A generator function
 * is not a generator; what it returns is.
 *
 * @example
 * function* ids() {
 *   yield 1;
 * }
 * isGenerator(ids()); // => true
 * isGenerator(ids); // => false
 */
export function isGenerator<V>(
  value: V,
): value is Narrowed<V, Generator<unknown, unknown, never>, Generator<ElementOf<V>>> {
  const candidate = members(value);
  return (
    typeof candidate.throw === "function" &&
    typeof candidate.return === "function" &&
    isIterable(candidate) &&
    isIterator(value)
  );
}

import { type AtomicIterable, isAtomicIterable } from "../protocols/atomic-iterable.js";
import { isIterable } from "../protocols/iterable.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { pipeSubset } from "./pipeline/pipeline.js";

type Primitive = string | number | bigint | boolean | symbol;
type NotIterable = Primitive | null | undefined | (object & { readonly [Symbol.iterator]?: never });

// If `Value` is a type parameter, the compiler treats this as the union of its branches. Inferring the
// item type in two steps makes that branch `never`, so that `T | T[]` gives `T`.
type ItemOf<Value> = Value extends null | undefined
  ? never
  : Value extends AtomicIterable
    ? Value
    : Value extends { [Symbol.iterator]: infer Start }
      ? Start extends () => Iterator<infer Item>
        ? Item
        : never
      : Value;

/**
 * The items of a parameter that takes one value or many. A string, bytes or another atomic iterable
 * is one value, as is anything that is not iterable. `null` and `undefined` give no items.
 *
 * @example
 * const tags = (given?: string | string[]) => [...alwaysIterable(given)];
 * tags("urgent"); // => ["urgent"]
 * tags(["a", "b"]); // => ["a", "b"]
 * tags(); // => []
 *
 * @complexity O(1)
 */
export function alwaysIterable<T extends Primitive>(
  value: T | readonly T[] | null | undefined,
): Reiterable<T>;
export function alwaysIterable<Value extends NotIterable | AtomicIterable | Reiterable<unknown>>(
  value: Value,
): Reiterable<ItemOf<Value>>;
export function alwaysIterable<Value>(value: Value): NonStringIterable<ItemOf<Value>>;
export function alwaysIterable(value: unknown): Iterable<unknown> {
  if (value === null || value === undefined) return [];
  if (!isIterable(value) || isAtomicIterable(value)) return [value];
  return isReiterable(value) ? value : pipeSubset("alwaysIterable", value, (input) => input);
}

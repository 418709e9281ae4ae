import { wrongKind } from "../../errors/describe.js";
import { isIterable } from "../../protocols/iterable.js";
import type { NonStringIterable } from "../../protocols/non-string-iterable.js";
import { isSequence, type Sequence } from "../../protocols/sequence.js";
import { isObject } from "../../protocols/support/members.js";
import { readMany, refusal } from "./kinds.js";

/** A plain object whose keys are `Name`s. */
export type NamedValues<Name extends string, V> = NotIterable & { readonly [Key in Name]?: V };

/** A mapping, `[key, value]` entries, or a plain object whose keys are `Name`s. */
export type EntrySource<K, V, Name extends string> =
  NonStringIterable<readonly [K, V]> | NamedValues<Name, V>;

/**
 * `NamedValues` for a constructor, which has no type parameter of its own. `K` is not inferred from
 * it, so that `{ a: 1 }` makes a mapping of strings and not of `"a"`.
 */
export type InitialNames<K, V> = string extends K
  ? NotIterable & { readonly [name: string]: V }
  : NamedValues<NoInfer<K> & string, NoInfer<V>>;

/** `EntrySource` for a constructor. */
export type InitialEntries<K, V> = NonStringIterable<readonly [K, V]> | InitialNames<K, V>;

type NotIterable = object & {
  readonly [Symbol.iterator]?: "pass a mapping, [key, value] entries or a plain object";
};

/** Whether `value` is a sequence of two. */
export function isPair(value: unknown): value is Sequence<unknown> {
  return isSequence(value) && value.length === 2;
}

/** Checks `source` and reads all its entries, so that a bad one is found before anything changes. */
export function readEntries<K, V>(operation: string, source: unknown): [K, V][] {
  let entries: unknown[];
  if (isIterable(source)) entries = readMany<unknown>(operation, source);
  else if (isPlainObject(source)) entries = Object.entries(source);
  else throw refusal(operation, "a mapping, [key, value] entries or a plain object", source);

  return entries.map((entry, position) => {
    if (!isPair(entry)) {
      throw wrongKind(operation, `a [key, value] pair as entry ${position}`, entry);
    }
    // The shape is checked; the types of the two parts are the caller's word.
    return [entry.at(0), entry.at(1)] as [K, V];
  });
}

/** Whether `value` is an object literal from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is object {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

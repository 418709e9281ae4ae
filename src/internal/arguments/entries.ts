import { wrongKind } from "../../errors/describe.js";
import { isAsyncIterable } from "../../protocols/async-iterator.js";
import { isAwaitable } from "../../protocols/awaitable.js";
import { isIterable } from "../../protocols/iterable.js";
import { isIterator } from "../../protocols/iterator.js";
import {
  isNonStringIterable,
  isText,
  type NonStringIterable,
} from "../../protocols/non-string-iterable.js";
import { isSequence, type Sequence } from "../../protocols/sequence.js";
import { isObject, type Members } from "../../protocols/support/members.js";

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
  if (isNonStringIterable(source)) entries = [...source];
  else if (isRecord(source)) entries = Object.entries(source);
  else {
    const fix = isText(source)
      ? "to make keys of a string, pass OrderedDict.fromKeys([text], value), or OrderedDict.fromKeys([...text], value) for its characters"
      : "";
    throw wrongKind(operation, "a mapping, [key, value] entries or a plain object", source, fix);
  }

  return entries.map((entry, position) => {
    if (Array.isArray(entry) && entry.length === 2) return [entry[0], entry[1]] as [K, V];
    if (!isPair(entry)) {
      throw wrongKind(operation, `a [key, value] pair as entry ${position}`, entry);
    }
    // The shape is checked; the caller states the types of the two parts.
    return [entry.at(0), entry.at(1)] as [K, V];
  });
}

/** Whether `value` is an object literal from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is object {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Whether `value` keeps its contents in its own enumerable keys: a plain object, an instance of a
 * class, `process.env`. A promise, a date or a stream does not, and would be read as empty or as junk.
 */
export function isRecord(value: unknown): value is Members {
  if (typeof value !== "object" || value === null || isIterable(value)) return false;
  if (isPlainObject(value)) return !isAsyncIterable(value);
  const isSource = isAwaitable(value) || isAsyncIterable(value) || isIterator(value);
  return !isSource && RECORD_TAG.test(Object.prototype.toString.call(value));
}

/** The DOM's two records, `element.dataset` and `localStorage`, have tags of their own. */
const RECORD_TAG = /^\[object (Object|DOMStringMap|Storage)]$/;

import { describe, wrongKind } from "../../errors/describe.js";
import { MAPPING, SET_LIKE, STORED_KEY } from "../../protocols/brands.js";
import { isIterable } from "../../protocols/iterable.js";
import { isText } from "../../protocols/non-string-iterable.js";
import { isObject, members } from "../../protocols/support/members.js";
import { isKnownHas } from "../keys/membership.js";

/** What the ES2025 set methods take: a `Set`, a `Map`, or anything else with these members. */
export interface SetOperand<T> {
  /** How many members there are. */
  readonly size: number;
  /** Whether `value` is a member. */
  has(value: T): boolean;
  /** The members. */
  keys(): Iterator<T>;
}

/** A `SetOperand` that has been checked, and whose members have each been read once. */
export interface SetRecord<T> {
  readonly size: number;
  /** Whether it is native or ours, or says what it is by a symbol of ours. */
  readonly isKnown: boolean;
  has(value: unknown): boolean;
  keys(): Iterable<T>;
}

/** Checks the argument of a set method in the order, and with the errors, that ES2025 lays down. */
export function readSetOperand<T>(operation: string, other: SetOperand<T>): SetRecord<T> {
  const refuse = () => {
    const wrapped = isText(other) ? "new Set([text]), or new Set([...text])" : "new Set(values)";
    const fix = isIterable(other) ? `pass ${wrapped}` : "";
    return wrongKind(operation, "a set-like with size, has and keys", other, fix);
  };
  if (!isObject(other)) throw refuse();
  const size = Math.trunc(other.size);
  if (Number.isNaN(size)) throw refuse();
  if (size < 0)
    throw new RangeError(`${operation}: a size cannot be negative, got ${describe(size)}`);
  const { has } = members(other);
  if (typeof has !== "function") throw refuse();
  const { keys } = members(other);
  if (typeof keys !== "function") throw refuse();
  return {
    size,
    isKnown: isKnownHas(has) || STORED_KEY in other || SET_LIKE in other || MAPPING in other,
    has: (value) => Boolean(has.call(other, value)),
    keys() {
      const iterator: Iterator<T> = keys.call(other);
      if (!isObject(iterator)) throw wrongKind(operation, "an iterator from keys()", iterator);
      return { [Symbol.iterator]: () => iterator };
    },
  };
}

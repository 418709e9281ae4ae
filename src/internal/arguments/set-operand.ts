import { describe, wrongKind } from "../../errors/describe.js";
import { isIterable } from "../../protocols/iterable.js";
import { isText } from "../../protocols/non-string-iterable.js";
import { isObject, members } from "../../protocols/support/members.js";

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
export interface CheckedOperand<T> {
  readonly size: number;
  /** The `has` that was read, which shows what kind of set it is. */
  readonly hasMethod: object;
  has(value: unknown): boolean;
  keys(): Iterable<T>;
}

/** Checks the argument of a set method in the order, and with the errors, that ES2025 specifies. */
export function readSetOperand<T>(operation: string, other: SetOperand<T>): CheckedOperand<T> {
  const notASet = () => {
    const wrapped = isText(other) ? "new Set([text]), or new Set([...text])" : "new Set(values)";
    const fix = isIterable(other) ? `pass ${wrapped}` : "";
    return wrongKind(operation, "a set-like with size, has and keys", other, fix);
  };
  if (!isObject(other)) throw notASet();
  const size = Math.trunc(other.size);
  if (Number.isNaN(size)) throw notASet();
  if (size < 0)
    throw new RangeError(`${operation}: a size cannot be negative, got ${describe(size)}`);
  const { has } = members(other);
  if (typeof has !== "function") throw notASet();
  const { keys } = members(other);
  if (typeof keys !== "function") throw notASet();
  return {
    size,
    hasMethod: has,
    has: (value) => Boolean(has.call(other, value)),
    keys() {
      const iterator: Iterator<T> = keys.call(other);
      if (!isObject(iterator)) throw wrongKind(operation, "an iterator from keys()", iterator);
      // The specification reads `next` at once, and `return` only if a loop ends early.
      const { next } = iterator;
      const steps = {
        next: () => next.call(iterator),
        get return() {
          return iterator.return?.bind(iterator);
        },
      };
      return { [Symbol.iterator]: () => steps as Iterator<T> };
    },
  };
}

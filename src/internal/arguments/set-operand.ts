import { isObject } from "../../protocols/support/members.js";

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

/**
 * Checks the argument of a set method in the order, and with the errors, that ES2025 specifies.
 * `got` ends a message. It is a parameter so that `SetBase` need not bundle the code that describes values.
 */
export function readSetOperand<T>(
  operation: string,
  other: SetOperand<T>,
  got: (value: unknown) => string = () => "",
): CheckedOperand<T> {
  const needs = (what: string, value: unknown) => `${operation}: needs ${what}${got(value)}`;
  const notASet = () => new TypeError(needs("a set-like with size, has and keys", other));
  if (!isObject(other)) throw notASet();
  const size = Math.trunc(other.size);
  if (Number.isNaN(size)) throw notASet();
  if (size < 0) throw new RangeError(needs("a size that is not negative", size));
  const { has } = other;
  if (typeof has !== "function") throw notASet();
  const { keys } = other;
  if (typeof keys !== "function") throw notASet();
  return {
    size,
    hasMethod: has,
    has: (value) => Boolean(has.call(other, value as T)),
    keys() {
      const iterator = keys.call(other);
      if (!isObject(iterator)) throw new TypeError(needs("an iterator from keys()", iterator));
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

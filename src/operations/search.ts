import { notFound } from "../errors/missing.js";
import { wrongIterable } from "../internal/arguments/kinds.js";
import { strictBoundary } from "../internal/arguments/positions.js";
import { isText, type NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { isSequence, type Sequence } from "../protocols/sequence.js";
import { members } from "../protocols/support/members.js";
import { equals } from "./equals.js";

/**
 * The position of the first item that `equals` `value`, from `start` up to but not including
 * `stop`. Negative bounds count from the end.
 *
 * @example
 * index(["a", "b", "a"], "a", 1); // => 2
 * index(["a"], "z"); // throws ValueError
 *
 * @throws {ValueError} if there is no such item.
 * @throws {TypeError} if `sequence` is not one, or a bound is fractional or `NaN`.
 * @complexity O(n), unless the sequence has a faster `index` of its own
 */
export function index<T>(sequence: Sequence<T>, value: T, start = 0, stop = Infinity): number {
  if (searchesItself(sequence)) return sequence.index(value, start, stop);
  if (!isSequence(sequence)) throw wrongIterable("index", "a sequence", sequence, false);
  const from = strictBoundary("index", start, sequence.length);
  const to = strictBoundary("index", stop, sequence.length);
  for (let position = from; position < to; position++) {
    if (equals(sequence.at(position), value)) return position;
  }
  throw notFound("index", value);
}

/**
 * How many of the items that `values` iterates `equals` `value`.
 *
 * @example
 * count([1, NaN, NaN], NaN); // => 2
 *
 * @throws {TypeError} if `values` is a string, or can be read only once.
 * @complexity O(n), unless it is a sequence with a faster `count` of its own
 */
export function count<T>(values: Reiterable<T> & NonStringIterable<T>, value: T): number {
  if (searchesItself(values)) return values.count(value);
  if (isText(values) || !isReiterable(values))
    throw wrongIterable("count", "a re-iterable", values);
  let found = 0;
  for (const item of values) if (equals(item, value)) found++;
  return found;
}

interface SearchesItself {
  index(value: unknown, start: number, stop: number): number;
  count(value: unknown): number;
}

/** Only a sequence with both of Python's names is asked: elsewhere `count` takes a predicate. */
function searchesItself(value: unknown): value is SearchesItself {
  const candidate = members(value);
  return (
    typeof candidate.index === "function" &&
    typeof candidate.count === "function" &&
    isSequence(value)
  );
}

import { claimOf, REITERABLE } from "./brands.js";
import { isIterable } from "./iterable.js";
import type { HasLength, HasSize } from "./sized.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/** An iterable that is not itself an iterator. With a size, it is `Reiterable`. */
export interface NonIteratorIterable<T> extends Iterable<T> {
  /** Never present. It keeps iterators out, and puts its advice in the compiler's message. */
  readonly next?: "an iterator can be read only once: pass [...it]";
  /** `false` opts out. */
  readonly [REITERABLE]?: true;
}

/** One way to be `Reiterable`: a `*[Symbol.iterator]()` method, which starts afresh each time. */
export interface HasFreshIterator<T> extends NonIteratorIterable<T> {
  /** Starts a new pass. */
  [Symbol.iterator](): IterableIterator<T>;
}

/** One way to be `Reiterable`: the brand, which says so outright. */
export interface HasReiterableBrand<T> extends Iterable<T> {
  /** Claims that each pass starts afresh, whatever other members there are. */
  readonly [REITERABLE]: true;
}

/**
 * An iterable whose every pass starts afresh. It may be endless, and it may be a string.
 *
 * The bare type `Iterable<T>` is refused, since a generator may hide behind it. A class implements
 * `HasFreshIterator`, or else `HasReiterableBrand`: `readonly [REITERABLE] = true`.
 *
 * @example
 * const spread = (values: Reiterable<number>) => Math.max(...values) - Math.min(...values);
 * spread(new Set([3, 8])); // => 5
 * // @ts-expect-error: the second pass would be empty
 * spread(new Set([3, 8]).values());
 */
export type Reiterable<T> =
  | HasReiterableBrand<T>
  | HasFreshIterator<T>
  | (NonIteratorIterable<T> & HasLength)
  | (NonIteratorIterable<T> & HasSize)
  // This adds nothing to the first. The compiler explains a refusal by the last, and these are the fixes.
  | (Iterable<T> & {
      readonly next?: "an iterator can be read only once: pass [...it]" & {
        readonly lazily: "pass toReiterable(it)";
      };
    } & HasReiterableBrand<T>);

/**
 * Whether `value` can be iterated more than once. Nothing is read, so it is judged from shape: an
 * iterable with a `next` method is one-shot, unless its `REITERABLE` brand says otherwise.
 *
 * @example
 * isReiterable(new Map()); // => true
 * isReiterable(new Map().keys()); // => false
 */
export function isReiterable<V>(
  value: V,
): value is Narrowed<V, Reiterable<unknown>, Reiterable<ElementOf<V>>> {
  const candidate = members(value);
  // The one test stands twice, because look-ups that have seen only arrays are faster: it saves
  // `isCollection` a fifth of its time.
  if (Array.isArray(value) && typeof candidate[Symbol.iterator] === "function") {
    return (
      claimOf(value, REITERABLE, candidate[REITERABLE]) ?? typeof candidate.next !== "function"
    );
  }
  return (
    isIterable(value) &&
    (claimOf(value, REITERABLE, candidate[REITERABLE]) ?? typeof candidate.next !== "function")
  );
}

import { claimOf, REITERABLE } from "./brands.js";
import { isIterable } from "./iterable.js";
import type { HasLength, HasSize } from "./sized.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * An iterable that is not itself an iterator. If it also has a `length` or a `size`, it is
 * `Reiterable`.
 *
 * @example
 * class Team implements NonIteratorIterable<string>, HasSize {
 *   readonly size = 2;
 *   [Symbol.iterator](): Iterator<string> {
 *     return ["ada", "alan"].values();
 *   }
 * }
 * const people: SizedIterable<string> = new Team();
 * len(people); // => 2
 */
export interface NonIteratorIterable<T> extends Iterable<T> {
  /**
   * Never present. It makes the compiler reject iterators, and show the fix in its message.
   *
   * @deprecated This member exists only for the compiler.
   */
  readonly next?: "an iterator can be read only once: pass [...it]";
  /** `false` opts out. */
  readonly [REITERABLE]?: true;
}

/**
 * An iterable with a `*[Symbol.iterator]()` method, which starts from the beginning on each call.
 * Implement it to make your class `Reiterable`.
 *
 * @example
 * class Countdown implements HasFreshIterator<number> {
 *   *[Symbol.iterator]() {
 *     yield* [2, 1];
 *   }
 * }
 * const ticks: Reiterable<number> = new Countdown();
 * [...ticks, ...ticks]; // => [2, 1, 2, 1]
 */
export interface HasFreshIterator<T> extends NonIteratorIterable<T> {
  /** Starts a new iteration. */
  [Symbol.iterator](): IterableIterator<T>;
}

/**
 * An iterable with the `REITERABLE` brand. Implement it if your class is re-iterable but does not
 * look it, for example because it has a `next` method.
 *
 * @example
 * class Page implements HasReiterableBrand<string> {
 *   readonly [REITERABLE] = true;
 *   *[Symbol.iterator]() {
 *     yield "row";
 *   }
 *   next() {
 *     return new Page();
 *   }
 * }
 * isReiterable(new Page()); // => true
 */
export interface HasReiterableBrand<T> extends Iterable<T> {
  /** States that each iteration starts from the beginning, whatever other members there are. */
  readonly [REITERABLE]: true;
}

/**
 * An iterable that starts from the beginning each time it is iterated. It may be infinite, and it
 * may be a string.
 *
 * A value of type `Iterable<T>` is not accepted, because it could be a generator. A class
 * implements `HasFreshIterator` or `HasReiterableBrand`.
 *
 * @example
 * const spread = (values: Reiterable<number>) => Math.max(...values) - Math.min(...values);
 * spread(new Set([3, 8])); // => 5
 * // @ts-expect-error: the second iteration would find no items
 * spread(new Set([3, 8]).values());
 */
export type Reiterable<T> =
  | HasReiterableBrand<T>
  | HasFreshIterator<T>
  | (NonIteratorIterable<T> & HasLength)
  | (NonIteratorIterable<T> & HasSize)
  // This accepts nothing that the first member does not. It is here because the compiler's message
  // quotes the last member of a union, and this one names the fixes.
  | (Iterable<T> & {
      readonly next?: "an iterator can be read only once: pass [...it]" & {
        readonly lazily: "pass toReiterable(it)";
      };
    } & HasReiterableBrand<T>);

/**
 * Whether `value` can be iterated more than once. The guard looks only at members, and never
 * iterates. An iterable with a `next` method counts as one-shot. The `REITERABLE` brand overrides
 * this rule.
 *
 * @example
 * isReiterable(new Map()); // => true
 * isReiterable(new Map().keys()); // => false
 */
export function isReiterable<V>(
  value: V,
): value is Narrowed<V, Reiterable<unknown>, Reiterable<ElementOf<V>>> {
  const candidate = members(value);
  // The test is repeated for arrays, because property reads that see only arrays are faster. That
  // saves `isCollection` a fifth of its time.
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

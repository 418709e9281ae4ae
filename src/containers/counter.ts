import { describe, wrongKind } from "../errors/describe.js";
import {
  type InitialNames,
  isRecord,
  type NamedValues,
  readEntries,
} from "../internal/arguments/entries.js";
import { requireKeys } from "../internal/arguments/keys.js";
import { wrongIterable } from "../internal/arguments/kinds.js";
import { requireAmount } from "../internal/arguments/numbers.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { lookupOf } from "../internal/keys/key-lookup.js";
import { isMapping, type Mapping } from "../protocols/mapping.js";
import { isNonStringIterable, type NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { HashMapping } from "./support/hash-mapping.js";

/** Items to count one each, or a mapping whose counts are taken as they are. */
type Counted<T> = Mapping<T, number> | (NonStringIterable<T> & { readonly get?: undefined });

/**
 * A mapping from items to how often each was seen. A count is any finite number; one that falls to
 * 0 or below stays until it is deleted.
 *
 * @example
 * const votes = new Counter(["tea", "jam", "tea"]);
 * votes.getItem("oil"); // => 0
 * votes.mostCommon(1); // => [["tea", 2]]
 */
export class Counter<T = string> extends HashMapping<T, number> {
  /**
   * Counts the items of an iterable, or takes the counts of a mapping or a plain object.
   *
   * @throws {TypeError} if `source` is a string or none of those, if a count is not a finite number,
   * or if the items are new arrays, as those of `zip` are: pass `tuples(rows)`.
   */
  constructor(source: Counted<T> | InitialNames<T, number> = []) {
    super();
    requireKeys("Counter", this, source);
    this.absorb("Counter", source);
  }

  /**
   * A counter from `[item, count]` entries, such as `toJSON` gives. Counts of a repeated item add up.
   *
   * @example
   * Counter.fromEntries([["tea", 2], ["jam", 1]]).total(); // => 3
   *
   * @throws {TypeError} if an entry is not a pair, or a count is not a finite number.
   * @complexity O(n)
   */
  static fromEntries<T>(entries: NonStringIterable<readonly [T, number]>): Counter<T> {
    const counter = new Counter<T>();
    counter.absorbCounts("fromEntries", entries);
    return counter;
  }

  /**
   * The count of `item`; 0 if it is absent. Nothing is inserted.
   *
   * @complexity O(1)
   */
  override getItem(item: T): number {
    return this.get(item) ?? 0;
  }

  /**
   * Replaces the count of `item`.
   *
   * @throws {TypeError} if `count` is not a finite number.
   * @complexity O(1), amortized
   */
  override set(item: T, count: number): this {
    requireCount("set", item, count);
    return super.set(item, count);
  }

  /**
   * Adds `amount` to the count of `item`, and returns the new count.
   *
   * @throws {TypeError} if `amount` is not a finite number.
   * @complexity O(1), amortized
   */
  increment(item: T, amount = 1): number {
    requireCount("increment", item, amount);
    const count = this.getItem(item) + amount;
    this.set(item, count);
    return count;
  }

  /**
   * Counts the items of an iterable, or adds the counts of a mapping or a plain object. Unlike
   * other mappings' `update`, it replaces nothing and does not read entries.
   *
   * @throws {TypeError} as the constructor does; nothing changes then.
   * @complexity O(m) for m items
   */
  override update(source: never): void;
  override update<Name extends T & string = never>(
    source: Counted<T> | NamedValues<Name, number>,
  ): void;
  override update(source: unknown): void {
    this.addTally("update", source, 1);
  }

  /**
   * The opposite of `update`. Counts may fall below 0, and an absent item starts from 0.
   *
   * @example
   * const stock = new Counter({ tea: 1 });
   * stock.subtract(["tea", "jam"]);
   * [...stock]; // => [["tea", 0], ["jam", -1]]
   *
   * @throws {TypeError} as the constructor does; nothing changes then.
   * @complexity O(m) for m items
   */
  subtract<Name extends T & string = never>(source: Counted<T> | NamedValues<Name, number>): void {
    this.addTally("subtract", source, -1);
  }

  /**
   * The sum of the counts.
   *
   * @complexity O(n)
   */
  total(): number {
    let sum = 0;
    for (const count of this.values()) sum += count;
    return sum;
  }

  /**
   * The `limit` entries with the highest counts, or all of them, highest first. Ties keep their order.
   *
   * @throws {RangeError} if `limit` is negative or fractional.
   * @complexity O(n log limit)
   */
  mostCommon(limit = Infinity): [T, number][] {
    requireAmount("mostCommon", "the limit", limit);
    const best = (entries: [T, number][]) => entries.sort((a, b) => b[1] - a[1]).slice(0, limit);
    let candidates: [T, number][] = [];
    let toBeat = -Infinity;
    for (const entry of this) {
      // Sorting once for every `limit` candidates costs what a heap would, and is stable.
      if (entry[1] > toBeat && candidates.push(entry) > 2 * limit) {
        candidates = best(candidates);
        toBeat = candidates.at(-1)?.[1] ?? Infinity;
      }
    }
    return best(candidates);
  }

  /**
   * Each item as many times as it was counted, lazily. Counts below 1 give nothing.
   *
   * @example
   * [...new Counter({ a: 2, b: 0, c: 1 }).elements()]; // => ["a", "a", "c"]
   *
   * @throws {TypeError} when iteration reaches a fractional count.
   * @complexity O(1), then O(1) an item
   */
  elements(): Reiterable<T> {
    return lazyReiterable("elements", () => repeatEach(this));
  }

  /**
   * The sums of the counts here and in `other`, where positive: Python's `+`.
   *
   * @complexity O(n + m)
   */
  plus(other: Mapping<T, number>): this {
    return this.combine("plus", other, (mine, theirs) => mine + theirs);
  }

  /**
   * The counts here less those in `other`, where positive: Python's `-`.
   *
   * @complexity O(n + m)
   */
  minus(other: Mapping<T, number>): this {
    return this.combine("minus", other, (mine, theirs) => mine - theirs);
  }

  /**
   * The lesser of each count here and in `other`, where positive: Python's `&`.
   *
   * @complexity O(n + m)
   */
  and(other: Mapping<T, number>): this {
    return this.combine("and", other, Math.min);
  }

  /**
   * The greater of each count here and in `other`, where positive: Python's `|`.
   *
   * @complexity O(n + m)
   */
  or(other: Mapping<T, number>): this {
    return this.combine("or", other, Math.max);
  }

  /**
   * Whether `other` is a mapping with the same counts. Against another `Counter`, an absent item
   * and a count of 0 are the same.
   *
   * @complexity O(n + m)
   */
  override equals(other: unknown): boolean {
    if (!(other instanceof Counter)) return super.equals(other);
    const agrees = (a: Counter<unknown>, b: Counter<unknown>) => {
      const { idOf } = lookupOf(a);
      return [...a].every(([item, count]) => b.getItem(idOf(item)) === count);
    };
    return agrees(this, other) && agrees(other, this);
  }

  private combine(
    operation: string,
    other: Mapping<T, number>,
    merge: (mine: number, theirs: number) => number,
  ): this {
    if (!isMapping(other)) throw wrongKind(operation, "a mapping, such as a Counter", other);
    // Both are of this class, which may have a custom key equality.
    const [theirs, result] = [this.emptyCopy(), this.emptyCopy()];
    theirs.absorbCounts(operation, other);
    const keep = (item: T, count: number) => count > 0 && result.set(item, count);
    for (const [item, count] of this) keep(item, merge(count, theirs.getItem(item)));
    for (const [item, count] of theirs) if (!this.has(item)) keep(item, merge(0, count));
    return result;
  }

  /** Counts `source` apart and checks the sums, so that a failure part-way changes nothing here. */
  private addTally(operation: string, source: unknown, sign: 1 | -1): void {
    requireKeys(operation, this, source);
    const tally = new Counter<T>();
    tally.absorb(operation, source);
    for (const [item, count] of tally) {
      requireCount(operation, item, this.getItem(item) + sign * count);
    }
    for (const [item, count] of tally) this.increment(item, sign * count);
  }

  private absorb(operation: string, source: unknown): void {
    if (Array.isArray(source)) {
      // By position, which is faster than an iterator in a loop that runs once.
      for (let at = 0; at < source.length; at++) this.increment(source[at]);
    } else if (isMapping(source) || isRecord(source)) {
      this.absorbCounts(operation, source);
    } else if (isNonStringIterable(source)) {
      // The caller states the type of the items.
      for (const item of source) this.increment(item as T);
    } else {
      throw wrongIterable(
        operation,
        "items to count, or a mapping or plain object of counts",
        source,
      );
    }
  }

  private absorbCounts(operation: string, source: unknown): void {
    for (const [item, count] of readEntries<T, number>(operation, source)) {
      requireCount(operation, item, count);
      this.increment(item, count);
    }
  }
}

function requireCount(operation: string, item: unknown, count: number): void {
  if (!Number.isFinite(count)) {
    throw wrongKind(operation, `a finite number as the count of ${describe(item)}`, count);
  }
}

function* repeatEach<T>(counts: Iterable<[T, number]>): IterableIterator<T> {
  for (const [item, count] of counts) {
    if (!Number.isInteger(count)) {
      throw wrongKind("elements", `a whole number as the count of ${describe(item)}`, count);
    }
    for (let given = 0; given < count; given++) yield item;
  }
}

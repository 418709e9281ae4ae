import { readKeys } from "../internal/arguments/keys.js";
import { declareLookup } from "../internal/keys/key-lookup.js";
import { AbstractSet } from "../mixins/abstract-set.js";
import type { Hashable } from "../protocols/hashable.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { cachedHash } from "./support/cached-hash.js";
import { iteratesAs } from "./support/same-iteration.js";
import { NO_SLOT } from "./table/slot-order.js";
import { Table } from "./table/table.js";
import { TableIterator } from "./table/table-iterator.js";

/**
 * A set that never changes, and is a key by value. It iterates in the order that it was given.
 *
 * @example
 * const distances = new OrderedDict([[new FrozenSet(["Oslo", "Rome"]), 2007]]);
 * distances.get(new FrozenSet(["Rome", "Oslo"])); // => 2007
 */
export class FrozenSet<T> extends AbstractSet<T> implements Hashable {
  private readonly table = new Table<T, undefined>(true);

  /** @throws {TypeError} if `values` is a string, is not iterable, or gives new arrays as `zip` does. */
  constructor(values: NonStringIterable<T> = []) {
    super();
    for (const value of readKeys("FrozenSet", this, values)) this.table.set(value, undefined);
  }

  /** How many members there are. */
  get size(): number {
    return this.table.size;
  }

  /**
   * Whether `value` is a member.
   *
   * @complexity O(1)
   */
  has(value: T): boolean {
    return this.table.find(value) !== NO_SLOT;
  }

  /**
   * A hash of the members, in any order.
   *
   * @throws {TypeError} if a member cannot be hashed, as an array cannot.
   * @complexity O(n) the first time, then O(1)
   */
  hashCode(): number {
    return cachedHash(this, () => this.contentHash());
  }

  /**
   * The members in order, as an array. `new FrozenSet(members)` reads it back.
   *
   * @complexity O(n)
   */
  override toJSON(): T[] {
    return iteratesAs(this, FrozenSet) ? this.table.list("key") : super.toJSON();
  }

  protected iterate(): Iterable<T> {
    return new TableIterator<T>(this.table, "key");
  }
}

declareLookup(FrozenSet.prototype, (set: FrozenSet<unknown>) => set["table"].lookup(set));

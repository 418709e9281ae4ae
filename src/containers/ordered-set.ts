import { changedKey, emptyCollection, missingKey } from "../errors/missing.js";
import { readKeys } from "../internal/arguments/keys.js";
import { choosesLast } from "../internal/arguments/options.js";
import { changing } from "../internal/hosts/reactive.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import { lazyReiterable } from "../internal/iteration/lazy-result.js";
import { declareLookup } from "../internal/keys/key-lookup.js";
import { AbstractMutableSet } from "../mixins/abstract-mutable-set.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { clone } from "./support/clone.js";
import { iteratesAs } from "./support/same-iteration.js";
import { NO_SLOT } from "./table/slot-order.js";
import { Table } from "./table/table.js";
import { TableIterator } from "./table/table-iterator.js";

/**
 * A set whose order you control: members move to either end, and leave from either, in O(1).
 *
 * @example
 * const tabs = new OrderedSet(["mail", "docs", "chat"]);
 * tabs.moveToEnd("mail");
 * tabs.pop({ last: false }); // => "docs"
 */
export class OrderedSet<T> extends AbstractMutableSet<T> {
  // Renaming a private field could make it clash with a subclass's.
  private dict = new Table<T, undefined>(true);

  /** @throws {TypeError} if `values` is a string or is not iterable. */
  constructor(values: NonStringIterable<T> = []) {
    super();
    for (const value of readKeys("OrderedSet", this, values)) this.add(value);
  }

  /** How many members there are. */
  get size(): number {
    return this.dict.size;
  }

  /**
   * Whether `value` is a member.
   *
   * @complexity O(1)
   */
  has(value: T): boolean {
    return this.dict.find(value) !== NO_SLOT;
  }

  /**
   * Adds `value` at the end. If it is a member already, it keeps its place.
   *
   * @complexity O(1), amortized
   */
  add(value: T): this {
    changing(this.dict).set(value, undefined);
    return this;
  }

  /**
   * Removes `value`, and returns whether it was a member.
   *
   * @complexity O(1), amortized
   */
  delete(value: T): boolean {
    return changing(this.dict).delete(value);
  }

  /**
   * The first member; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  first(): T | undefined {
    return this.dict.keyAt(this.dict.findEnd(false));
  }

  /**
   * The last member; `undefined` if there is none.
   *
   * @complexity O(1)
   */
  last(): T | undefined {
    return this.dict.keyAt(this.dict.findEnd(true));
  }

  /**
   * Moves `value` to the end or, with `{ last: false }`, to the start.
   *
   * @throws {KeyError} if it is not a member.
   * @complexity O(1)
   */
  moveToEnd(value: T, options?: { last?: boolean }): void {
    const slot = this.dict.find(value);
    if (slot === NO_SLOT) throw missingKey("moveToEnd", value);
    changing(this.dict).move(slot, choosesLast("moveToEnd", options));
  }

  /**
   * Removes and returns the last member or, with `{ last: false }`, the first.
   *
   * @throws {KeyError} if the set is empty.
   * @complexity O(1), amortized
   */
  override pop(options?: { last?: boolean }): T {
    const slot = this.dict.findEnd(choosesLast("pop", options));
    if (slot === NO_SLOT) throw emptyCollection("pop");
    const member = this.dict.keyAt(slot);
    if (this.delete(member) === false && !this.has(member)) throw changedKey("pop", member);
    return member;
  }

  /**
   * Removes every member.
   *
   * @complexity O(1)
   */
  override clear(): void {
    changing(this.dict).clear();
  }

  /**
   * The members, last first. Nothing is copied: each iteration sees the set as it is then.
   *
   * @complexity O(1), then O(1) a member
   */
  reversed(): Reiterable<T> {
    return lazyReiterable("reversed", () => new TableIterator<T>(this.dict, "key", false));
  }

  /**
   * A set of the same class, with the same members.
   *
   * @complexity O(n)
   */
  copy(): this {
    const copy = clone(OrderedSet, this);
    copy.dict = this.dict.copy();
    return copy;
  }

  /**
   * The members in order, as an array. `new OrderedSet(members)` reads it back.
   *
   * @complexity O(n)
   */
  override toJSON(): T[] {
    return iteratesAs(this, OrderedSet) ? this.dict.list("key") : super.toJSON();
  }

  protected iterate(): Iterable<T> {
    return new TableIterator<T>(this.dict, "key");
  }
}

tagAsObject(OrderedSet);
declareLookup(OrderedSet.prototype, (set: OrderedSet<unknown>) => set["dict"].lookup(set));

export interface OrderedSet<T> extends Tagged {}

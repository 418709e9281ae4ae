import { emptyCollection } from "../errors/missing.js";
import { readMany } from "../internal/arguments/kinds.js";
import { type Tagged, tagAsObject } from "../internal/hosts/string-tag.js";
import { asStored } from "../internal/keys/as-stored.js";
import { declareLookup } from "../internal/keys/key-lookup.js";
import { AbstractMutableSet } from "../mixins/abstract-mutable-set.js";
import { STORED_KEY } from "../protocols/brands.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { clone } from "./support/clone.js";
import { iteratesAs } from "./support/same-iteration.js";
import { KeyedTable } from "./table/keyed-table.js";
import { NO_SLOT } from "./table/slot-order.js";

/**
 * A set in which two members are the same if `keyOf` gives the same result for them. It keeps the
 * order of insertion, and the first spelling of each member. Its operators, its copies and the
 * results of `union` and the other ES2025 methods all keep `keyOf`.
 *
 * `keyOf` returns a primitive, a `tuple`, or an object that exists already. Its result for a member
 * must not change.
 *
 * @example
 * const tags = new KeyedSet((tag: string) => tag.toLowerCase(), ["Bug", "UI", "bug"]);
 * [...tags]; // => ["Bug", "UI"]
 * tags.has("ui"); // => true
 *
 * const visited = new KeyedSet((point: { x: number; y: number }) => tuple(point.x, point.y));
 * visited.add({ x: 1, y: 2 }).has({ x: 1, y: 2 }); // => true
 */
export class KeyedSet<T> extends AbstractMutableSet<T> {
  private storage: KeyedTable<T, T>;

  /** @throws {TypeError} if `keyOf` is not a function, or `values` is a string or is not iterable. */
  constructor(keyOf: (value: T) => unknown, values: NonStringIterable<T> = []) {
    super();
    this.storage = new KeyedTable("KeyedSet", keyOf);
    for (const value of readMany("KeyedSet", values)) this.add(value);
  }

  /** How many members there are. */
  get size(): number {
    return this.storage.table.size;
  }

  /**
   * Whether `value` is a member, in any spelling.
   *
   * @complexity O(1)
   */
  has(value: T): boolean {
    return this.storage.has(value);
  }

  /**
   * The member that `value` matches, as it was first added.
   *
   * @complexity O(1)
   */
  [STORED_KEY](value: T): T {
    return this.storage.has(value) ? (this.storage.get(value) as T) : value;
  }

  /**
   * Adds `value` at the end, unless it is a member already.
   *
   * @throws {TypeError} if `keyOf` returns a new array or object, which could never be found again.
   * @complexity O(1), amortized
   */
  add(value: T): this {
    const { storage } = this;
    const id = storage.idOf(value);
    if (storage.table.find(id) === NO_SLOT) storage.append(id, value, asStored(value));
    return this;
  }

  /**
   * Removes `value`, and returns whether it was a member.
   *
   * @complexity O(1), amortized
   */
  delete(value: T): boolean {
    return this.storage.delete(value);
  }

  /**
   * Adds all of `values`: Python's `|=`.
   *
   * @throws {TypeError} if `values` is a string or is not iterable. If `keyOf` throws, nothing changes.
   * @complexity O(m)
   */
  override update(values: NonStringIterable<T>): void {
    const additions = readMany("update", values);
    for (const value of additions) this.storage.has(value);
    for (const value of additions) this.add(value);
  }

  /**
   * Removes and returns the last member.
   *
   * @throws {KeyError} if the set is empty, or the member has changed since it was added.
   * @complexity O(1), amortized
   */
  override pop(): T {
    if (this.size === 0) throw emptyCollection("pop");
    const member = this.storage.last();
    this.storage.requireLast("pop", member);
    this.delete(member);
    return member;
  }

  /**
   * Removes every member.
   *
   * @complexity O(1)
   */
  override clear(): void {
    this.storage.clear();
  }

  /**
   * A set of the same class, with the same members and `keyOf`.
   *
   * @complexity O(n)
   */
  copy(): this {
    return this.withStorage(this.storage.copy((member) => member));
  }

  /**
   * The members in order, as an array. `new KeyedSet(keyOf, members)` reads it back.
   *
   * @complexity O(n)
   */
  override toJSON(): T[] {
    return iteratesAs(this, KeyedSet) ? this.storage.table.list("value") : super.toJSON();
  }

  protected iterate(): Iterable<T> {
    return this.storage.items();
  }

  protected override fromIterable(values: readonly T[]): this {
    const set = this.withStorage(this.storage.emptyCopy());
    for (const value of values) set.add(value);
    return set;
  }

  private withStorage(storage: KeyedTable<T, T>): this {
    const set = clone<this>(AbstractMutableSet, this);
    set.storage = storage;
    return set;
  }
}

export interface KeyedSet<T> extends Tagged {}

tagAsObject(KeyedSet);
declareLookup(KeyedSet.prototype, (set: KeyedSet<unknown>) =>
  set["storage"].lookup(set, (member) => member),
);

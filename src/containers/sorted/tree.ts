import { describe } from "../../errors/describe.js";
import { changedMeanwhile } from "../../errors/missing.js";
import { asStored } from "../../internal/keys/as-stored.js";
import {
  compareUnder,
  isOrder,
  keyUnder,
  type Order,
  requireComparable,
  requireTieWithItself,
  unordered,
} from "../../internal/order/comparing.js";
import { naturalOrder } from "../../internal/order/natural-order.js";
import {
  balanced,
  childAt,
  childHolding,
  copyOf,
  givenKeys,
  keysBetween,
  type Leaf,
  leafOf,
  type Node,
  rebalance,
  removeAt,
  sizeBefore,
} from "./node.js";
import {
  AFTER_TIES,
  AT_MATCH,
  BEFORE_TIES,
  numberFirst,
  placeOf,
  type Stop,
  searchNumbers,
  searchStrings,
} from "./search.js";

/** Only a mapping stores values. Only a list stores more than one of the keys that tie. */
type Kind = "set" | "mapping" | "list";

/**
 * A counted B+ tree: it finds entries by key and by position in O(log n). Every comparison is made
 * before anything changes, so one that throws leaves the tree as it was.
 *
 * A method that is given an `operation` throws, in that name, for a key that cannot be ordered. To the
 * other methods, such a key is absent.
 */
export class Tree<K, V> {
  /** How many times entries have come or gone, so that an iterator knows to find its place again. */
  changes = 0;

  constructor(
    readonly kind: Kind,
    readonly order: Order<K>,
    private root: Node<K, V> = leafOf([], [], []),
  ) {}

  get size(): number {
    return this.root.size;
  }

  /** What is compared in place of `key`. */
  sortKey(key: K): unknown {
    return keyUnder(this.order, key);
  }

  has(key: K): boolean {
    return this.hasSortKey(this.sortKey(key));
  }

  hasSortKey(sortKey: unknown): boolean {
    return this.search(this.leafFor(sortKey).keys, sortKey, AT_MATCH) >= 0;
  }

  /** The value under `key`, in a mapping. */
  get(key: K): V | undefined {
    const sortKey = this.sortKey(key);
    const leaf = this.leafFor(sortKey);
    const found = this.search(leaf.keys, sortKey, AT_MATCH);
    return found < 0 ? undefined : leaf.items[found];
  }

  /** Stores an entry. In a list, it goes after its ties. */
  set(operation: string, key: K, value: V, sortKey = this.sortKey(key)): void {
    if (!this.insert(operation, this.root, sortKey, key, value)) return;
    this.root = balanced(this.root);
    this.changes++;
  }

  /** Stores `keys` in an empty set or list. Those at the start that are in order take O(1) each. */
  fill(this: Tree<K, undefined>, operation: string, keys: readonly K[]): void {
    const given = keys.map((key) => this.asStored(key));
    const sortKeys = given.map((key) => this.sortKey(key));
    const count = this.countInOrder(operation, sortKeys);
    const originals = this.order.key ? given.slice(0, count) : [];
    this.root = balanced(leafOf(sortKeys.slice(0, count), originals, []));
    this.changes += count;
    for (let at = count; at < keys.length; at++) {
      this.set(operation, given[at] as K, undefined, sortKeys[at]);
    }
  }

  delete(key: K): boolean {
    const sortKey = this.sortKey(key);
    if (!this.remove(this.root, sortKey)) return false;
    this.afterRemoval();
    return true;
  }

  /** Removes the entry at `position`, which is in range, and returns its key. */
  deleteAt(position: number): K {
    const key = removeAt(this.root, position);
    this.afterRemoval();
    return key;
  }

  clear(): void {
    this.root = leafOf([], [], []);
    this.changes++;
  }

  copy(): Tree<K, V> {
    return new Tree(this.kind, this.order, copyOf(this.root));
  }

  /** How many keys come before `key` and its ties. */
  countBefore(operation: string, key: K): number {
    return this.rank(operation, this.sortKey(key), BEFORE_TIES);
  }

  /** How many keys come before `key` or tie with it. */
  countThrough(operation: string, key: K): number {
    return this.rank(operation, this.sortKey(key), AFTER_TIES);
  }

  /** The position at which a search for `sortKey` stops. */
  rank(operation: string | undefined, sortKey: unknown, stop: Stop): number {
    let rank = 0;
    let node: Node<K, V> | undefined = this.root;
    while (node !== undefined) {
      const place = placeOf(this.search(node.keys, sortKey, stop, operation));
      if (node.leaf) return rank + place;
      rank += sizeBefore(node.items, place);
      node = node.items[place];
    }
    return rank;
  }

  /** The key at `position`, or `undefined` if there is none. */
  keyAt(position: number): K | undefined {
    if (position < 0 || position >= this.size) return undefined;
    const [leaf, offset] = this.locate(position);
    return givenKeys(leaf)[offset];
  }

  /** The entry at `position` of a mapping, or `undefined` if there is none. */
  entryAt(position: number): [K, V] | undefined {
    if (position < 0 || position >= this.size) return undefined;
    const [leaf, offset] = this.locate(position);
    return [givenKeys(leaf)[offset] as K, leaf.items[offset] as V];
  }

  /** The keys from position `from` up to but not including `to`. Neither is negative. */
  slice(from: number, to: number): K[] {
    return keysBetween(this.root, from, to);
  }

  /** Throws unless each of `keys` can be ordered among the others, and among those that are here. */
  requireInsertable(operation: string, keys: Iterable<K>): void {
    const { order } = this;
    const sortKeys = Array.from(keys, (key) => this.sortKey(key));
    if (order.compare === naturalOrder && !sortKeys.some(Array.isArray)) {
      // Such keys can be compared with each other whenever they can be with one more.
      requireComparable(operation, order, [...this.root.keys.slice(0, 1), ...sortKeys]);
      return;
    }
    const trial = new Tree<unknown, undefined>("set", { ...order, key: undefined });
    for (const sortKey of sortKeys) {
      trial.set(operation, sortKey, undefined);
      this.rank(operation, sortKey, AT_MATCH);
    }
  }

  /** The leaf that holds `position`, which is in range, and the offset in that leaf. */
  locate(position: number): [Leaf<K, V>, number] {
    let node = this.root;
    let offset = position;
    while (!node.leaf) {
      const [index, inner] = childHolding(node, offset);
      node = childAt(node, index);
      offset = inner;
    }
    return [node, offset];
  }

  /** The leaf where `sortKey` is, if it is anywhere. */
  private leafFor(sortKey: unknown): Leaf<K, V> {
    let node = this.root;
    while (!node.leaf) {
      const place = placeOf(this.search(node.keys, sortKey, AT_MATCH));
      node = childAt(node, Math.min(place, node.keys.length - 1));
    }
    return node;
  }

  /** Stores the entry under `node`, and returns whether it is a new one. */
  private insert(operation: string, node: Node<K, V>, sortKey: unknown, key: K, value: V): boolean {
    const stop = this.kind === "list" ? AFTER_TIES : AT_MATCH;
    const found = this.search(node.keys, sortKey, stop, operation);
    if (!node.leaf) {
      const index = Math.min(placeOf(found), node.keys.length - 1);
      if (!this.insert(operation, childAt(node, index), sortKey, key, value)) return false;
      rebalance(node, index);
    } else if (found >= 0) {
      if (this.kind === "mapping") node.items[found] = value;
      return false;
    } else {
      const result = this.compare(sortKey, sortKey);
      if (result !== 0) throw unordered(operation, this.order, sortKey, sortKey, result);
      if (this.kind === "mapping") node.items.splice(~found, 0, value);
      if (this.order.key) node.originals.splice(~found, 0, this.asStored(key));
      node.keys.splice(~found, 0, this.order.key ? sortKey : this.asStored(key));
    }
    node.size++;
    return true;
  }

  /** Removes `sortKey` from under `node`, and returns whether it was there. */
  private remove(node: Node<K, V>, sortKey: unknown): boolean {
    const found = this.search(node.keys, sortKey, AT_MATCH);
    if (node.leaf) {
      if (found >= 0) removeAt(node, found);
      return found >= 0;
    }
    const index = placeOf(found);
    if (index === node.keys.length || !this.remove(childAt(node, index), sortKey)) return false;
    rebalance(node, index);
    node.size--;
    return true;
  }

  private afterRemoval(): void {
    const { root } = this;
    if (!root.leaf && root.items.length === 1) this.root = childAt(root, 0);
    this.changes++;
  }

  private asStored(key: K): K {
    return this.kind === "list" ? key : asStored(key);
  }

  /** How many of `sortKeys`, from the start, could be stored as they stand. */
  private countInOrder(operation: string, sortKeys: readonly unknown[]): number {
    const { order } = this;
    for (let at = 0; at < sortKeys.length; at++) {
      requireTieWithItself(operation, order, sortKeys[at]);
      if (at === 0) continue;
      const result = compareUnder(operation, order, sortKeys[at], sortKeys[at - 1]);
      if (result < 0 || (result === 0 && this.kind !== "list")) return at;
    }
    return sortKeys.length;
  }

  /** Searches one node. See `search.ts` for the result. */
  private search(keys: readonly unknown[], key: unknown, stop: Stop, operation?: string): number {
    const { compare, reverse } = this.order;
    if (compare === naturalOrder && !reverse && keys.length > 0) {
      // In the default order, the first key tells how all the others compare.
      if (typeof key === "number" && typeof keys[0] === "number" && !Number.isNaN(key)) {
        return searchNumbers(keys as readonly number[], key, stop);
      }
      if (typeof key === "string" && typeof keys[0] === "string") {
        return searchStrings(keys as readonly string[], key, stop);
      }
    }
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const probe = keys[middle];
      const result = this.compare(key, probe);
      if (operation !== undefined && !isOrder(result)) {
        throw unordered(operation, this.order, key, probe, result);
      }
      let side = reverse ? -result : result;
      if (result === 0) side = stop || (compare === naturalOrder ? numberFirst(key, probe) : 0);
      if (side === 0) return middle;
      if (side > 0) low = middle + 1;
      else high = middle;
    }
    return ~low;
  }

  /** Calls the compare function, and throws if it changed the tree. */
  private compare(a: unknown, b: unknown): number {
    const { changes } = this;
    const { compare } = this.order;
    const result = compare(a, b);
    if (changes !== this.changes) throw changedMeanwhile(describe(a), "the compare function");
    return result;
  }
}

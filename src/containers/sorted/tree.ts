import { describe } from "../../errors/describe.js";
import { changedMeanwhile } from "../../errors/missing.js";
import { asStored } from "../../internal/keys/as-stored.js";
import { isOrder, naturalOrder, unordered } from "../../internal/keys/natural-order.js";
import {
  branchOf,
  childAt,
  copyOf,
  type Leaf,
  leafOf,
  MAX_KEYS,
  type Node,
  rebalance,
  sizeBefore,
} from "./node.js";

/**
 * A counted B+ tree: entries by key and by position in O(log n). Every comparison is made before
 * anything changes, so one that throws leaves the tree as it was.
 *
 * A method that is given an `operation` throws, in that name, on a key that cannot be ordered. To
 * the others such a key is absent.
 */
export class Tree<K, V> {
  /** How many times entries have come or gone, so that a pass knows to find its place again. */
  changes = 0;

  constructor(
    readonly compare: (a: K, b: K) => number,
    private root: Node<K, V> = leafOf([], []),
  ) {}

  get size(): number {
    return this.root.size;
  }

  /** The value under `key`, or `fallback`. */
  get<Fallback>(key: K, fallback: Fallback): V | Fallback {
    let node: Node<K, V> | undefined = this.root;
    while (!node.leaf) {
      node = node.items[placeOf(this.search(node.keys, key))];
      if (node === undefined) return fallback;
    }
    const found = this.search(node.keys, key);
    return found < 0 ? fallback : (node.items[found] as V);
  }

  set(operation: string, key: K, value: V): void {
    if (!this.insert(operation, this.root, key, value)) return;
    if (this.root.keys.length > MAX_KEYS) {
      const root = branchOf([this.root]);
      rebalance(root, 0);
      this.root = root;
    }
    this.changes++;
  }

  delete(key: K): boolean {
    const { root } = this;
    if (!this.remove(root, key)) return false;
    if (!root.leaf && root.items.length === 1) this.root = childAt(root, 0);
    this.changes++;
    return true;
  }

  clear(): void {
    this.root = leafOf([], []);
    this.changes++;
  }

  copy(): Tree<K, V> {
    return new Tree(this.compare, copyOf(this.root));
  }

  /** How many keys are less than `key` or, if `inclusive`, no greater. */
  rank(operation: string, key: K, inclusive: boolean): number {
    let rank = 0;
    let node: Node<K, V> | undefined = this.root;
    while (node !== undefined) {
      const found = this.search(node.keys, key, operation);
      const place = placeOf(found);
      if (node.leaf) return rank + place + Number(inclusive && found >= 0);
      rank += sizeBefore(node.items, place);
      node = node.items[place];
    }
    return rank;
  }

  /** The entry at `position`; `undefined` if there is none. */
  entryAt(position: number): [K, V] | undefined {
    return entryIn(...this.locate(position));
  }

  /** Throws unless each of `keys` can be ordered among the others, and among those that are here. */
  rehearse(operation: string, keys: Iterable<K>): void {
    const rehearsal = new Tree<K, undefined>(this.compare);
    for (const key of keys) {
      rehearsal.set(operation, key, undefined);
      this.rank(operation, key, false);
    }
  }

  /** The leaf that holds `position`, and the offset in it. Out of range, so is the offset. */
  locate(position: number): [Leaf<K, V>, number] {
    let node = this.root;
    let offset = position;
    while (!node.leaf) {
      let index = 0;
      while (index < node.items.length - 1 && offset >= childAt(node, index).size) {
        offset -= childAt(node, index++).size;
      }
      node = childAt(node, index);
    }
    return [node, offset];
  }

  /** Stores the entry under `node`, and returns whether its key is new. */
  private insert(operation: string, node: Node<K, V>, key: K, value: V): boolean {
    const found = this.search(node.keys, key, operation);
    if (!node.leaf) {
      const index = Math.min(placeOf(found), node.keys.length - 1);
      if (!this.insert(operation, childAt(node, index), key, value)) return false;
      rebalance(node, index);
    } else if (found >= 0) {
      node.items[found] = value;
      return false;
    } else {
      // A key that does not equal itself could never be found again.
      const order = this.order(key, key);
      if (order !== 0) throw unordered(operation, key, key, order);
      node.items.splice(~found, 0, value);
      node.keys.splice(~found, 0, asStored(key));
    }
    node.size++;
    return true;
  }

  /** Removes `key` from under `node`, and returns whether it was there. */
  private remove(node: Node<K, V>, key: K): boolean {
    const found = this.search(node.keys, key);
    if (node.leaf) {
      if (found < 0) return false;
      node.keys.splice(found, 1);
      node.items.splice(found, 1);
    } else {
      const index = placeOf(found);
      if (index === node.keys.length || !this.remove(childAt(node, index), key)) return false;
      rebalance(node, index);
    }
    node.size--;
    return true;
  }

  /** The index of `key` among `keys` or, if it is absent, `~` the index where it belongs. */
  private search(keys: readonly K[], key: K, operation?: string): number {
    if (this.compare === naturalOrder && isNumber(key) && typeof keys[0] === "number") {
      // In the default order, keys are all of one kind.
      return searchNumbers(keys as readonly number[], key);
    }
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = this.order(key, keys[middle] as K);
      if (operation !== undefined && !isOrder(order)) {
        throw unordered(operation, key, keys[middle], order);
      }
      if (order > 0) low = middle + 1;
      else if (order === 0) return middle;
      else high = middle;
    }
    return ~low;
  }

  private order(a: K, b: K): number {
    const { compare, changes } = this;
    const order = compare(a, b);
    if (changes !== this.changes) throw changedMeanwhile(describe(a), "the compare function");
    return order;
  }
}

function isNumber(key: unknown): key is number {
  return typeof key === "number" && !Number.isNaN(key);
}

/** `search` with no branch for the processor to guess wrong. `keys` is not empty. */
function searchNumbers(keys: readonly number[], key: number): number {
  let low = 0;
  for (let span = keys.length; span > 1; ) {
    const half = span >> 1;
    low += half & -+((keys[low + half] as number) <= key);
    span -= half;
  }
  const nearest = keys[low] as number;
  return nearest === key ? low : ~(low + Number(nearest < key));
}

/** Where a key is or belongs, from what `search` returned. */
function placeOf(found: number): number {
  return found < 0 ? ~found : found;
}

function entryIn<K, V>({ keys, items }: Leaf<K, V>, offset: number): [K, V] | undefined {
  return offset >= 0 && offset < keys.length ? [keys[offset] as K, items[offset] as V] : undefined;
}

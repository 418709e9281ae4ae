import { BinaryHeap } from "../../internal/order/binary-heap.js";
import {
  compareUnder,
  keyUnder,
  type Order,
  withLenientTies,
} from "../../internal/order/comparing.js";
import { badComparison } from "../../internal/order/errors.js";
import { ItemHeap } from "../../internal/order/item-heap.js";

/** An item and its priority in a heap. Changing the priority makes a new entry. */
export interface Entry<K, V> {
  /** An array, because Vue would unwrap a ref in a field. */
  readonly pair: [item: K, priority: V];
  /** The sort key of the priority. */
  readonly key: unknown;
  /** Counts up as entries are made, and decides between equal priorities. */
  readonly serial: number;
  /** Where it is in the heap. */
  position: number;
}

/** A heap whose entries know their positions, so that any of them can be replaced or removed. */
export class EntryHeap<K, V> extends BinaryHeap<Entry<K, V>> {
  declare readonly order: Order<V>;

  /** The sort key of `priority`. It must tie with itself, or equal priorities would lose their order. */
  keyOf(priority: V): unknown {
    const key = keyUnder(this.order, priority);
    const result = this.compareKeys(key, key);
    if (result !== 0) throw badComparison(this.operation, key, key, result);
    return key;
  }

  /** The same entries in a plain heap, which can be emptied without overwriting their positions. */
  snapshot(): ItemHeap<Entry<K, V>> {
    const { operation } = this;
    const order = withLenientTies(this.order);
    const compare = (a: Entry<K, V>, b: Entry<K, V>) =>
      compareUnder(operation, order, a.key, b.key) || a.serial - b.serial;
    const heap = new ItemHeap<Entry<K, V>>(operation, {
      key: undefined,
      reverse: false,
      compare: compare as Order<never>["compare"],
    });
    heap.cells = this.cells.slice();
    return heap;
  }

  protected precedes(a: Entry<K, V>, b: Entry<K, V>): boolean {
    return (this.compareKeys(a.key, b.key) || a.serial - b.serial) < 0;
  }

  protected override put(position: number, entry: Entry<K, V>): void {
    this.cells[position] = entry;
    entry.position = position;
  }
}

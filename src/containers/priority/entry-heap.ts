import { BinaryHeap } from "../../internal/order/binary-heap.js";
import { keyUnder, type Order, withLenientTies } from "../../internal/order/comparing.js";
import { badComparison } from "../../internal/order/errors.js";

/** An item and its priority in a heap. Changing the priority makes a new entry. */
export interface Entry<K, V> {
  item: K;
  readonly priority: V;
  /** The sort key of the priority. */
  readonly key: unknown;
  /** Counts up as entries are made, and decides between equal priorities. */
  readonly serial: number;
  /** Where it is in the heap. */
  position: number;
}

/** A heap of entries, by priority and then by serial number. */
class EntryHeap<K, V> extends BinaryHeap<Entry<K, V>> {
  protected precedes(a: Entry<K, V>, b: Entry<K, V>): boolean {
    const result = this.compareKeys(a.key, b.key);
    return result === 0 ? a.serial < b.serial : result < 0;
  }
}

/** A heap that tells each entry its position, so that any of them can be replaced or removed. */
export class IndexedHeap<K, V> extends EntryHeap<K, V> {
  declare readonly order: Order<V>;

  /** The sort key of `priority`. It must tie with itself, or equal priorities would lose their order. */
  keyOf(priority: V): unknown {
    const key = keyUnder(this.order, priority);
    const result = this.compareKeys(key, key);
    if (result !== 0) throw badComparison(this.operation, key, key, result);
    return key;
  }

  /** The same entries in a heap that can be emptied without overwriting their positions. */
  snapshot(): BinaryHeap<Entry<K, V>> {
    const heap = new EntryHeap<K, V>(this.operation, withLenientTies(this.order));
    heap.cells = this.cells.slice();
    return heap;
  }

  protected override put(position: number, entry: Entry<K, V>): void {
    this.cells[position] = entry;
    entry.position = position;
  }
}

import { ORIGINAL } from "../../internal/hosts/deep-copiers.js";
import { fieldOf } from "../../internal/hosts/refs.js";
import { asStored } from "../../internal/keys/as-stored.js";
import type { Order } from "../../internal/order/comparing.js";
import { HashMapping } from "../support/hash-mapping.js";
import { type Entry, IndexedHeap } from "./entry-heap.js";

class EntryIndex<K, V> extends HashMapping<K, Entry<K, V>> {}

/** The storage of a `PriorityDict`: the same entries in a heap, and in a mapping by item. */
export class PriorityTable<K, V> {
  readonly heap: IndexedHeap<K, V>;
  private origin = ORIGINAL;

  constructor(
    order: Order<V>,
    readonly index = new EntryIndex<K, V>(),
    private serial = 0,
  ) {
    this.heap = new IndexedHeap("PriorityDict", order);
  }

  /** The item of `entry`, as the index holds it. */
  itemOf(entry: Entry<K, V>): K {
    this.repairIfCopied();
    return fieldOf(entry, "item");
  }

  /** The items that are here now, in order, except those that are deleted before their turn. */
  itemsInOrder(): Iterable<K> {
    const rest = this.heap.snapshot();
    const next = (): IteratorResult<K> => {
      while (rest.cells.length > 0) {
        const item = this.itemOf(rest.removeAt(0));
        if (this.index.has(item)) return { done: false, value: item };
      }
      return { done: true, value: undefined };
    };
    return { [Symbol.iterator]: () => ({ next }) };
  }

  /** Whatever can throw runs before the first write. */
  set(item: K, priority: V): void {
    const { heap, index } = this;
    const key = heap.keyOf(priority);
    const old = index.get(item);
    const stored = old === undefined ? asStored(item) : this.itemOf(old);
    const entry: Entry<K, V> = { item: stored, priority, key, serial: this.serial, position: 0 };
    if (old === undefined) heap.insert(entry);
    else heap.replaceAt(old.position, entry);
    index.set(stored, entry);
    this.serial++;
  }

  delete(item: K): boolean {
    const entry = this.index.get(item);
    if (entry === undefined) return false;
    this.heap.removeAt(entry.position);
    return this.index.delete(item);
  }

  clear(): void {
    this.heap.clear();
    this.index.clear();
  }

  copy(): PriorityTable<K, V> {
    const copy = new PriorityTable(this.heap.order, this.index.copy(), this.serial);
    copy.heap.cells = this.heap.cells.map((original) => {
      const entry = {
        ...original,
        item: this.itemOf(original),
        priority: fieldOf(original, "priority"),
      };
      copy.index.set(entry.item, entry);
      return entry;
    });
    return copy;
  }

  /** `cloneDeep` shares the keys of a `Map`, but copies the same items where the entries hold them. */
  private repairIfCopied(): void {
    if (this.origin === ORIGINAL) return;
    this.origin = ORIGINAL;
    for (const [item, entry] of this.index) entry.item = item;
  }
}

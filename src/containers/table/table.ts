import { asStored } from "../../internal/keys/as-stored.js";
import { HashIndex } from "../../internal/keys/hash-index.js";
import { isHashable } from "../../protocols/hashable.js";
import { NO_SLOT, SlotOrder } from "./slot-order.js";

/** So few free slots are not worth packing. */
const KEPT_SLOTS = 32;

/**
 * The slot that was last found, in whichever table: a guess that saves a second look-up when a key
 * is read and then written. It is not a field, because to Vue a read that writes one is a change.
 */
let recent = NO_SLOT;

/** Entries in numbered slots, found by key and kept in an order. An absent key's slot is `NO_SLOT`. */
export class Table<K, V> {
  size = 0;
  private readonly byIdentity = new Map<K, number>();
  /** Made on first use, since most tables never see a `Hashable`. */
  private byValue: HashIndex<number> | undefined;
  /** Each slot's key and then its value, side by side so that one cache line holds both. */
  private readonly cells: (K | V | undefined)[] = [undefined, undefined];
  private readonly free: number[] = [];

  constructor(public order = new SlotOrder()) {}

  /** Whether most slots are free, so that `packed` would give memory back. */
  get sparse(): boolean {
    return this.free.length > KEPT_SLOTS && this.free.length > 7 * this.size;
  }

  /** The slot of `key`. */
  find(key: K): number {
    recent =
      (isHashable(key)
        ? (this.byValue ?? new HashIndex<number>()).get(key)
        : this.byIdentity.get(key)) ?? NO_SLOT;
    return recent;
  }

  /** The slot of `key`, which has probably just been found. */
  findAgain(key: K): number {
    return key !== undefined && this.keyAt(recent) === key ? recent : this.find(key);
  }

  /** The slot at one end. */
  findEnd(last: boolean): number {
    recent = this.order.step(NO_SLOT, !last);
    return recent;
  }

  keyAt(slot: number): K {
    // In a slot that is in use, `undefined` is a key or a value like any other.
    return this.cells[2 * slot] as K;
  }

  valueAt(slot: number): V {
    return this.cells[2 * slot + 1] as V;
  }

  entryAt(slot: number): [K, V] {
    return [this.keyAt(slot), this.valueAt(slot)];
  }

  setValue(slot: number, value: V | undefined): void {
    this.cells[2 * slot + 1] = value;
  }

  /** Gives the entry in `slot` a key that is absent. */
  setKey(slot: number, key: K): void {
    this.unindex(slot);
    this.index(slot, key);
  }

  /** Adds an entry, whose key is absent, at the end. */
  append(key: K, value: V, rank?: number): void {
    const slot = this.free.pop() ?? this.size + 1;
    this.index(slot, key);
    this.setValue(slot, value);
    this.order.link(slot, true, rank);
    this.size++;
  }

  remove(slot: number): void {
    this.unindex(slot);
    this.order.unlink(slot);
    this.cells[2 * slot] = undefined;
    this.setValue(slot, undefined);
    this.free.push(slot);
    this.size--;
  }

  /** A table with no entries, in which a pass over this one can go on. */
  emptied(): Table<K, V> {
    return new Table(this.order.successor());
  }

  /** A table with the same entries and no free slots, in which a pass over this one can go on. */
  packed(): Table<K, V> {
    const table = this.emptied();
    for (const slot of this.order.slots()) {
      table.append(this.keyAt(slot), this.valueAt(slot), this.order.rankOf(slot));
    }
    return table;
  }

  private index(slot: number, key: K): void {
    if (isHashable(key)) {
      this.byValue ??= new HashIndex();
      this.byValue.add(key, slot);
    } else {
      this.byIdentity.set(key, slot);
    }
    this.cells[2 * slot] = asStored(key);
  }

  private unindex(slot: number): void {
    const key = this.keyAt(slot);
    if (isHashable(key)) this.byValue?.delete(key, slot);
    else this.byIdentity.delete(key);
  }
}

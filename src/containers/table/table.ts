import { CanonicalKeys } from "../../operations/canonical-keys.js";
import { END, SlotOrder } from "./slot-order.js";

/** So few free slots are not worth packing. */
const KEPT_SLOTS = 32;

/**
 * The slot that was last found, in whichever table: a guess that saves a second look-up when a key
 * is read and then written. It is not a field, because to Vue a read that writes one is a change.
 */
let recent = END;

/** Entries in numbered slots, found by key and kept in an order. An absent key's slot is `END`. */
export class Table<K, V> {
  private readonly slots = new Map<K, number>();
  private readonly canonical = new CanonicalKeys();
  private readonly keys: (K | undefined)[] = [undefined];
  private readonly values: (V | undefined)[] = [undefined];
  private readonly free: number[] = [];

  constructor(public order = new SlotOrder()) {}

  get size(): number {
    return this.slots.size;
  }

  /** Whether most slots are free, so that `packed` would give memory back. */
  get sparse(): boolean {
    return this.free.length > KEPT_SLOTS && this.free.length > 7 * this.size;
  }

  /** The slot of `key`. */
  find(key: K): number {
    recent = this.slots.get(typeof key === "object" ? this.canonical.find(key) : key) ?? END;
    return recent;
  }

  /** The slot of `key`, which has probably just been found. */
  findAgain(key: K): number {
    return key !== undefined && this.keys[recent] === key ? recent : this.find(key);
  }

  /** The slot at one end. */
  findEnd(last: boolean): number {
    recent = this.order.step(END, !last);
    return recent;
  }

  keyAt(slot: number): K {
    // In a slot that is in use, `undefined` is a key or a value like any other.
    return this.keys[slot] as K;
  }

  valueAt(slot: number): V {
    return this.values[slot] as V;
  }

  entryAt(slot: number): [K, V] {
    return [this.keyAt(slot), this.valueAt(slot)];
  }

  setValue(slot: number, value: V): void {
    this.values[slot] = value;
  }

  /** Gives the entry in `slot` a key that is absent. */
  setKey(slot: number, key: K): void {
    this.unindex(slot);
    this.index(slot, key);
  }

  /** Adds an entry, whose key is absent, at the end. */
  append(key: K, value: V, rank?: number): void {
    const slot = this.free.pop() ?? this.keys.length;
    this.values[slot] = value;
    this.index(slot, key);
    this.order.link(slot, true, rank);
  }

  remove(slot: number): void {
    this.unindex(slot);
    this.order.unlink(slot);
    this.keys[slot] = undefined;
    this.values[slot] = undefined;
    this.free.push(slot);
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
    if (typeof key === "object") this.canonical.intern(key);
    // A `Map` has no key -0.
    this.keys[slot] = key === 0 ? (0 as K) : key;
    this.slots.set(key, slot);
  }

  private unindex(slot: number): void {
    const key = this.keyAt(slot);
    if (typeof key === "object") this.canonical.release(key);
    this.slots.delete(key);
  }
}

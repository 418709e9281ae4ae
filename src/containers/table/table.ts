import { ORIGINAL, repairIfCopied } from "../../internal/hosts/deep-copiers.js";
import { emptyMapLike } from "../../internal/hosts/reactive-keys.js";
import { asStored } from "../../internal/keys/as-stored.js";
import { HashIndex } from "../../internal/keys/hash-index.js";
import { byHash, type Keyed, type KeyLookup } from "../../internal/keys/key-lookup.js";
import { isHashable } from "../../protocols/hashable.js";
import { NO_SLOT, SlotOrder } from "./slot-order.js";

/** So few free slots are not worth packing. */
const KEPT_SLOTS = 32;

/** Entries in numbered slots, found by key and kept in an order. An absent key has `NO_SLOT`. */
export class Table<K, V> {
  size = 0;
  order = new SlotOrder();
  /** Made on first use, since most tables never see a `Hashable`. */
  byValue: HashIndex<number> | undefined;
  /** Each slot's key and then its value, side by side so that one cache line holds both. */
  cells: (K | V | undefined)[] = [undefined, undefined];
  private free: number[] = [];
  origin = ORIGINAL;

  constructor(
    readonly isSet = false,
    /** The slot of each key that is not `Hashable`. */
    readonly byIdentity = new Map<K, number>(),
  ) {}

  /** The slot of `key`. */
  find(key: K): number {
    if (typeof key === "object") repairIfCopied(this);
    // An empty index is asked too, so that a key that cannot be hashed always fails.
    const slot = isHashable(key)
      ? (this.byValue ?? new HashIndex<number>()).get(key)
      : this.byIdentity.get(key);
    return slot ?? NO_SLOT;
  }

  /** The look-up of the `container` whose storage this is. */
  lookup(container: Keyed): KeyLookup {
    return byHash(container, this.byIdentity, this.byValue);
  }

  /** The slot at one end. */
  findEnd(last: boolean): number {
    return this.order.step(NO_SLOT, !last);
  }

  keyAt(slot: number): K {
    repairIfCopied(this);
    // In a slot that is in use, `undefined` is a key or a value like any other.
    return this.cells[2 * slot] as K;
  }

  valueAt(slot: number): V {
    return this.cells[2 * slot + 1] as V;
  }

  entryAt(slot: number): [K, V] {
    return [this.keyAt(slot), this.valueAt(slot)];
  }

  /** All the keys or all the values, in order. The caller states their type. */
  list<T>(part: "key" | "value"): T[] {
    repairIfCopied(this);
    const { cells, order } = this;
    const items = new Array<T>(this.size);
    const offset = part === "key" ? 0 : 1;
    for (let at = 0, slot = NO_SLOT; at < items.length; at++) {
      slot = order.step(slot, true);
      items[at] = cells[2 * slot + offset] as T;
    }
    return items;
  }

  /** Stores `value` under `key`. A new key goes last. */
  set(key: K, value: V): void {
    const slot = this.find(key);
    if (slot === NO_SLOT) this.append(key, value);
    else this.cells[2 * slot + 1] = value;
  }

  /** Removes `key`, and returns whether it was there. Memory goes back once most slots are free. */
  delete(key: K): boolean {
    const slot = this.find(key);
    if (slot === NO_SLOT) return false;
    this.unindex(slot);
    this.order.unlink(slot);
    this.cells[2 * slot] = this.cells[2 * slot + 1] = undefined;
    this.free.push(slot);
    this.size--;
    if (this.free.length > KEPT_SLOTS && this.free.length > 7 * this.size) this.pack();
    return true;
  }

  /** Gives the entry in `slot` a key that is absent. */
  setKey(slot: number, key: K): void {
    this.unindex(slot);
    this.index(slot, key);
  }

  /** Moves the entry in `slot` to one end. */
  move(slot: number, last: boolean): void {
    this.order.move(slot, last);
  }

  /** Removes every entry. An iteration that is under way can go on. */
  clear(): void {
    this.size = 0;
    this.order = this.order.successor();
    this.byIdentity.clear();
    this.byValue?.clear();
    this.cells = [undefined, undefined];
    this.free = [];
  }

  /** A table with `count` of these entries, from the one in `slot` on. */
  copy(slot = this.order.step(NO_SLOT, true), count = this.size): Table<K, V> {
    const copy = new Table<K, V>(this.isSet, emptyMapLike(this.byIdentity));
    for (let at = slot; copy.size < count; at = this.order.step(at, true)) {
      copy.append(this.keyAt(at), this.valueAt(at));
    }
    return copy;
  }

  /** Adds an entry for a key that is absent. */
  append(key: K, value: V, rank?: number): void {
    const slot = this.free.pop() ?? this.size + 1;
    this.index(slot, key);
    this.cells[2 * slot + 1] = value;
    this.order.link(slot, true, rank);
    this.size++;
  }

  /** Does away with the free slots. Each entry keeps its rank, so an iteration can go on. */
  private pack(): void {
    const { order } = this;
    const kept = order.slots().map((slot) => [...this.entryAt(slot), order.rankOf(slot)] as const);
    this.clear();
    for (const [key, value, rank] of kept) this.append(key, value, rank);
  }

  private index(slot: number, key: K): void {
    if (isHashable(key)) {
      this.byValue ??= new HashIndex();
      this.byValue.getOrInsert(key, slot);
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

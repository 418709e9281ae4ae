import { asStored } from "../../internal/keys/as-stored.js";
import { HashIndex } from "../../internal/keys/hash-index.js";
import { isObserved, unobserved } from "../../internal/keys/observed.js";
import { isHashable } from "../../protocols/hashable.js";
import { asOneChange, isWatched } from "../support/one-change.js";
import { NO_SLOT, SlotOrder } from "./slot-order.js";

/** So few free slots are not worth packing. */
const KEPT_SLOTS = 32;

/** Every table refers to this very object, and a deep copy of one does not. */
const ORIGINAL = /* @__PURE__ */ Object.freeze({});

/** Entries in numbered slots, found by key and kept in an order. An absent key has `NO_SLOT`. */
export class Table<K, V> {
  size = 0;
  order = new SlotOrder();
  private readonly byIdentity = new Map<K, number>();
  /** Made on first use, since most tables never see a `Hashable`. */
  private byValue: HashIndex<number> | undefined;
  /** Each slot's key and then its value, side by side so that one cache line holds both. */
  private cells: (K | V | undefined)[] = [undefined, undefined];
  private free: number[] = [];
  private witness: object = ORIGINAL;

  /** `ofMembers` says that the keys are a set's members, which a deep copy is to have copies of. */
  constructor(private readonly ofMembers = false) {}

  /** The slot of `key`. */
  find(key: K): number {
    if (typeof key === "object" && this.witness !== ORIGINAL) this.mendDeepCopy();
    // An empty index is asked too, so that a key that cannot be hashed always fails.
    const slot = isHashable(key)
      ? (this.byValue ?? new HashIndex<number>()).get(key)
      : this.byIdentity.get(key);
    return slot ?? NO_SLOT;
  }

  /** The slot at one end. */
  findEnd(last: boolean): number {
    return this.order.step(NO_SLOT, !last);
  }

  keyAt(slot: number): K {
    if (this.witness !== ORIGINAL) this.mendDeepCopy();
    // In a slot that is in use, `undefined` is a key or a value like any other.
    return this.cells[2 * slot] as K;
  }

  valueAt(slot: number): V {
    return this.cells[2 * slot + 1] as V;
  }

  entryAt(slot: number): [K, V] {
    return [this.keyAt(slot), this.valueAt(slot)];
  }

  /** Stores `value` under `key`. A new key goes last. */
  set(key: K, value: V): void {
    if (isWatched(this)) {
      asOneChange(this, this.cells, this.set, key, value);
      return;
    }
    const slot = this.find(key);
    if (slot === NO_SLOT) this.append(key, value);
    else this.cells[2 * slot + 1] = value;
  }

  /** Removes `key`, and returns whether it was there. Memory goes back once most slots are free. */
  delete(key: K): boolean {
    if (isWatched(this)) return asOneChange(this, this.cells, this.delete, key);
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
    if (isWatched(this)) {
      asOneChange(this, this.cells, this.setKey, slot, key);
      return;
    }
    this.unindex(slot);
    this.index(slot, key);
  }

  /** Moves the entry in `slot` to one end. */
  move(slot: number, last: boolean): void {
    if (isWatched(this)) {
      asOneChange(this, this.cells, this.move, slot, last);
      return;
    }
    this.order.move(slot, last);
  }

  /** Removes every entry. A pass that is under way can go on. */
  clear(): void {
    if (isWatched(this)) {
      asOneChange(this, this.cells, this.clear);
      return;
    }
    this.size = 0;
    this.order = this.order.successor();
    this.byIdentity.clear();
    this.byValue?.clear();
    this.cells = [undefined, undefined];
    this.free = [];
  }

  /** A table with `count` of these entries, from the one in `slot` on. */
  copy(slot = this.order.step(NO_SLOT, true), count = this.size): Table<K, V> {
    const copy = new Table<K, V>(this.ofMembers);
    for (let at = slot; copy.size < count; at = this.order.step(at, true)) {
      // A key that is a proxy here would be another key in the copy, which is not behind one.
      copy.append(isObserved(this) ? unobserved(this.keyAt(at)) : this.keyAt(at), this.valueAt(at));
    }
    return copy;
  }

  private append(key: K, value: V, rank?: number): void {
    const slot = this.free.pop() ?? this.size + 1;
    this.index(slot, key);
    this.cells[2 * slot + 1] = value;
    this.order.link(slot, true, rank);
    this.size++;
  }

  /** Does away with the free slots. Each entry keeps its rank, so a pass can go on. */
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

  /**
   * The `cloneDeep` of lodash or es-toolkit copies the keys in the cells, and not those in the indexes.
   * This makes them agree again: on the copies for a set, and on the originals for a mapping, as the
   * built-ins come out. A `Hashable` never changes, and may not survive copying, so it is shared.
   */
  private mendDeepCopy(): void {
    this.witness = ORIGINAL;
    for (const { key, value: slot } of this.byValue ?? []) this.cells[2 * slot] = key as K;
    const indexed = [...this.byIdentity];
    this.byIdentity.clear();
    for (const [key, slot] of indexed) this.index(slot, this.ofMembers ? this.keyAt(slot) : key);
  }
}

// Collections that are right for a while. Each is wrong only after more calls than a short run makes.
import { List, Members, Table } from "../mixins/minimal.js";
import { BareMapping, BareSequence, BareSet } from "./bare.js";

/** It skips shifted items, and now and then drops them, with one too many. */
export class Queue extends List {
  shifted = 0;
  shift() {
    const first = super.shift();
    if (++this.shifted > 32 && this.length > 0) super.shift();
    return first;
  }
}

/** Its length is kept in a byte. */
export class ByteCounted extends BareSequence {
  get length() {
    return this.items.length & 0xff;
  }
}

/** It doubles its buffer as it should, but halves a large one without moving the items down. */
export class Ring extends List {
  head = 0;
  slots = Array(8);
  constructor(items = []) {
    super();
    this.count = 0;
    this.extend(items);
  }
  get length() {
    return this.count;
  }
  slotOf(index) {
    return (this.head + index) % this.slots.length;
  }
  getItem(index) {
    return this.slots[this.slotOf(index)];
  }
  setItem(index, value) {
    this.slots[this.slotOf(index)] = value;
  }
  insertItem(index, value) {
    if (this.count === this.slots.length) [this.slots, this.head] = [[...this, ...this], 0];
    for (let n = this.count++; n > index; n--) this.setItem(n, this.getItem(n - 1));
    this.setItem(index, value);
  }
  deleteItem(index) {
    if (index === 0) this.head = this.slotOf(1);
    else for (let n = index + 1; n < this.count; n++) this.setItem(n - 1, this.getItem(n));
    this.count--;
    if (this.slots.length > 128 && this.count < this.slots.length / 4) this.slots.length /= 2;
  }
}

/** Its `push` alone cannot grow the storage beyond a first block. */
export class OneBlock extends List {
  push(...items) {
    if (this.length >= 128) throw new TypeError("next block is undefined");
    return super.push(...items);
  }
}

/** Each deletion leaves a tombstone, and nothing clears them. */
export class Tombstones extends BareSet {
  free = 200;
  add(value) {
    if (this.free > 0) super.add(value);
  }
  delete(value) {
    if (this.has(value)) this.free--;
    return super.delete(value);
  }
}

/** It sweeps after every hundred pops, and leaves the members in reverse. */
export class Sweeping extends Members {
  pops = 0;
  pop() {
    const member = super.pop();
    if (++this.pops % 100 === 0) this.items.reverse();
    return member;
  }
}

/** It orders its keys by a stamp that wraps round. */
export class Stamped extends Table {
  stamps = new Map([...this.map.keys()].map((key, n) => [key, n]));
  clock = this.map.size;
  set(key, value) {
    if (!this.has(key)) this.stamps.set(key, this.clock++ & 0xff);
    return super.set(key, value);
  }
  iterate() {
    return [...this.map.keys()].sort((a, b) => this.stamps.get(a) - this.stamps.get(b));
  }
}

/** It repacks after 64 deletions, and takes a stored `undefined` for a hole. */
export class Repacking extends BareMapping {
  holes = 0;
  delete(key) {
    if (!super.delete(key)) return false;
    if (++this.holes % 64 === 0) {
      for (const [other, value] of [...this]) if (value === undefined) super.delete(other);
    }
    return true;
  }
}

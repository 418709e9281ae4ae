// Correct collections with their protocol's members and nothing else: no base class and no brand.

export class BareSequence {
  constructor(items) {
    this.items = items;
  }
  get length() {
    return this.items.length;
  }
  at(index) {
    return this.items.at(index);
  }
  includes(value) {
    return this.items.includes(value);
  }
  push(...items) {
    return this.items.push(...items);
  }
  pop() {
    return this.items.pop();
  }
  splice(...args) {
    return this.items.splice(...args);
  }
  *[Symbol.iterator]() {
    yield* this.items;
  }
}

/** It keeps its own count, and its keys in a list beside the table. */
export class BareMapping {
  size = 0;
  order = [];
  table = new Map();
  constructor(entries) {
    for (const [key, value] of entries) this.set(key, value);
  }
  has(key) {
    return this.table.has(key);
  }
  get(key) {
    return this.table.get(key);
  }
  set(key, value) {
    if (!this.table.has(key)) {
      this.order.push(key);
      this.size++;
    }
    this.table.set(key, value);
  }
  delete(key) {
    if (!this.table.delete(key)) return false;
    this.order = this.order.filter((other) => this.table.has(other));
    this.size--;
    return true;
  }
  keys() {
    return this.order.values();
  }
  *[Symbol.iterator]() {
    for (const key of this.order) yield [key, this.table.get(key)];
  }
}

export class BareSet {
  constructor(values) {
    this.members = new Set(values);
  }
  get size() {
    return this.members.size;
  }
  has(value) {
    return this.members.has(value);
  }
  add(value) {
    this.members.add(value);
  }
  delete(value) {
    return this.members.delete(value);
  }
  keys() {
    return this.members.keys();
  }
  [Symbol.iterator]() {
    return this.members.keys();
  }
}

export class Point {
  constructor([x, y]) {
    this.x = x;
    this.y = y;
  }
  hashCode() {
    return this.x * 31 + this.y;
  }
  equals(other) {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }
}

// Subclasses with the primitives and nothing else.
import {
  AbstractMutableMapping,
  AbstractMutableSequence,
  AbstractMutableSet,
  STORED_KEY,
} from "collections-abc";

function requireValid(index, limit) {
  if (!Number.isInteger(index) || Object.is(index, -0) || index < 0 || index >= limit) {
    throw new Error(`a primitive was given the index ${index}`);
  }
}

export class List extends AbstractMutableSequence {
  constructor(items = []) {
    super();
    this.items = [...items];
  }
  get length() {
    return this.items.length;
  }
  getItem(index) {
    requireValid(index, this.length);
    return this.items[index];
  }
  setItem(index, value) {
    requireValid(index, this.length);
    this.items[index] = value;
  }
  deleteItem(index) {
    requireValid(index, this.length);
    this.items.splice(index, 1);
  }
  insertItem(index, value) {
    requireValid(index, this.length + 1);
    this.items.splice(index, 0, value);
  }
}

/** It iterates a live array, so a derived method that deletes while iterating would skip members. */
export class Members extends AbstractMutableSet {
  items = [];
  constructor(values = []) {
    super();
    for (const value of values) this.add(value);
  }
  get size() {
    return this.items.length;
  }
  has(value) {
    return this.items.includes(value);
  }
  add(value) {
    if (!this.has(value)) this.items.push(value === 0 ? 0 : value);
    return this;
  }
  delete(value) {
    const position = this.items.findIndex((item) => [item].includes(value));
    if (position >= 0) this.items.splice(position, 1);
    return position >= 0;
  }
  iterate() {
    return this.items;
  }
}

export class Table extends AbstractMutableMapping {
  constructor(entries = []) {
    super();
    this.map = new Map(entries);
  }
  get size() {
    return this.map.size;
  }
  has(key) {
    return this.map.has(key);
  }
  get(key) {
    return this.map.get(key);
  }
  set(key, value) {
    this.map.set(key, value);
    return this;
  }
  delete(key) {
    return this.map.delete(key);
  }
  iterate() {
    return this.map.keys();
  }
}

/** It takes "A" for "a", and does not say so. */
export class SilentlyCaselessMap extends Table {
  constructor(entries = []) {
    super(entries.map(([key, value]) => [key.toLowerCase(), value]));
  }
  has(key) {
    return super.has(key.toLowerCase());
  }
  get(key) {
    return super.get(key.toLowerCase());
  }
}

export class CaselessMap extends SilentlyCaselessMap {
  [STORED_KEY](key) {
    return key.toLowerCase();
  }
}

/** It keeps the spelling that it was first given. */
export class CaselessSet extends Members {
  has(word) {
    return this[STORED_KEY](word) !== undefined;
  }
  delete(word) {
    return super.delete(this[STORED_KEY](word));
  }
  [STORED_KEY](word) {
    return this.items.find((item) => item.toLowerCase() === word.toLowerCase());
  }
}

/** A `Hashable` whose hashes collide on purpose. */
export class Id {
  constructor(id) {
    this.id = id;
  }
  hashCode() {
    return this.id % 2;
  }
  equals(other) {
    return other.id === this.id;
  }
}

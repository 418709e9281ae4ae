// Correct collections with a custom key equality.
import { AbstractMutableMapping, AbstractMutableSet, STORED_KEY } from "collections-abc";

export const lower = (text) => text.toLowerCase();

/** It iterates its keys in lower case. */
export class Headers extends AbstractMutableMapping {
  map = new Map();
  constructor(entries) {
    super();
    this.update(entries);
  }
  get size() {
    return this.map.size;
  }
  has(name) {
    return this.map.has(lower(name));
  }
  get(name) {
    return this.map.get(lower(name));
  }
  set(name, value) {
    this.map.set(lower(name), value);
    return this;
  }
  delete(name) {
    return this.map.delete(lower(name));
  }
  iterate() {
    return this.map.keys();
  }
  [STORED_KEY](name) {
    return lower(name);
  }
}

/** It keeps the first spelling, and each instance has its own key function. */
export class SetBy extends AbstractMutableSet {
  byKey = new Map();
  constructor(values, keyOf = (value) => value) {
    super();
    this.keyOf = keyOf;
    for (const value of values) this.add(value);
  }
  get size() {
    return this.byKey.size;
  }
  has(value) {
    return this.byKey.has(this.keyOf(value));
  }
  add(value) {
    if (!this.has(value)) this.byKey.set(this.keyOf(value), value);
    return this;
  }
  delete(value) {
    return this.byKey.delete(this.keyOf(value));
  }
  iterate() {
    return this.byKey.values();
  }
  fromIterable(values) {
    return new this.constructor(values, this.keyOf);
  }
  [STORED_KEY](value) {
    return this.byKey.get(this.keyOf(value));
  }
}

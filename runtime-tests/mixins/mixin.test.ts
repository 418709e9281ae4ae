import { EventEmitter } from "node:events";
import { inspect } from "node:util";
import * as abc from "collections-abc";
import { expect, test } from "vitest";

class Store extends abc.mixin(EventEmitter, abc.AbstractMutableMapping) {
  map = new Map();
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
    this.emit("set", key);
    return this;
  }
  delete(key) {
    return this.map.delete(key);
  }
  iterate() {
    return this.map.keys();
  }
}

test("a mixed class is both things: it emits, passes the guards, compares and prints", () => {
  const heard = [];
  const store = new Store().on("set", (key) => heard.push(key));
  store.update({ a: 1, b: 2 });
  expect(heard).toEqual(["a", "b"]);
  expect([store instanceof EventEmitter, abc.isMutableMapping(store)]).toEqual([true, true]);
  expect(abc.equals(new abc.OrderedDict({ b: 2, a: 1 }), store)).toBe(true);
  expect(store.keysView().sub(["a"])).toEqual(new Set("b"));
  expect(inspect(store)).toBe("Store(2) { 'a' => 1, 'b' => 2 }");
  expect(JSON.stringify(store)).toBe('[["a",1],["b",2]]');
});

test("the base keeps its constructor, statics and members, may give primitives, and is not changed", () => {
  class Row {
    static table = "rows";
    #cells;
    constructor(...cells) {
      this.#cells = cells;
      this.length = cells.length;
    }
    getItem(index) {
      return this.#cells[index];
    }
    toJSON() {
      return "a row";
    }
  }
  Object.freeze(Row.prototype);
  const Mixed = abc.mixin(Row, abc.AbstractSequence);
  const row = new Mixed("a", "b");
  expect([row.at(-1), row.toJSON(), Mixed.table, Mixed.name]).toEqual([
    "b",
    "a row",
    "rows",
    "Row",
  ]);
  expect(abc.isSequence(new Row())).toBe(false);
});

test("a set's own contains is taken, not the scan that it overrides", () => {
  class Evens extends abc.mixin(EventTarget, abc.AbstractSet) {
    has(n) {
      return n % 2 === 0;
    }
  }
  expect(new Evens().contains(4)).toBe(true);
  expect(() => [...new Evens()]).toThrow("Evens must define iterate to extend AbstractSet");
});

test("what cannot be mixed is refused by name", () => {
  expect(() => abc.mixin(() => {}, abc.AbstractSet)).toThrow("mixin: needs a class to extend");
  for (const Wrong of [abc.Deque, abc.AbstractIterator, EventEmitter, undefined]) {
    expect(() => abc.mixin(EventEmitter, Wrong)).toThrow("mixin: needs a collection base");
  }
});

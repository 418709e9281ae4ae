// Subclasses whose storage is slow to index, reorders on a read, or loses a key that changes.
import * as abc from "collections-abc";
import { describe, expect, test } from "vitest";
import { Id, Members } from "./minimal.js";

const upTo = (count) => [...Array(count).keys()];

describe("a sequence with an iterator of its own", () => {
  /** Counts the links that a linked list would follow. */
  class Linked extends abc.AbstractMutableSequence {
    items = upTo(1000);
    steps = 0;
    get length() {
      return this.items.length;
    }
    getItem(index) {
      this.steps += index;
      return this.items[index];
    }
    deleteItem(index) {
      this.items.splice(index, 1);
    }
    *[Symbol.iterator]() {
      for (const item of this.items) {
        this.steps++;
        yield item;
      }
    }
  }

  test.each([
    ["includes", (list) => [list.includes(999), list.includes(5, -10)], [true, false]],
    ["contains", (list) => [list.contains(999), abc.contains(list, -1)], [true, false]],
    ["index", (list) => [list.index(999), abc.index(list, 7, 7, 8)], [999, 7]],
    ["count", (list) => [list.count(999), abc.count(list, -1)], [1, 0]],
    ["slice", (list) => [list.slice(-20, -10), list.slice(3, 2)], [upTo(990).slice(980), []]],
    ["equals", (list) => [list.equals(upTo(1000)), abc.equals(upTo(1000), list)], [true, true]],
    ["remove", (list) => list.remove(998) ?? list.items.slice(-2), [997, 999]],
  ])("%s walks it once", (_, use, result) => {
    const list = new Linked();
    expect(use(list)).toEqual(result);
    expect(list.steps).toBeLessThanOrEqual(4000);
  });

  test("what is absent is still an error", () => {
    expect(() => new Linked().index(8, 0, 8)).toThrow(abc.ValueError);
    expect(() => new Linked().remove(-1)).toThrow(abc.ValueError);
  });

  test("the iterator may itself be built on slice", () => {
    const list = Object.assign(new Linked(), { [Symbol.iterator]: () => list.slice().values() });
    expect([[...list].length, list.includes(999)]).toEqual([1000, true]);
  });
});

describe("a key that changed after it was added", () => {
  class ByName extends abc.AbstractMutableSet {
    map = new Map();
    get size() {
      return this.map.size;
    }
    has({ name }) {
      return this.map.has(name);
    }
    add(member) {
      this.map.set(member.name, member);
      return this;
    }
    delete({ name }) {
      return this.map.delete(name);
    }
    iterate() {
      return this.map.values();
    }
  }
  class MapByName extends abc.mixin(ByName, abc.AbstractMutableMapping) {}
  const nameOf = ({ name }) => name;

  test.each([
    ["pop", (key) => new ByName().add(key)],
    ["clear", (key) => new ByName().add(key)],
    ["intersectionUpdate", (key) => new ByName().add(key), []],
    ["pop", (key) => new abc.KeyedSet(nameOf, [key])],
    ["popItem", (key) => new abc.KeyedDict(nameOf, [[key, 1]])],
    ["pop", (key) => new abc.OrderedSet([key])],
    ["popItem", (key) => new abc.OrderedDict([[key, 1]])],
  ])("is named by %s, row %#", (method, make, argument) => {
    const key = Object.assign(new Id(1), { name: "old" });
    const collection = make(key);
    Object.assign(key, { id: 2, name: "new" });
    expect(() => collection[method](argument)).toThrow("it has changed since it was added");
    Object.assign(key, { id: 1, name: "old" });
    expect([collection.delete(key), collection.size]).toEqual([true, 0]);
  });

  test.each(["clear", "popItem"])("is named by the %s of a mapping", (method) => {
    const key = { name: "old" };
    const mapping = new MapByName().add(key);
    key.name = "new";
    expect(() => abc.AbstractMutableMapping.prototype[method].call(mapping)).toThrow("has changed");
  });

  test("is not confused with a member that delete keeps on purpose", () => {
    const pinned = Object.assign(new Members([1]), { delete: () => false });
    pinned.clear();
    expect([pinned.pop(), pinned.size]).toEqual([1, 1]);
  });
});

test("the item view of a cache whose get reorders can be compared with itself", () => {
  class Cache extends abc.OrderedDict {
    get(key) {
      if (this.has(key)) this.moveToEnd(key);
      return super.get(key);
    }
  }
  const cache = new Cache({ a: 1, b: 2 });
  const [view, same] = [cache.itemsView(), cache.itemsView()];
  expect([view.isSubsetOf(same), view.isSupersetOf(same), view.equals(same)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([view.and(cache).size, view.or(same).size, view.xor(same).size]).toEqual([2, 2, 0]);
});

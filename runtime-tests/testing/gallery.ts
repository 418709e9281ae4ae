// Small collections with one realistic fault each, under the name of the law that must catch it.
import {
  itemsView,
  KeyError,
  keysView,
  OrderedSet,
  SortedDict,
  STORED_KEY,
  valuesView,
} from "collections-abc";
import {
  hashableLaws,
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
} from "collections-abc/testing";
import { List, Members, Table } from "../mixins/minimal.js";
import { BareMapping, BareSequence, BareSet, Point } from "./bare.js";
import { DATES, TUPLES } from "./harness.js";
import * as longRunFaults from "./long-run-faults.js";

const values = [1, "1", 0, undefined, Number.NaN];
const keys = ["a", "b", 1, "1", "constructor"];
const order = "insertion";

const sequenceSuite = (create) => mutableSequenceLaws({ create, values });
const setSuite = (create) => mutableSetLaws({ create, values, order });
const mappingSuite = (create) => mutableMappingLaws({ create, keys, values, order });
const hashableSuite = (create) =>
  hashableLaws({ create, values: [1, 2].flatMap((x) => [1, 2].map((y) => [x, y])) });

/** Each of these is correct until one of `faults` replaces some of its members. */
export const sound = new Map([
  [List, sequenceSuite],
  [BareSequence, sequenceSuite],
  [Members, setSuite],
  [BareSet, setSuite],
  [Table, mappingSuite],
  [BareMapping, mappingSuite],
  [Point, hashableSuite],
]);

/** `[fault, law, laws]`, where `super` in `members` is `Base`. */
function fault(title, law, Base, members, suite = sound.get(Base)) {
  class Broken extends Base {}
  Object.setPrototypeOf(members, Base.prototype);
  Object.defineProperties(Broken.prototype, Object.getOwnPropertyDescriptors(members));
  return [title, law, () => suite((start) => new Broken(start))];
}

const iteration = [
  fault("the iterator is shared between iterations", "reiterable.items", BareSequence, {
    [Symbol.iterator]() {
      this.iterator ??= this.items.values();
      return this.iterator;
    },
  }),
  fault("iterations share a position, which each resets", "reiterable.nested", BareSequence, {
    *[Symbol.iterator]() {
      for (this.cursor = 0; this.cursor < this.length; ) yield this.items[this.cursor++];
    },
  }),
  fault("only a finished iteration resets the position", "reiterable.restart", BareSequence, {
    *[Symbol.iterator]() {
      for (this.cursor ??= 0; this.cursor < this.length; ) yield this.items[this.cursor++];
      this.cursor = 0;
    },
  }),
  fault("an iterator is done only once", "reiterable.done", BareSequence, {
    [Symbol.iterator]() {
      let position = 0;
      return { next: () => ({ value: this.items[position], done: position++ === this.length }) };
    },
  }),
  fault("iteration goes round the ring for ever", "reiterable.items", List, {
    *[Symbol.iterator]() {
      for (let position = 0; this.length > 0; position++) yield this.at(position % this.length);
    },
  }),
  fault("iteration stops at a falsy item", "reiterable.items", BareSequence, {
    *[Symbol.iterator]() {
      for (let position = 0; this.items[position]; position++) yield this.items[position];
    },
  }),
  fault("iteration goes from the top of the stack", "reiterable.order", BareSequence, {
    [Symbol.iterator]() {
      return this.items.toReversed().values();
    },
  }),
  fault("reversed reverses in place", "reiterable.reversed", List, {
    reversed() {
      return [...this.items.reverse()];
    },
  }),
  fault("one array is reused for every entry", "reiterable.items", BareMapping, {
    *[Symbol.iterator]() {
      const entry = [];
      for (const key of this.order) yield Object.assign(entry, [key, this.get(key)]);
    },
  }),
];

const sequences = [
  fault("includes cannot find NaN", "collection.membership", BareSequence, {
    includes(value) {
      return this.items.indexOf(value) >= 0;
    },
  }),
  fault("contains misses the first item", "collection.contains", List, {
    contains(value) {
      return this.includes(value, 1);
    },
  }),
  fault("toJSON gives the fields", "collection.toJSON", List, {
    toJSON() {
      return { items: this.items };
    },
  }),
  fault("at ignores negative indices", "sequence.at", BareSequence, {
    at(index) {
      return this.items[Math.trunc(index) || 0];
    },
  }),
  fault("includes takes a negative start for 0", "sequence.includesFrom", List, {
    includes(value, from) {
      return super.includes(value, Math.max(from, 0));
    },
  }),
  fault("slice takes an end of 0 for none", "sequence.slice", List, {
    slice(start, end) {
      return super.slice(start, end || undefined);
    },
  }),
  fault("index gives -1", "sequence.index", List, {
    index(value, start, stop) {
      return this.contains(value) ? super.index(value, start, stop) : -1;
    },
  }),
  fault("count stops at the first", "sequence.count", List, {
    count(value) {
      return Number(this.contains(value));
    },
  }),
  fault("equals takes a prefix for the whole", "sequence.equals", List, {
    equals(other) {
      return super.equals(other.slice(0, this.length));
    },
  }),
  fault("equals wants its own class", "sequence.equalsAnyClass", List, {
    equals(other) {
      return other instanceof List && super.equals(other);
    },
  }),
  fault("push takes one item", "mutableSequence.push", BareSequence, {
    push(...items) {
      return super.push(...items.slice(0, 1));
    },
  }),
  fault("pop throws when empty", "mutableSequence.pop", List, {
    pop() {
      return this.removeAt(-1);
    },
  }),
  fault("splice passes on a count that was left out", "mutableSequence.splice", BareSequence, {
    splice(start, count, ...items) {
      return super.splice(start, count, ...items);
    },
  }),
  fault("unshift reverses its items", "mutableSequence.unshift", List, {
    unshift(...items) {
      return super.unshift(...items.reverse());
    },
  }),
  fault("shift leaves a stored undefined", "mutableSequence.shift", List, {
    shift() {
      return this.at(0) === undefined ? undefined : super.shift();
    },
  }),
  fault("set appends just past the end", "mutableSequence.set", List, {
    set(index, value) {
      return index === this.length ? this.push(value) : super.set(index, value);
    },
  }),
  fault("insert overwrites", "mutableSequence.insert", List, {
    insertItem(index, value) {
      this.items[index] = value;
    },
  }),
  fault("removeAt fills the gap with the last item", "mutableSequence.removeAt", List, {
    deleteItem(index) {
      this.items[index] = this.items.at(-1);
      this.items.pop();
    },
  }),
  fault("remove takes every match", "mutableSequence.remove", List, {
    remove(value) {
      do super.remove(value);
      while (this.contains(value));
    },
  }),
  fault("extend reads its argument twice", "mutableSequence.extend", List, {
    extend(more) {
      if ([...more].length > 0) super.extend(more);
    },
  }),
  fault("extend splits a string", "mutableSequence.refusesString", List, {
    extend(more) {
      this.push(...more);
    },
  }),
  fault("reverse returns a copy", "mutableSequence.reverse", List, {
    reverse() {
      return new List(this.reversed());
    },
  }),
  fault("clear steps over every other item", "mutableSequence.clear", List, {
    clear() {
      for (let position = 0; position < this.length; position++) this.deleteItem(position);
    },
  }),
  fault("a cached last item outlives a splice", "mutableSequence.model", BareSequence, {
    push(...items) {
      this.top = items.slice(-1);
      return super.push(...items);
    },
    pop() {
      const [top, popped] = [this.top?.splice(0) ?? [], super.pop()];
      return top.length > 0 ? top[0] : popped;
    },
  }),
];

const sets = [
  fault("has compares loosely", "collection.membership", BareSet, {
    has(value) {
      return super.has(value) || super.has(String(value));
    },
  }),
  fault("keys gives an array", "set.keys", BareSet, {
    keys() {
      return [...this];
    },
  }),
  fault("entries are numbered, as an array's are", "set.entries", Members, {
    entries() {
      return this.items.entries();
    },
  }),
  fault("union adds to the receiver", "set.union", Members, {
    union(other) {
      this.update(other.keys());
      return this;
    },
  }),
  fault("intersection iterates a Map's entries", "set.intersection", Members, {
    intersection(other) {
      return this.and([...other]);
    },
  }),
  fault("isSubsetOf is proper", "set.isSubsetOf", Members, {
    isSubsetOf(other) {
      return this.isProperSubsetOf(other);
    },
  }),
  fault("xor toggles a repeated value twice", "set.xor", Members, {
    xor(other) {
      const result = new Members(this);
      for (const value of other) if (!result.delete(value)) result.add(value);
      return result;
    },
  }),
  fault("equals checks one way", "set.equals", Members, {
    equals(other) {
      return this.isSubsetOf(other);
    },
  }),
  fault("add moves a member to the end", "mutableSet.add", BareSet, {
    add(value) {
      this.delete(value);
      super.add(value);
    },
  }),
  fault("delete returns nothing", "mutableSet.delete", BareSet, {
    delete(value) {
      super.delete(value);
    },
  }),
  fault("remove is silent about a stranger", "mutableSet.remove", Members, {
    remove(value) {
      this.delete(value);
    },
  }),
  fault("pop returns one member and removes another", "mutableSet.pop", Members, {
    pop() {
      const last = this.items.at(-1);
      super.pop();
      return last;
    },
  }),
  fault("differenceUpdate trips over itself", "mutableSet.differenceUpdate", Members, {
    differenceUpdate(others) {
      for (const value of others) this.delete(value);
    },
  }),
];

const mappings = [
  fault("pop forgets the key list", "mutableMapping.pop", BareMapping, {
    pop(key, ...fallback) {
      if (!this.has(key) && fallback.length === 0) throw new KeyError("absent");
      if (!this.has(key)) return fallback[0];
      const value = this.get(key);
      this.table.delete(key);
      this.size--;
      return value;
    },
  }),
  fault("size drifts when a key is set again", "mutableMapping.set", BareMapping, {
    set(key, value) {
      if (this.has(key)) this.size++;
      super.set(key, value);
    },
  }),
  fault("size drifts when nothing is deleted", "mutableMapping.delete", BareMapping, {
    delete(key) {
      if (!this.has(key)) this.size--;
      return super.delete(key);
    },
  }),
  fault("size is the capacity", "collection.size", Table, {
    get size() {
      return Math.max(this.map.size, 2);
    },
  }),
  fault("a stored undefined reads as absent", "collection.membership", Table, {
    has(key) {
      return this.get(key) !== undefined;
    },
  }),
  fault("a falsy value reads as undefined", "mapping.get", BareMapping, {
    get(key) {
      return super.get(key) || undefined;
    },
  }),
  fault('1 and "1" collide', "reiterable.items", BareMapping, {
    set(key, value) {
      super.set(this.order.find((other) => String(other) === String(key)) ?? key, value);
    },
  }),
  fault("Object.prototype shows through", "mapping.getMissing", BareMapping, {
    get(key) {
      return this.has(key) ? super.get(key) : {}[key];
    },
  }),
  fault("getItem does not throw", "mapping.getItemMissing", Table, {
    getItem(key) {
      return this.get(key);
    },
  }),
  fault("values come in another order than keys", "mapping.values", Table, {
    values() {
      return [...this.map.values()].sort().values();
    },
  }),
  fault("forEach passes the key first", "mapping.forEach", Table, {
    forEach(callback) {
      for (const [key, value] of this) callback(key, value);
    },
  }),
  fault("equals ignores the values", "mapping.equals", Table, {
    equals(other) {
      return keysView(this).equals(keysView(other));
    },
  }),
  fault("the cached keys outlive a delete", "mutableMapping.delete", Table, {
    iterate() {
      this.cached ??= [...this.map.keys()];
      return this.cached;
    },
    set(key, value) {
      this.cached = undefined;
      return super.set(key, value);
    },
  }),
  fault("pop takes a fallback of undefined for none", "mutableMapping.pop", Table, {
    pop(key, fallback) {
      return fallback === undefined ? super.pop(key) : super.pop(key, fallback);
    },
  }),
  fault("popItem gives only the key", "mutableMapping.popItem", Table, {
    popItem() {
      return super.popItem()[0];
    },
  }),
  fault("update keeps old values", "mutableMapping.update", Table, {
    update(source) {
      const old = [...this];
      super.update(source);
      super.update(old);
    },
  }),
  fault("getOrInsert replaces a stored undefined", "mutableMapping.getOrInsert", Table, {
    getOrInsert(key, value) {
      return this.get(key) ?? this.set(key, value).get(key);
    },
  }),
  fault("getOrInsertComputed always computes", "mutableMapping.getOrInsertComputed", Table, {
    getOrInsertComputed(key, compute) {
      const value = compute(key);
      return super.getOrInsertComputed(key, () => value);
    },
  }),
];

const views = [
  fault("a view is a snapshot", "keysView.live", Table, {
    keysView() {
      return keysView(new Map(this));
    },
  }),
  fault("a view is of a table that delete replaces", "itemsView.live", Table, {
    itemsView() {
      return itemsView(this.map);
    },
    delete(key) {
      this.map = new Map(this.map);
      return super.delete(key);
    },
  }),
  fault("a view copies when it is first read", "valuesView.live", Table, {
    valuesView() {
      const view = valuesView(this);
      view.iterate = () => {
        view.copy ??= [...this.values()];
        return view.copy;
      };
      return view;
    },
  }),
  fault("a value view drops repeats", "valuesView.reiterable.items", Table, {
    valuesView() {
      return new Set(this.values());
    },
  }),
  fault("an item view looks at keys only", "itemsView.collection.membership", Table, {
    itemsView() {
      return Object.assign(itemsView(this), { has: ([key]) => this.has(key) });
    },
  }),
  fault("keysView forgets to return", "keysView.reiterable.items", Table, {
    keysView() {
      keysView(this);
    },
  }),
];

const tupleFault = (title, law, members) =>
  fault(title, law, OrderedSet, members, (create) => mutableSetLaws({ create, values: TUPLES }));
const dateFault = (title, law, members) =>
  fault(title, law, SortedDict, members, (create) =>
    mutableMappingLaws({ create, keys: DATES, values: [1, 2], order: "sorted" }),
  );

const keyEquality = [
  tupleFault("isSubsetOf leaves tuples to a native set", "set.isSubsetOf", {
    isSubsetOf(other) {
      return [...this].every((member) => other.has(member));
    },
  }),
  tupleFault("intersection finds a tuple only if the other is smaller", "set.intersection", {
    intersection(other) {
      if (this.size > other.size) return super.intersection(other);
      return new OrderedSet([...this].filter((member) => other.has(member)));
    },
  }),
  tupleFault("a union holds tuples by identity", "set.union", {
    union(other) {
      return new Set(super.union(other));
    },
  }),
  fault("a Map stands for its entries", "mutableSet.intersectionUpdate", Members, {
    intersectionUpdate(others) {
      super.intersectionUpdate(others instanceof Map ? [...others] : others);
    },
  }),
  dateFault("equals pairs dates by identity", "mapping.equals", {
    equals(other) {
      const theirs = new Map(other);
      return theirs.size === this.size && [...this].every(([key, it]) => theirs.get(key) === it);
    },
  }),
  dateFault("the stored key is said to be the given one", "keysView.set.sub", {
    has(key) {
      return super.has(key);
    },
    [STORED_KEY]: (key) => key,
  }),
];

const sharing = [
  fault("a whole slice is the storage", "collection.independent", List, {
    slice(...bounds) {
      return bounds.length > 0 ? super.slice(...bounds) : this.items;
    },
  }),
  fault("toJSON gives the storage", "collection.independent", List, {
    toJSON() {
      return this.items;
    },
  }),
  fault("every empty slice is one array", "collection.independent", List, {
    slice(...bounds) {
      this.none ??= [];
      const items = super.slice(...bounds);
      return items.length > 0 ? items : this.none;
    },
  }),
  fault("a slice is a window, though one that cannot be changed", "collection.independent", List, {
    slice(...bounds) {
      return { [Symbol.iterator]: () => this.items.slice(...bounds).values() };
    },
  }),
  fault("a copy is made on writing, but not on reversing", "collection.independent", BareSequence, {
    copy() {
      return new this.constructor(this.items);
    },
    push(...items) {
      this.items = [...this.items];
      return super.push(...items);
    },
    pop() {
      return this.splice(-1)[0];
    },
    splice(...args) {
      this.items = [...this.items];
      return super.splice(...args);
    },
    reverse() {
      this.items.reverse();
    },
  }),
  fault("or shares the storage when it adds nothing", "collection.independent", Members, {
    or(other) {
      const result = super.or(other);
      if (result.size === this.size) result.items = this.items;
      return result;
    },
  }),
  fault("the union of an empty set is its argument", "collection.independent", Members, {
    union(other) {
      return this.size === 0 && other instanceof Set ? other : super.union(other);
    },
  }),
  fault("a copy shares the table", "collection.independent", Table, {
    copy() {
      return Object.assign(new Table(), this);
    },
  }),
];

const worn = (suite, law, classes) =>
  Object.entries(classes).map(([title, Class]) => [
    title,
    law,
    () => suite((start) => new Class(start)),
  ]);

const longRuns = [
  ...worn(sequenceSuite, "mutableSequence.model", {
    "a queue loses an item after 32 shifts": longRunFaults.Queue,
    "the length wraps round at 256": longRunFaults.ByteCounted,
    "a large ring buffer shrinks wrongly": longRunFaults.Ring,
    "push throws at the end of the first block": longRunFaults.OneBlock,
  }),
  ...worn(setSuite, "mutableSet.model", {
    "tombstones fill the table": longRunFaults.Tombstones,
    "a sweep reverses the members": longRunFaults.Sweeping,
  }),
  ...worn(mappingSuite, "mutableMapping.model", {
    "the stamps of insertion wrap round": longRunFaults.Stamped,
    "repacking drops a stored undefined": longRunFaults.Repacking,
  }),
];

let lastId = 0;
const hashables = [
  fault("equal values hash differently", "hashable.hashCode", Point, {
    hashCode() {
      this.id ??= ++lastId;
      return this.id;
    },
  }),
  fault("the hash piles up between calls", "hashable.stable", Point, {
    hashCode() {
      this.code = (this.code ?? 0) + super.hashCode();
      return this.code;
    },
  }),
  fault("the hash is NaN", "hashable.stable", Point, {
    hashCode() {
      return super.hashCode() + this.z;
    },
  }),
  fault("equals forgets a field", "hashable.equals", Point, {
    equals(other) {
      return other instanceof Point && other.x === this.x;
    },
  }),
  fault("equals throws on null", "hashable.equalsAnything", Point, {
    equals(other) {
      return other.x === this.x && other.y === this.y;
    },
  }),
  fault("equals compares a NaN field with ===", "hashable.reflexive", Point, {
    equals(other) {
      return super.equals(other) && Number(this.weight) === Number(other.weight);
    },
  }),
];

export const faults = [
  ...iteration,
  ...sequences,
  ...sets,
  ...mappings,
  ...views,
  ...keyEquality,
  ...sharing,
  ...longRuns,
  ...hashables,
];

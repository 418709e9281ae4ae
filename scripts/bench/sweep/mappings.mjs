import * as abc from "collections-abc";
import { byCodeUnit, drain, draining, each, perFew, perKey, search } from "./work.mjs";

class Minimal extends abc.AbstractMutableMapping {
  constructor(entries) {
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

const get = (map, key) => map.get(key);
const take = (map, key) => [map.get(key), map.delete(key)];
const fetchOrSet = (map, key, n) => map.get(key) ?? map.set(key, n);
const copied = (map) => new Map(map);

const common = {
  has: perKey((map, key) => map.has(key)),
  contains: perKey(
    (map, key) => map.contains(key),
    (map, key) => map.has(key),
  ),
  get: perKey(get),
  getItem: perKey((map, key) => map.getItem(key), get),
  set: perKey((map, key, n) => map.set(key, n)),
  delete: perKey((map, key) => map.delete(key)),
  pop: perKey((map, key) => map.pop(key), take),
  popItem: perKey((map) => map.popItem(), take),
  clear: [(map) => map.clear(), (map, { keys }) => keys.map((key) => map.delete(key))],
  update: [
    (map, { map: other }) => map.update(other),
    (map, data) => data.map.forEach((value, key) => void map.set(key, value)),
  ],
  getOrInsert: perKey((map, key, n) => map.getOrInsert(key, n), fetchOrSet),
  getOrInsertComputed: perKey((map, key) => map.getOrInsertComputed(key, String), fetchOrSet),
  "[Symbol.iterator]": draining((map) => map),
  keys: draining((map) => map.keys()),
  values: draining((map) => map.values()),
  entries: draining((map) => map.entries()),
  keysView: draining(
    (map) => map.keysView(),
    (map) => map.keys(),
  ),
  valuesView: draining(
    (map) => map.valuesView(),
    (map) => map.values(),
  ),
  itemsView: draining(
    (map) => map.itemsView(),
    (map) => map,
  ),
  reversed: draining(
    (map) => map.reversed(),
    (map) => [...map].reverse(),
  ),
  forEach: [(map) => map.forEach(Boolean)],
  toJSON: [(map) => map.toJSON(), (map) => [...map]],
  equals: [
    (map, data) => map.equals(data.map),
    (map, data) => [...map].every(([key, value]) => data.map.get(key) === value),
  ],
  copy: [(map) => map.copy(), copied],
  hashCode: [(map) => map.hashCode(), (map) => JSON.stringify([...map])],
  first: perKey(
    (map) => map.first(),
    (map) => map.entries().next(),
  ),
  last: perKey(
    (map) => map.last(),
    (map) => map.entries().next(),
  ),
};

/** The baseline of a look-up by order: a search of the sorted keys. */
const searched = (ours) => perKey(ours, (_, key, _n, { inOrder }) => search(inOrder, key));
const merged = (name, merge) => [
  (counter, { map }) => counter[name](map),
  (map, data) => new Map([...map].map(([key, count]) => [key, merge(count, data.map.get(key))])),
];
const rebuilt = (edit) => (map) => new Map(edit([...map]));

const kinds = {
  AbstractMutableMapping: [(entries) => new Minimal(entries)],
  FrozenDict: [(entries) => new abc.FrozenDict(entries)],
  KeyedDict: [(entries) => new abc.KeyedDict((key) => key, entries)],
  MappingProxy: [(entries) => new abc.MappingProxy(new Map(entries))],
  ObjectMapping: [
    (entries) => new abc.ObjectMapping(Object.fromEntries(entries)),
    {
      popItem: perFew(
        (map) => map.popItem(),
        (map, key) => [[...map.keys()], take(map, key)],
      ),
    },
  ],
  DefaultDict: [(entries) => new abc.DefaultDict(Number, entries)],
  ChainMap: [
    (entries) => new abc.ChainMap([new abc.OrderedDict(entries), new Map()]),
    {
      newChild: perKey(
        (chain) => chain.newChild(),
        (map) => [new Map(), map],
      ),
    },
  ],
  OrderedDict: [
    (entries) => new abc.OrderedDict(entries),
    {
      fromKeys: [
        (_, { keys }) => abc.OrderedDict.fromKeys(keys, 0),
        (_, { keys }) => new Map(keys.map((key) => [key, 0])),
      ],
      moveToEnd: perKey(
        (dict, key) => dict.moveToEnd(key),
        (map, key, n) => map.delete(key) && map.set(key, n),
      ),
      rename: perKey(
        (dict, key, n) => dict.rename(key, n),
        (map, key, n) => map.delete(key) && map.set(n, n),
      ),
      sort: [(dict) => dict.sort(), rebuilt((all) => all.sort(([a], [b]) => byCodeUnit(a, b)))],
      reverse: [(dict) => dict.reverse(), rebuilt((all) => all.reverse())],
      reorder: [
        (dict, { inOrder }) => dict.reorder(inOrder),
        (map, { inOrder }) => new Map(inOrder.map((key) => [key, map.get(key)])),
      ],
      entryAt: perFew(
        (dict, _, n) => dict.entryAt(n),
        (map, _, n) => [...map.keys()][n],
      ),
      indexOfKey: perFew(
        (dict, key) => dict.indexOfKey(key),
        (map, key) => [...map.keys()].indexOf(key),
      ),
      insertAt: [
        (dict) => dict.insertAt(9, "new", 0),
        rebuilt((all) => all.toSpliced(9, 0, ["new", 0])),
      ],
      slice: [(dict) => dict.slice(1), rebuilt((all) => all.slice(1))],
    },
  ],
  PriorityDict: [
    (entries) => new abc.PriorityDict(entries),
    {
      peek: perKey(
        (queue) => queue.peek(),
        (map) => map.entries().next(),
      ),
    },
  ],
  SortedDict: [
    (entries) => new abc.SortedDict(entries),
    {
      has: searched((dict, key) => dict.has(key)),
      contains: searched((dict, key) => dict.contains(key)),
      get: searched(get),
      getItem: searched((dict, key) => dict.getItem(key)),
      set: searched((dict, key, n) => dict.set(key, n)),
      getOrInsert: searched((dict, key, n) => dict.getOrInsert(key, n)),
      getOrInsertComputed: searched((dict, key) => dict.getOrInsertComputed(key, String)),
      ...Object.fromEntries(
        ["bisectLeft", "bisectRight", "floor", "ceiling"].map((name) => [
          name,
          searched((dict, key) => dict[name](key)),
        ]),
      ),
      entryAt: searched((dict, _, n) => dict.entryAt(n)),
      range: draining(
        (dict, { inOrder }) => dict.range(inOrder[1]),
        (map) => map,
      ),
    },
  ],
  Counter: [
    abc.Counter.fromEntries,
    {
      fromEntries: [(_, { map }) => abc.Counter.fromEntries(map), copied],
      increment: perKey(
        (counter, key) => counter.increment(key),
        (map, key) => map.set(key, map.get(key) + 1),
      ),
      update: [
        (counter, { keys }) => counter.update(keys),
        each((map, key) => map.set(key, map.get(key) + 1)),
      ],
      subtract: [
        (counter, { keys }) => counter.subtract(keys),
        each((map, key) => map.set(key, map.get(key) - 1)),
      ],
      total: [(counter) => counter.total(), (map) => drain(map.values())],
      mostCommon: [
        (counter) => counter.mostCommon(),
        (map) => [...map].sort((a, b) => b[1] - a[1]),
      ],
      elements: draining(
        (counter) => counter.elements(),
        (map) => [...map].flatMap(([key, count]) => Array(count).fill(key)),
      ),
      plus: merged("plus", (a, b) => a + b),
      minus: merged("minus", (a, b) => a - b),
      and: merged("and", Math.min),
      or: merged("or", Math.max),
    },
  ],
};

export default Object.entries(kinds).map(([name, [make, own]]) => ({
  name,
  subjects: [({ map }) => make([...map]), ({ map }) => new Map(map)],
  rows: {
    constructor: [(_, { map }) => make(map), (_, { map }) => new Map(map)],
    ...common,
    ...own,
  },
}));

import * as abc from "collections-abc";
import { draining, each, perFew, perKey, search } from "./work.mjs";

class Minimal extends abc.AbstractMutableSet {
  constructor(values) {
    super();
    this.set = new Set(values);
  }
  get size() {
    return this.set.size;
  }
  has(value) {
    return this.set.has(value);
  }
  add(value) {
    this.set.add(value);
    return this;
  }
  delete(value) {
    return this.set.delete(value);
  }
  iterate() {
    return this.set;
  }
}

function kept(values, test, into = new Set()) {
  for (const value of values) if (test(value)) into.add(value);
  return into;
}
const both = (a, b) => kept(b, (value) => a.has(value));
const either = (a, b) => kept(b, () => true, new Set(a));
const less = (a, b) => kept(a, (value) => !b.has(value));
const justOne = (a, b) => kept(b, (value) => !a.has(value), less(a, b));
const within = (a, b) => [...a].every((value) => b.has(value));

/** A row for a method that is given the set in `data[operand]`. */
const binary = (operand, baselines) =>
  Object.fromEntries(
    Object.entries(baselines).map(([name, baseline]) => [
      name,
      [(set, data) => set[name](data[operand]), (set, data) => baseline(set, data[operand])],
    ]),
  );
const remove = (set, key) => set.delete(key);
const has = (set, key) => set.has(key);

const common = {
  has: perKey(has),
  contains: perKey((set, key) => set.contains(key), has),
  add: perKey((set, key) => set.add(key)),
  delete: perKey(remove),
  remove: perKey((set, key) => set.remove(key), remove),
  pop: perKey((set) => set.pop(), remove),
  clear: [(set) => set.clear(), each(remove)],
  "[Symbol.iterator]": draining((set) => set),
  keys: draining((set) => set.keys()),
  values: draining((set) => set.values()),
  entries: draining((set) => set.entries()),
  reversed: draining(
    (set) => set.reversed(),
    (set) => [...set].reverse(),
  ),
  forEach: [(set) => set.forEach(Boolean)],
  toJSON: [(set) => set.toJSON(), (set) => [...set]],
  copy: [(set) => set.copy(), (set) => new Set(set)],
  hashCode: [(set) => set.hashCode(), (set) => JSON.stringify([...set])],
  first: perKey(
    (set) => set.first(),
    (set) => set.values().next(),
  ),
  last: perKey(
    (set) => set.last(),
    (set) => set.values().next(),
  ),
  moveToEnd: perKey(
    (set, key) => set.moveToEnd(key),
    (set, key) => set.delete(key) && set.add(key),
  ),
  ...binary("overlapping", {
    ...{ and: both, intersection: both, intersectionUpdate: both },
    ...{ or: either, union: either, update: either },
    ...{ sub: less, difference: less, differenceUpdate: less },
    ...{ xor: justOne, symmetricDifference: justOne, symmetricDifferenceUpdate: justOne },
  }),
  ...binary("set", { isSubsetOf: within, isSupersetOf: within, equals: within }),
  ...binary("set", { isProperSubsetOf: within, isProperSupersetOf: within }),
  ...binary("apart", { isDisjointFrom: (a, b) => ![...a].some((value) => b.has(value)) }),
};

const searched = (name) =>
  perKey(
    (set, key) => set[name](key),
    (_, key, _n, { inOrder }) => search(inOrder, key),
  );
const byOrder = ["has", "contains", "add", "bisectLeft", "bisectRight", "floor", "ceiling"];

const kinds = {
  AbstractMutableSet: [({ keys }) => new Minimal(keys)],
  OrderedSet: [({ keys }) => new abc.OrderedSet(keys)],
  FrozenSet: [({ keys }) => new abc.FrozenSet(keys)],
  KeyedSet: [({ keys }) => new abc.KeyedSet((key) => key, keys)],
  KeysView: [({ map }) => abc.keysView(map)],
  SortedSet: [
    ({ keys }) => new abc.SortedSet(keys),
    {
      ...Object.fromEntries(byOrder.map((name) => [name, searched(name)])),
      at: perKey(
        (set, _, n) => set.at(n),
        (_, key, _n, { inOrder }) => search(inOrder, key),
      ),
      range: draining(
        (set, { inOrder }) => set.range(inOrder[1]),
        (set) => set,
      ),
    },
  ],
};

/** An item view is given entries, where its baseline has just their keys. */
const asEntries = (data) => ({
  ...data,
  keys: [...data.map],
  ...Object.fromEntries(
    ["set", "overlapping", "apart"].map((name) => [
      name,
      abc.itemsView(new Map([...data[name]].map((key) => [key, data.map.get(key)]))),
    ]),
  ),
});

export default [
  ...Object.entries(kinds).map(([name, [make, own]]) => ({
    name,
    subjects: [make, ({ keys }) => new Set(keys)],
    rows: {
      constructor: [(_, data) => make(data), (_, { keys }) => new Set(keys)],
      ...common,
      ...own,
    },
  })),
  {
    name: "ItemsView",
    subjects: [({ map }) => abc.itemsView(map), ({ keys }) => new Set(keys)],
    ourData: asEntries,
    rows: common,
  },
  {
    name: "ValuesView",
    subjects: [({ map }) => abc.valuesView(map), ({ map }) => map],
    rows: {
      "[Symbol.iterator]": draining(
        (view) => view,
        (map) => map.values(),
      ),
      contains: perFew(
        (view) => view.contains(-1),
        (map) => [...map.values()].includes(-1),
      ),
      toJSON: [(view) => view.toJSON(), (map) => [...map.values()]],
    },
  },
];

import * as abc from "collections-abc";
import { byCodeUnit, draining, each, perFew, perKey, search } from "./work.mjs";

class Minimal extends abc.AbstractMutableSequence {
  constructor(items) {
    super();
    this.items = [...items];
  }
  get length() {
    return this.items.length;
  }
  getItem(index) {
    return this.items[index];
  }
  setItem(index, value) {
    this.items[index] = value;
  }
  deleteItem(index) {
    this.items.splice(index, 1);
  }
  insertItem(index, value) {
    this.items.splice(index, 0, value);
  }
}

const counted = (array, key) => array.filter((item) => item === key).length;
const same = (a, b) => a.every((item, n) => item === b[n]);

const common = {
  "[Symbol.iterator]": draining((list) => list),
  reversed: draining(
    (list) => list.reversed(),
    (array) => array.toReversed(),
  ),
  at: perKey((list, _, n) => list.at(n)),
  set: perKey(
    (list, key, n) => list.set(n, key),
    (array, key, n) => (array[n] = key),
  ),
  contains: perFew(
    (list, key) => list.contains(key),
    (array, key) => array.includes(key),
  ),
  includes: perFew((list, key) => list.includes(key)),
  index: perFew(
    (list, key) => list.index(key),
    (array, key) => array.indexOf(key),
  ),
  count: perFew((list, key) => list.count(key), counted),
  slice: [(list) => list.slice(1)],
  toJSON: [(list) => list.toJSON(), (array) => [...array]],
  copy: [(list) => list.copy(), (array) => [...array]],
  equals: [(list, { keys }) => list.equals(keys), (array, { keys }) => same(array, keys)],
  push: perKey((list, key) => list.push(key)),
  pop: perKey((list) => list.pop()),
  shift: perFew((list) => list.shift()),
  unshift: perFew((list, key) => list.unshift(key)),
  insert: perFew(
    (list, key, n) => list.insert(n, key),
    (array, key, n) => array.splice(n, 0, key),
  ),
  removeAt: perFew(
    (list, _, n) => list.removeAt(n >> 1),
    (array, _, n) => array.splice(n >> 1, 1),
  ),
  remove: perFew(
    (list, key) => list.remove(key),
    (array, key) => array.splice(array.indexOf(key), 1),
  ),
  splice: perFew((list, key, n) => list.splice(n, 1, key, key)),
  extend: [(list, { keys }) => list.extend(keys), each((array, key) => array.push(key))],
  extendLeft: [(list, { keys }) => list.extendLeft(keys), each((array, key) => array.push(key))],
  rotate: perFew(
    (list, _, n) => list.rotate(n),
    (array, _, n) => array.splice(-n).concat(array),
  ),
  reverse: [(list) => list.reverse()],
  clear: [(list) => list.clear(), each((array) => array.pop())],
};

const Pair = abc.namedtuple()("Pair", ["key", "n"]);
const arrayOf = ({ keys }) => [...keys];
/** A heap's baseline: a sort, which is what n pushes and pops come to. */
const bySorting = (ours) => [ours, (array) => array.sort(byCodeUnit)];

export default [
  ...Object.entries({ AbstractMutableSequence: Minimal, Deque: abc.Deque }).map(([name, Kind]) => ({
    name,
    subjects: [({ keys }) => new Kind(keys), arrayOf],
    rows: {
      constructor: [(_, { keys }) => new Kind(keys), each((array, key) => array.push(key))],
      ...common,
    },
  })),
  {
    name: "Heap",
    subjects: [({ keys }) => new abc.Heap(keys), arrayOf],
    rows: {
      constructor: bySorting((_, { keys }) => new abc.Heap(keys)),
      push: bySorting(each((heap, key) => heap.push(key))),
      pop: bySorting(each((heap) => heap.pop())),
      pushPop: bySorting(each((heap, key) => heap.pushPop(key))),
      replace: bySorting(each((heap, key) => heap.replace(key))),
      "[Symbol.iterator]": bySorting((heap) => [...heap]),
      toJSON: bySorting((heap) => heap.toJSON()),
      peek: perKey(
        (heap) => heap.peek(),
        (array) => array[0],
      ),
      contains: perFew(
        (heap) => heap.contains(""),
        (array) => array.includes(""),
      ),
      copy: common.copy,
      clear: common.clear,
    },
  },
  {
    name: "SortedList",
    subjects: [({ keys }) => new abc.SortedList(keys), ({ inOrder }) => [...inOrder]],
    rows: {
      ...common,
      constructor: [
        (_, { keys }) => new abc.SortedList(keys),
        (_, { keys }) => keys.toSorted(byCodeUnit),
      ],
      ...Object.fromEntries(
        ["add", "remove", "contains", "index", "count", "bisectLeft", "bisectRight"].map((name) => [
          name,
          perKey((list, key) => list[name](key), search),
        ]),
      ),
      at: perKey((list, _, n) => list.at(n), search),
      pop: perKey((list) => list.pop(), search),
      update: [(list, { keys }) => list.update(keys), each(search)],
      range: draining(
        (list, { inOrder }) => list.range(inOrder[1]),
        (array) => array,
      ),
      equals: [
        (list, { inOrder }) => list.equals(inOrder),
        (array, { inOrder }) => same(array, inOrder),
      ],
    },
  },
  {
    name: "NamedTuple",
    subjects: [() => new Pair("a", 1), () => ({ key: "a", n: 1 })],
    rows: {
      constructor: perKey(
        (_, key, n) => new Pair(key, n),
        (_, key, n) => Object.freeze({ key, n }),
      ),
      make: perKey(
        (_, key, n) => Pair.make({ key, n }),
        (_, key, n) => Object.freeze({ key, n }),
      ),
      replace: perKey(
        (pair, key) => pair.replace({ key }),
        (pair, key) => Object.freeze({ ...pair, key }),
      ),
      asObject: perKey(
        (pair) => pair.asObject(),
        (pair) => ({ ...pair }),
      ),
      hashCode: perKey(
        (pair) => pair.hashCode(),
        (pair) => `${pair.key},${pair.n}`,
      ),
      equals: perKey(
        (pair, key, n) => pair.equals([key, n]),
        (pair, key, n) => same([pair.key, pair.n], [key, n]),
      ),
    },
  },
];

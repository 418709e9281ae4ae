// Every container behind one face, for tests that hold for them all.
import {
  ChainMap,
  Counter,
  DefaultDict,
  Deque,
  KeyedDict,
  KeyedSet,
  OrderedDict,
  OrderedSet,
  PriorityDict,
  SortedDict,
  SortedList,
  SortedSet,
} from "collections-abc";

export const upTo = (length) => Array.from({ length }, (_, n) => n);

const keyed = (name, Class, empty = () => new Class()) => ({
  name,
  empty,
  add: (map, key) => map.set(key, 1),
  remove: (map, key) => map.delete(key),
  take: (map) => map.popItem(),
  items: (map) => [...map.keys()],
});

/** The containers that find keys by their hashes. */
const itself = (key) => key;

export const hashed = [
  keyed("OrderedDict", OrderedDict),
  keyed("DefaultDict", DefaultDict, () => new DefaultDict(Number)),
  keyed("Counter", Counter),
  keyed("ChainMap", ChainMap, () => new ChainMap().newChild()),
  // `set` would send an item that is there already behind its ties.
  { ...keyed("PriorityDict", PriorityDict), add: (queue, item) => queue.getOrInsert(item, 1) },
  {
    ...keyed("OrderedSet", OrderedSet),
    add: (set, member) => set.add(member),
    take: (set) => set.pop(),
  },
  keyed("KeyedDict", KeyedDict, () => new KeyedDict(itself)),
  {
    ...keyed("KeyedSet", KeyedSet, () => new KeyedSet(itself)),
    add: (set, member) => set.add(member),
    take: (set) => set.pop(),
  },
];

export const kinds = [
  ...hashed,
  keyed("SortedDict", SortedDict),
  {
    ...keyed("SortedSet", SortedSet),
    add: (set, member) => set.add(member),
    take: (set) => set.pop(),
  },
  {
    name: "SortedList",
    empty: () => new SortedList(),
    add: (list, item) => list.add(item),
    remove: (list, item) => list.remove(item),
    take: (list) => list.pop(),
    items: (list) => [...list],
  },
  {
    name: "Deque",
    empty: () => new Deque(),
    add: (deque, item) => deque.push(item),
    remove: (deque, item) => deque.remove(item),
    take: (deque) => deque.shift(),
    items: (deque) => [...deque],
  },
];

export function filled({ empty, add }, items) {
  const container = empty();
  for (const item of items) add(container, item);
  return container;
}

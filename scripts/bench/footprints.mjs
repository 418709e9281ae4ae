// What is filled and drained to measure growth and memory. `ours` comes first in each group.
import * as abc from "collections-abc";
import Denque from "denque";
import * as sdsl from "js-sdsl";
import { LRUCache } from "lru-cache";
import * as mnemonist from "mnemonist";
import btree from "sorted-btree";

const queue = (make) => ({ make, add: (q, item) => q.push(item), remove: (q) => q.shift() });
const map = (make) => ({
  make,
  add: (m, key) => m.set(key, key),
  remove: (m, key) => m.delete(key),
});
const set = (make) => ({ ...map(make), add: (s, member) => s.add(member) });

export const footprints = {
  Deque: {
    ours: queue(() => new abc.Deque()),
    denque: queue(() => new Denque()),
    "js-sdsl": {
      make: () => new sdsl.Deque(),
      add: (q, item) => q.pushBack(item),
      remove: (q) => q.popFront(),
    },
  },
  OrderedDict: {
    ours: map(() => new abc.OrderedDict()),
    Map: map(() => new Map()),
    "lru-cache": map((max) => new LRUCache({ max })),
    mnemonist: map((capacity) => new mnemonist.LRUMapWithDelete(capacity)),
  },
  OrderedSet: { ours: set(() => new abc.OrderedSet()), Set: set(() => new Set()) },
  Counter: {
    ours: { ...map(() => new abc.Counter()), add: (counter, item) => counter.increment(item) },
    mnemonist: set(() => new mnemonist.MultiSet()),
  },
  DefaultDict: {
    ours: { ...map(() => new abc.DefaultDict(Number)), add: (dict, key) => dict.getItem(key) },
    mnemonist: {
      ...map(() => new mnemonist.DefaultMap(Number)),
      add: (dict, key) => dict.get(key),
    },
  },
  SortedDict: {
    ours: map(() => new abc.SortedDict()),
    "sorted-btree": map(() => new btree.default()),
    "js-sdsl": {
      make: () => new sdsl.OrderedMap(),
      add: (m, key) => m.setElement(key, key),
      remove: (m, key) => m.eraseElementByKey(key),
    },
  },
};

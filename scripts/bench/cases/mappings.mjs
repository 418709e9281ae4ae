import { mixedLists, seeded, times, words } from "../inputs.mjs";

const CAPACITY = 10_000;

/** Looks each key up and stores it on a miss, in a cache with `get` and `set`. */
const caching = (make) => (keys) => {
  const cache = make();
  let hits = 0;
  for (let n = 0; n < keys.length; n++) {
    if (cache.get(keys[n]) === undefined) cache.set(keys[n], n);
    else hits++;
  }
  return hits;
};

const lru = {
  name: "OrderedDict as an LRU of 10,000",
  target: 1.2,
  input: () => words(500_000, 30_000),
  warmUp: () => [words(30_000, 30_000), times(12_000)],
  contenders: {
    ours: async () => {
      const { OrderedDict } = await import("collections-abc");
      return (keys) => {
        const cache = new OrderedDict();
        let hits = 0;
        for (let n = 0; n < keys.length; n++) {
          if (cache.get(keys[n]) === undefined) {
            if (cache.size === CAPACITY) cache.popItem({ last: false });
            cache.set(keys[n], n);
          } else {
            cache.moveToEnd(keys[n]);
            hits++;
          }
        }
        return hits;
      };
    },
    "lru-cache": async () => {
      const { LRUCache } = await import("lru-cache");
      return caching(() => new LRUCache({ max: CAPACITY }));
    },
    "mnemonist LRUMap": async () => {
      const { LRUMap } = await import("mnemonist");
      return caching(() => new LRUMap(CAPACITY));
    },
    "mnemonist LRUCache": async () => {
      const { LRUCache } = await import("mnemonist");
      return caching(() => new LRUCache(CAPACITY));
    },
  },
};

const onWords = { target: 1.1, input: () => words(1_000_000, 50_000), warmUp: mixedLists };

const counter = {
  name: "Counter, 1,000,000 words",
  ...onWords,
  contenders: {
    ours: async () => {
      const { Counter } = await import("collections-abc");
      return (items) => new Counter(items).get(items[0]);
    },
    "Map loop": () => (items) => {
      const counts = new Map();
      for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
      return counts.get(items[0]);
    },
    mnemonist: async () => {
      const { MultiSet } = await import("mnemonist");
      return (items) => MultiSet.from(items).count(items[0]);
    },
  },
};

const grouping = (make, groupOf) => (items) => {
  const groups = make();
  for (let n = 0; n < items.length; n++) groupOf(groups, items[n]).push(n);
  return groupOf(groups, items[0]);
};

const defaultDict = {
  name: "DefaultDict, 1,000,000 words",
  ...onWords,
  contenders: {
    ours: async () => {
      const { DefaultDict } = await import("collections-abc");
      return grouping(
        () => new DefaultDict(() => []),
        (groups, key) => groups.getItem(key),
      );
    },
    "Map loop": () =>
      grouping(
        () => new Map(),
        (groups, key) => {
          let group = groups.get(key);
          if (group === undefined) {
            group = [];
            groups.set(key, group);
          }
          return group;
        },
      ),
    mnemonist: async () => {
      const { DefaultMap } = await import("mnemonist");
      return grouping(
        () => new DefaultMap(() => []),
        (groups, key) => groups.get(key),
      );
    },
  },
};

const countingPairs = (make, keyOf) => (pairs) => {
  const counts = make();
  for (const [a, b] of pairs) {
    const key = keyOf(a, b);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [counts.size, counts.get(keyOf(...pairs[0]))];
};

const tupleKeys = {
  name: "tuple keys, 200,000 pairs",
  target: 1,
  input() {
    const random = seeded();
    return words(200_000, 500).map((word) => [word, random(100)]);
  },
  warmUp: () =>
    mixedLists()
      .slice(0, 3)
      .map((list) => list.map((item) => [item, item])),
  contenders: {
    ours: async () => {
      const { OrderedDict, tuple } = await import("collections-abc");
      return countingPairs(() => new OrderedDict(), tuple);
    },
    "Immutable.js": async () => {
      const Immutable = await import("immutable");
      return countingPairs(
        () => Immutable.Map().asMutable(),
        (a, b) => Immutable.List([a, b]),
      );
    },
    "JSON.stringify": () =>
      countingPairs(
        () => new Map(),
        (a, b) => JSON.stringify([a, b]),
      ),
  },
};

export default [lru, counter, defaultDict, tupleKeys];

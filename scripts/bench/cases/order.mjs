import { mixedLists, shuffled } from "../inputs.mjs";

const ascending = (a, b) => a - b;
const onNumbers = {
  target: 1,
  input: () => shuffled(100_000),
  warmUp: () => mixedLists(2000).slice(0, 2),
};

const pushingAndPopping = (make) => (items) => {
  const heap = make();
  for (let n = 0; n < items.length; n++) heap.push(items[n]);
  let digest = 0;
  for (let n = 0; n < items.length; n++) digest = (digest * 31 + heap.pop()) | 0;
  return digest;
};

const heap = {
  name: "Heap push and pop, 100,000",
  ...onNumbers,
  contenders: {
    ours: async () => {
      const { Heap } = await import("collections-abc");
      return pushingAndPopping(() => new Heap([], { compare: ascending }));
    },
    tinyqueue: async () => {
      const { default: TinyQueue } = await import("tinyqueue");
      return pushingAndPopping(() => new TinyQueue([], ascending));
    },
    "heap-js": async () => {
      const { Heap } = await import("heap-js");
      return pushingAndPopping(() => new Heap(ascending));
    },
    "js-sdsl": async () => {
      const { PriorityQueue } = await import("js-sdsl");
      return pushingAndPopping(() => new PriorityQueue([], ascending));
    },
  },
};

const sorting = {
  name: "sorted, 100,000",
  ...onNumbers,
  contenders: {
    ours: async () => {
      const { sorted } = await import("collections-abc");
      return (items) => sorted(items, { compare: ascending })[7];
    },
    toSorted: () => (items) => items.toSorted(ascending)[7],
  },
};

const addingAndAsking = (make, add) => (items) => {
  const set = make();
  for (let n = 0; n < items.length; n++) add(set, items[n]);
  let found = 0;
  for (let n = 0; n < items.length; n++) if (set.has(items[n])) found++;
  return found;
};

const sortedSet = {
  name: "SortedSet add and has, 100,000",
  ...onNumbers,
  contenders: {
    ours: async () => {
      const { SortedSet } = await import("collections-abc");
      return addingAndAsking(
        () => new SortedSet(),
        (set, item) => set.add(item),
      );
    },
    "sorted-btree": async () => {
      const BTree = (await import("sorted-btree")).default.default;
      return addingAndAsking(
        () => new BTree(),
        (tree, item) => tree.set(item, undefined),
      );
    },
  },
};

export default [heap, sorting, sortedSet];

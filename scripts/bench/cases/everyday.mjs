import { mixedLists, seeded, times } from "../inputs.mjs";

const abc = () => import("collections-abc");
const numbered = (keys) => keys.map((key, n) => [key, n]);

/** A loop over `read(mapping)`, where the mapping is made beforehand by `make(entries)`. */
const summing = (make, read, amountIn) => ({
  prepare: (keys) => make(numbered(keys)),
  run(mapping) {
    let sum = 0;
    for (const item of read(mapping)) sum += amountIn(item);
    return sum;
  },
});
const overValues = (make) =>
  summing(
    make,
    (mapping) => mapping.values(),
    (value) => value,
  );
const overEntries = (make) =>
  summing(
    make,
    (mapping) => mapping.entries(),
    (entry) => entry[1],
  );
const iterating = { input: () => times(100_000), warmUp: () => mixedLists().slice(0, 3) };

const iteration = [
  {
    name: "values() of a Counter, 100,000",
    target: 1.5,
    ...iterating,
    contenders: {
      ours: async () => overValues((await abc()).Counter.fromEntries),
      Map: () => overValues((entries) => new Map(entries)),
    },
  },
  {
    name: "iterating an OrderedDict, 100,000",
    target: 1.5,
    ...iterating,
    contenders: {
      ours: () =>
        abc().then(({ OrderedDict }) => overEntries((entries) => new OrderedDict(entries))),
      Map: () => overEntries((entries) => new Map(entries)),
    },
  },
  {
    name: "iterating a SortedDict, 100,000",
    target: 1,
    ...iterating,
    contenders: {
      ours: () => abc().then(({ SortedDict }) => overEntries((entries) => new SortedDict(entries))),
      "sorted-btree": async () => {
        const BTree = (await import("sorted-btree")).default.default;
        return overEntries((entries) => new BTree(entries));
      },
    },
  },
];

const rows = (count) => times(count, (n) => [n, `s${n % 100}`, n + 0.5]);
const comparing = (name, count, work) => ({
  name,
  target: 1.2,
  input: () => [rows(count), rows(count)],
  warmUp: () =>
    mixedLists()
      .slice(0, 3)
      .map((list) => [0, 1].map(() => list.map((item) => [item, item]))),
  contenders: {
    ours: async () => work((await abc()).equals),
    dequal: async () => work((await import("dequal")).dequal),
  },
});

const equality = [
  comparing("equals of two short arrays, 1,000 times", 1000, (equals) => ([a, b]) => {
    let equal = 0;
    for (let n = 0; n < a.length; n++) if (equals(a[n], b[n])) equal++;
    return equal;
  }),
  comparing(
    "equals of 50,000 short rows",
    50_000,
    (equals) =>
      ([a, b]) =>
        equals(a, b),
  ),
  {
    name: "contains of an object in an array of 10,000",
    target: 1.5,
    input: () => times(10_000, (n) => ({ n })),
    warmUp: mixedLists,
    contenders: {
      ours: () =>
        abc().then(
          ({ contains }) =>
            (items) =>
              contains(items, items.at(-1)),
        ),
      includes: () => (items) => items.includes(items.at(-1)),
    },
  },
];

const halves = (make) => (items) => [
  make(items),
  make(items.filter((_, n) => n % 2).concat(times(items.length / 2, (n) => -n - 1))),
];
const intersection = {
  name: "OrderedSet.and, 100,000",
  target: 2,
  input: () => times(100_000),
  warmUp: mixedLists,
  contenders: {
    ours: () =>
      abc().then(({ OrderedSet }) => ({
        prepare: halves((items) => new OrderedSet(items)),
        run: ([a, b]) => a.and(b).size,
      })),
    "Set loop": () => ({
      prepare: halves((items) => new Set(items)),
      run([a, b]) {
        const both = new Set();
        for (const item of b) if (a.has(item)) both.add(item);
        return both.size;
      },
    }),
  },
};

const making = (Kind) => (keys) => {
  let sizes = 0;
  for (let n = 2; n < keys.length; n++) {
    sizes += new Kind([
      [keys[n - 2], n],
      [keys[n - 1], n],
      [keys[n], n],
    ]).size;
  }
  return sizes;
};
const small = {
  name: "making an OrderedDict of three keys, 1,000 times",
  target: 3,
  input: () => times(1002, (n) => `k${n}`),
  warmUp: mixedLists,
  contenders: { ours: async () => making((await abc()).OrderedDict), Map: () => making(Map) },
};

function maze(side) {
  const random = seeded();
  return times(side, (y) => times(side, (x) => x + y < 3 || random(5) > 0));
}
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
const searching = (Kind, keyOf) => (open) => {
  const seen = new Kind([keyOf(0, 0)]);
  const queue = [[0, 0]];
  for (const [x, y] of queue) {
    for (const [dx, dy] of STEPS) {
      if (!open[y + dy]?.[x + dx]) continue;
      const key = keyOf(x + dx, y + dy);
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push([x + dx, y + dy]);
    }
  }
  return seen.size;
};
const grid = {
  name: "breadth-first search with tuple keys, 300 by 300",
  target: 2,
  input: () => maze(300),
  warmUp: () => [maze(20)],
  contenders: {
    ours: () => abc().then(({ OrderedSet, tuple }) => searching(OrderedSet, tuple)),
    "Set of strings": () => searching(Set, (x, y) => `${x},${y}`),
  },
};

const keyedGrid = {
  ...grid,
  name: "breadth-first search with a KeyedSet, 300 by 300",
  target: 1,
  contenders: {
    ours: async () => {
      const { KeyedSet } = await abc();
      class Cells extends KeyedSet {
        constructor(cells) {
          super(({ x, y }) => x * 300 + y, cells);
        }
      }
      return searching(Cells, (x, y) => ({ x, y }));
    },
    "Set of strings": grid.contenders["Set of strings"],
  },
};

export default [...iteration, ...equality, intersection, small, grid, keyedGrid];

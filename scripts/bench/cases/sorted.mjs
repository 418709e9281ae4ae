import { mixedLists, shuffled } from "../inputs.mjs";

const likeAMap = (make) => ({
  make,
  set: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key),
  remove: (map, key) => map.delete(key),
});

const maps = {
  ours: async () => {
    const { SortedDict } = await import("collections-abc");
    return likeAMap(() => new SortedDict());
  },
  "sorted-btree": async () => {
    const BTree = (await import("sorted-btree")).default.default;
    return likeAMap(() => new BTree());
  },
  "js-sdsl": async () => {
    const { OrderedMap } = await import("js-sdsl");
    return {
      make: () => new OrderedMap(),
      set: (map, key, value) => map.setElement(key, value),
      get: (map, key) => map.getElementByKey(key),
      remove: (map, key) => map.eraseElementByKey(key),
    };
  },
};

const workload = (action, build) => ({
  name: `SortedDict ${action}, 100,000 keys`,
  target: 1,
  input: () => shuffled(100_000),
  warmUp: () => mixedLists(2000).slice(0, 3),
  contenders: Object.fromEntries(
    Object.entries(maps).map(([contender, load]) => [
      contender,
      async () => {
        const map = await load();
        const fill = (keys) => {
          const filled = map.make();
          for (let n = 0; n < keys.length; n++) map.set(filled, keys[n], n);
          return [filled, keys];
        };
        return build(map, fill);
      },
    ]),
  ),
});

// The peers tell tied players apart by `id`, which is also their order of arrival.
const byScore = (a, b) => a.score - b.score || a.id - b.id;

const lists = {
  async ours() {
    const { SortedList } = await import("collections-abc");
    return {
      make: () => new SortedList([], { key: (player) => player.score }),
      add: (list, player) => list.add(player),
      rank: (list, score) => list.bisectLeft(score),
      remove: (list, player) => list.remove(player),
    };
  },
  async "js-sdsl"() {
    const { OrderedSet } = await import("js-sdsl");
    return {
      make: () => new OrderedSet([], byScore, true),
      add: (set, player) => set.insert(player),
      rank: (set, score) => set.lowerBound({ score, id: -1 }).index,
      remove: (set, player) => set.eraseElementByKey(player),
    };
  },
  async "sorted-array-functions"() {
    const { add, gte, remove } = (await import("sorted-array-functions")).default;
    return {
      make: () => [],
      add: (array, player) => add(array, player, byScore),
      rank: (array, score) => gte(array, { score, id: -1 }, byScore),
      remove: (array, player) => remove(array, player, byScore),
    };
  },
};

const ranking =
  ({ make, add, rank, remove }) =>
  (players) => {
    const list = make();
    let digest = 0;
    for (const player of players) add(list, player);
    for (const player of players) {
      digest = (digest * 31 + rank(list, player.score)) | 0;
      remove(list, player);
    }
    return digest;
  };

/** Four players have each score. */
const playersOf = (count) => shuffled(count).map((n, id) => ({ id, score: n >> 2 }));

const leaderboard = (count, names) => ({
  name: `SortedList add, rank and remove, ${count.toLocaleString("en")}`,
  target: 1,
  input: () => playersOf(count),
  warmUp: () => [
    playersOf(2000),
    playersOf(2000).map(({ id, score }) => ({ score: score / 2, id })),
  ],
  contenders: Object.fromEntries(
    names.map((name) => [name, async () => ranking(await lists[name]())]),
  ),
});

export default [
  leaderboard(1000, Object.keys(lists)),
  // A sorted array is quadratic, and would take most of a minute.
  leaderboard(100_000, ["ours", "js-sdsl"]),
  workload(
    "insert",
    ({ get }, fill) =>
      (keys) =>
        get(fill(keys)[0], keys[7]),
  ),
  workload("look up", ({ get }, fill) => ({
    prepare: fill,
    run([map, keys]) {
      let sum = 0;
      for (let n = 0; n < keys.length; n++) sum += get(map, keys[n]);
      return sum;
    },
  })),
  workload("delete", ({ remove }, fill) => ({
    prepare: fill,
    usesUp: true,
    run([map, keys]) {
      let removed = 0;
      for (let n = 0; n < keys.length; n++) if (remove(map, keys[n])) removed++;
      return removed;
    },
  })),
];

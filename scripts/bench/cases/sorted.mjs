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

export default [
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

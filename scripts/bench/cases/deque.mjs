import { mixedLists, times } from "../inputs.mjs";

// The adapters are inlined, since each process only ever sees one of them.
const queues = {
  ours: async () => {
    const { Deque } = await import("collections-abc");
    return {
      make: () => new Deque(),
      push: (q, v) => q.push(v),
      shift: (q) => q.shift(),
      at: (q, n) => q.at(n),
    };
  },
  denque: async () => {
    const { default: Denque } = await import("denque");
    return {
      make: () => new Denque(),
      push: (q, v) => q.push(v),
      shift: (q) => q.shift(),
      at: (q, n) => q.peekAt(n),
    };
  },
  "js-sdsl": async () => {
    const { Deque } = await import("js-sdsl");
    return {
      make: () => new Deque(),
      push: (q, v) => q.pushBack(v),
      shift: (q) => q.popFront(),
      at: (q, n) => q.getElementByPos(n),
    };
  },
};

const workload = (name, size, build, sides = queues) => ({
  name,
  target: 1,
  input: () => times(size),
  warmUp: () => mixedLists(2000),
  contenders: Object.fromEntries(
    Object.entries(sides).map(([contender, load]) => [contender, async () => build(await load())]),
  ),
});

const filled = (make, push) => (items) => {
  const queue = make();
  for (let n = 0; n < items.length; n++) push(queue, items[n]);
  return queue;
};

export default [
  workload("Deque churn, 1,000 waiting", 1_000_000, ({ make, push, shift }) => (items) => {
    const queue = make();
    let inOrder = 0;
    for (let n = 0; n < items.length; n++) {
      push(queue, items[n]);
      if (n >= 1000 && shift(queue) === items[n - 1000]) inOrder++;
    }
    return inOrder;
  }),
  // js-sdsl grows by blocks, which is a trade that the docs state, and the scaling table shows.
  workload(
    "Deque growth to 1,000,000",
    1_000_000,
    ({ make, push, at }) => {
      const fill = filled(make, push);
      return (items) => at(fill(items), items.length - 1);
    },
    { ours: queues.ours, denque: queues.denque },
  ),
  workload("Deque indexing, 100,000", 100_000, ({ make, push, at }) => ({
    prepare: (items) => [filled(make, push)(items), items],
    run([queue, items]) {
      let found = 0;
      for (let n = 0; n < items.length; n++) if (at(queue, n) === items[n]) found++;
      return found;
    },
  })),
];

import { mixedLists, seeded, times } from "../inputs.mjs";

const job = (items, step, keep) => ({ items, step, keep, limit: Math.floor(items.length / 2) });

// Other sources and other callbacks, so that no contender gets to inline just one.
const otherJobs = () =>
  mixedLists().flatMap((items) => [
    job(
      items,
      (item) => String(item).length,
      (n) => n > 0,
    ),
    {
      ...job(
        items,
        () => 1,
        () => true,
      ),
      items: new Set(items),
    },
  ]);

const summing = (pipeline) => (input) => {
  let sum = 0;
  for (const value of pipeline(input)) sum += value;
  return sum;
};

/** Reads every row, and both its items, so that none is optimized away. */
const countingRows = (rowsOf) => (items) => {
  let count = 0;
  for (const row of rowsOf(items)) if (row[0] !== row[1]) count++;
  return count;
};

/** A case for a function that makes rows of two. `calls` has each library's way to call it. */
const rowsCase = (name, calls) => ({
  name: `${name}, 100,000`,
  target: 1,
  input: () => times(100_000),
  warmUp: () => mixedLists().flatMap((items) => [items, new Set(items)]),
  contenders: Object.fromEntries(
    Object.entries(calls).map(([library, call]) => [
      library,
      async () => {
        const loaded = await import(library === "ours" ? "collections-abc/itertools" : library);
        return countingRows((items) => call(loaded, items));
      },
    ]),
  ),
});

const others = times(100_000, (n) => n % 7);

/** `count` lists of `length` records each, sorted by time. */
function logs(count, length, timeOf = (n) => n) {
  const random = seeded();
  return times(count, () =>
    times(length, () => random(1e9))
      .sort((a, b) => a - b)
      .map((n) => ({ time: timeOf(n), check: n % 10 })),
  );
}

const byTime = (a, b) => (a.time < b.time ? -1 : a.time > b.time ? 1 : 0);

/** A figure that depends on the order of the merged records. */
const checking = (merged) => (lists) => {
  let figure = 0;
  for (const { check } of merged(lists)) figure = (figure * 31 + check) % 1_000_003;
  return figure;
};

/** The merge that one would write over a heap from `makeHeap(compare)`. */
const overHeap = (makeHeap) =>
  checking(function* (lists) {
    const heap = makeHeap((a, b) => byTime(a.item, b.item) || a.place - b.place);
    for (const [place, list] of lists.entries()) {
      const rest = list[Symbol.iterator]();
      const first = rest.next();
      if (!first.done) heap.push({ item: first.value, place, rest });
    }
    for (let head = heap.pop(); head; head = heap.pop()) {
      yield head.item;
      const step = head.rest.next();
      if (step.done) continue;
      head.item = step.value;
      heap.push(head);
    }
  });

/** Looks at each item of each list before it moves past that item. */
async function peeking() {
  const { drop, tee } = await import("collections-abc/itertools");
  return (lists) =>
    lists.flatMap((list) => {
      let rest = list.values();
      return list.map(() => {
        const [branch, [item]] = tee(rest);
        rest = drop(branch, 1);
        return item;
      });
    });
}

const inTwenty = (items) =>
  times(20, (n) => items.slice((n * items.length) / 20, ((n + 1) * items.length) / 20));

export default [
  {
    name: "map, filter, take pipeline, 100,000",
    target: 1,
    input: () =>
      job(
        times(100_000),
        (n) => n + 1,
        (n) => n % 3 !== 0,
      ),
    warmUp: otherJobs,
    contenders: {
      ours: async () => {
        const { map, filter, take } = await import("collections-abc/itertools");
        return summing(({ items, step, keep, limit }) =>
          take(filter(map(items, step), keep), limit),
        );
      },
      iterare: async () => {
        const { iterate } = (await import("iterare")).default;
        return summing(({ items, step, keep, limit }) =>
          iterate(items).map(step).filter(keep).take(limit),
        );
      },
      itertools: async () => {
        const { imap, ifilter, itake } = await import("itertools");
        return summing(({ items, step, keep, limit }) =>
          itake(limit, ifilter(imap(items, step), keep)),
        );
      },
      "iter-tools": async () => {
        const { map, filter, take } = await import("iter-tools");
        return summing(({ items, step, keep, limit }) =>
          take(limit, filter(keep, map(step, items))),
        );
      },
      ix: async () => {
        const { from } = await import("ix/iterable");
        const { map, filter, take } = await import("ix/iterable/operators");
        return summing(({ items, step, keep, limit }) =>
          from(items).pipe(map(step), filter(keep), take(limit)),
        );
      },
    },
  },
  {
    name: "map and filter over five items",
    target: 2,
    input: () =>
      job(
        times(5),
        (n) => n + 1,
        (n) => n % 3 !== 0,
      ),
    warmUp: otherJobs,
    contenders: {
      ours: async () => {
        const { map, filter } = await import("collections-abc/itertools");
        return summing(({ items, step, keep }) => filter(map(items, step), keep));
      },
      iterare: async () => {
        const { iterate } = (await import("iterare")).default;
        return summing(({ items, step, keep }) => iterate(items).map(step).filter(keep));
      },
    },
  },
  {
    // A linear loop gives a ratio near 1, and a quadratic one 20 or more.
    name: "peeking with tee, 2,000 times in one loop",
    target: 1.5,
    input: () => times(2000),
    warmUp: mixedLists,
    contenders: {
      ours: async () => ({ prepare: (items) => [items], run: await peeking() }),
      "the same in twenty loops": async () => ({ prepare: inTwenty, run: await peeking() }),
    },
  },
  rowsCase("zip", {
    ours: ({ zip }, items) => zip(items, others),
    itertools: ({ izip }, items) => izip(items, others),
    "iter-tools": ({ zip }, items) => zip(items, others),
  }),
  rowsCase("pairwise", {
    ours: ({ pairwise }, items) => pairwise(items),
    itertools: ({ pairwise }, items) => pairwise(items),
  }),
  {
    name: "merge of 16 sorted lists, 100,000",
    target: 1,
    input: () => logs(16, 6250),
    warmUp: () => [logs(2, 100), logs(5, 40, (n) => n + 0.5), logs(5, 40, (n) => `${1e9 + n}`)],
    contenders: {
      ours: async () => {
        const { merge } = await import("collections-abc/itertools");
        return checking((lists) => merge(...lists, { compare: byTime }));
      },
      "iter-tools": async () => {
        const { collate } = await import("iter-tools");
        return checking((lists) => collate(byTime, ...lists));
      },
      "a loop over tinyqueue": async () => {
        const TinyQueue = (await import("tinyqueue")).default;
        return overHeap((compare) => new TinyQueue([], compare));
      },
      "a loop over heap-js": async () => {
        const { Heap } = await import("heap-js");
        return overHeap((compare) => new Heap(compare));
      },
    },
  },
];

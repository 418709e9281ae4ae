import { mixedLists, times } from "../inputs.mjs";

const job = (items, step, keep) => ({ items, step, keep, limit: Math.floor(items.length / 2) });

const summing = (pipeline) => (input) => {
  let sum = 0;
  for (const value of pipeline(input)) sum += value;
  return sum;
};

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
    // Other sources and other callbacks, so that no contender gets to inline just one.
    warmUp: () =>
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
      ]),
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
];

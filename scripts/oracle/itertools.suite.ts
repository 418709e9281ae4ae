import * as it from "../../src/itertools/index.js";
import type { Random } from "./random.js";
import { py, type Suite } from "./suite.js";
import type { Operation } from "./trial.js";

const prelude = `
from itertools import *
import heapq
import itertools

# CPython has batched from 3.12. Before that, slices of a list stand in for it.
if not hasattr(itertools, "batched"):
    def batched(items, size):
        return [items[at:at + size] for at in range(0, len(items), size)]
`;

const numbers = (random: Random, most: number) => random.list(most, () => random.int(0, 3));

function algebra(random: Random): Operation[] {
  const [a, b, c] = [numbers(random, 8), numbers(random, 4), numbers(random, 4)];
  const [n, stop, step] = [random.int(0, 9), random.int(0, 9), random.int(1, 4)];
  const [bound, strict] = [random.int(0, 4), random.flag()];
  // Arrays and iterators are read by different code.
  const xs = random.flag() ? a : a.values();
  const isLow = (x: number) => x < bound;
  return [
    [py`map(lambda x: x * ${n}, ${a})`, () => it.map(xs, (x) => x * n)],
    [py`filter(lambda x: x < ${bound}, ${a})`, () => it.filter(xs, isLow)],
    [py`takewhile(lambda x: x < ${bound}, ${a})`, () => it.takeWhile(xs, isLow)],
    [py`dropwhile(lambda x: x < ${bound}, ${a})`, () => it.dropWhile(xs, isLow)],
    [py`islice(${a}, ${n - 1})`, () => it.take(xs, n - 1)],
    [py`islice(${a}, ${n - 1}, None)`, () => it.drop(xs, n - 1)],
    [py`islice(${a}, ${n}, ${stop}, ${step - 1})`, () => it.slice(xs, n, stop, step - 1)],
    [py`islice(${a}, ${n}, None, ${step})`, () => it.slice(xs, n, Infinity, step)],
    [py`chain(${b}, ${a}, ${c})`, () => it.chain(b, xs, c)],
    [py`zip(${b}, ${a}, strict=${strict})`, () => it.zip(b, xs, { strict })],
    [py`zip(${b}, ${c}, ${b}, strict=${strict})`, () => it.zip(b, c, b, { strict })],
    [
      py`zip(*[iter(${a})] * ${bound}, strict=${strict})`,
      () => it.zip(...it.repeat(a.values(), bound), { strict }),
    ],
    [py`zip_longest(${a}, ${b})`, () => it.zipLongest(xs, b)],
    [
      py`zip_longest(${b}, ${c}, ${a}, fillvalue=${n})`,
      () => it.zipLongest(b, c, xs, { fillValue: n }),
    ],
    [py`enumerate(${a}, ${n - 4})`, () => it.enumerate(xs, n - 4)],
    [py`compress(${a}, ${b})`, () => it.compress(xs, b)],
    [py`accumulate(${a})`, () => it.accumulate(xs)],
    [py`accumulate(${a}, max)`, () => it.accumulate(xs, Math.max)],
    [
      py`accumulate(${a}, lambda t, x: t - x, initial=${n})`,
      () => it.accumulate(xs, (t, x) => t - x, n),
    ],
    [py`[(k, list(g)) for k, g in groupby(${a})]`, () => it.groupBy(xs)],
    [
      py`[(k, list(g)) for k, g in groupby(${a}, lambda x: [x // 2])]`,
      () => it.groupBy(xs, (x) => [x >> 1]),
    ],
    [py`pairwise(${a})`, () => it.pairwise(xs)],
    [py`zip(*(${a}[at:] for at in range(${step})))`, () => it.windows(xs, step)],
    [py`list(dict.fromkeys(${a}))`, () => it.unique(xs)],
    [py`chain.from_iterable(map(range, ${a}))`, () => it.flatMap(xs, (x) => it.range(x))],
    [py`batched(${a}, ${n})`, () => it.batched(xs, n)],
    [py`tee(${a}, ${bound - 1})`, () => it.tee(xs, bound - 1)],
    [py`islice(cycle(${a}), ${n * 2})`, () => it.take(it.cycle(xs), n * 2)],
    [
      py`islice(count(${n / 10}, ${(stop - 4) / 10}), 9)`,
      () => it.take(it.count(n / 10, (stop - 4) / 10), 9),
    ],
    [py`repeat(${bound}, ${n})`, () => it.repeat(bound, n)],
  ];
}

function combinatorics(random: Random): Operation[] {
  const [a, b, size, repeat] = [
    numbers(random, 4),
    numbers(random, 2),
    random.int(-1, 5),
    random.int(-1, 2),
  ];
  const xs = random.flag() ? a : a.values();
  const lists = random.list(3, () => numbers(random, 3));
  return [
    [py`product(*${lists})`, () => it.product(...lists)],
    [py`product(${a}, ${b}, repeat=${repeat})`, () => it.product(xs, b, { repeat })],
    [py`permutations(${a})`, () => it.permutations(xs)],
    [py`permutations(${a}, ${size})`, () => it.permutations(xs, size)],
    [py`combinations(${a}, ${size})`, () => it.combinations(xs, size)],
    [
      py`combinations_with_replacement(${a}, ${size})`,
      () => it.combinationsWithReplacement(xs, size),
    ],
  ];
}

function merges(random: Random): Operation[] {
  const reverse = random.flag();
  const sortedBy = (rank: (x: number) => number) =>
    random.list(7, () =>
      random
        .list(6, () => random.int(0, 19))
        .sort((x, y) => (rank(x) - rank(y)) * (reverse ? -1 : 1)),
    );
  // Items with the same key can be told apart, so a merge that is not stable shows.
  const key = (x: number) => x % 4;
  const [plain, keyed] = [sortedBy((x) => x), sortedBy(key)];
  const rows = plain.map((list) => list.map((x) => [x >> 2, x % 4]));
  const opened = <T>(lists: T[][]) => lists.map((list) => (random.flag() ? list : list.values()));
  return [
    [py`heapq.merge(*${plain}, reverse=${reverse})`, () => it.merge(...opened(plain), { reverse })],
    [py`heapq.merge(*${rows}, reverse=${reverse})`, () => it.merge(...opened(rows), { reverse })],
    [
      py`heapq.merge(*${keyed}, key=lambda x: x % 4, reverse=${reverse})`,
      () => it.merge(...opened(keyed), { key, reverse }),
    ],
    [
      py`heapq.merge(*${keyed}, key=lambda x: x % 4, reverse=${reverse})`,
      () => it.merge(...opened(keyed), { compare: (x, y) => key(x) - key(y), reverse }),
    ],
  ];
}

function ranges(random: Random): Operation[] {
  const small = () => random.int(-8, 8);
  const [start, stop, step, value, other] = [small(), small(), random.int(-3, 3), small(), small()];
  const source = py`range(${start}, ${stop}, ${step})`;
  const range = () => it.range(start, stop, step);
  return [
    [py`range(${stop})`, () => it.range(stop)],
    [py`range(${stop + 0.5})`, () => it.range(stop + 0.5)],
    [source, range],
    [`reversed(${source})`, () => range().reversed()],
    [`len(${source})`, () => range().length],
    [`${value} in ${source}`, () => range().contains(value)],
    [`${source}.index(${value})`, () => range().index(value)],
    [`${source}.count(${value})`, () => range().count(value)],
    [`${source} == range(${start}, ${other})`, () => range().equals(it.range(start, other))],
  ];
}

export default Object.entries({ algebra, combinatorics, merges, ranges }).map(
  ([name, operations]): Suite => ({
    name: `itertools ${name}`,
    prelude,
    *trial(random) {
      const [python, ours] = random.pick(operations(random));
      yield { python, ours };
    },
  }),
);

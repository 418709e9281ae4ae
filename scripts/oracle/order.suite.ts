import * as abc from "../../src/index.js";
import type { Random } from "./random.js";
import { py, type Suite } from "./suite.js";
import { anyKey, type Operation, trialOn } from "./trial.js";

const prelude = `
import bisect, heapq

def inserted(items, item, key):
    bisect.insort(items, item, key=key)
    return items

# heapq has no key and no reversal, so each item is stored behind its rank.
class Ranked:
    def __init__(self, items, rank):
        self.rank = rank
        self.cells = [(rank(item), item) for item in items]
        heapq.heapify(self.cells)
    def apply(self, step, item): return step(self.cells, (self.rank(item), item))
    def __iter__(self): return (rank for rank, _ in sorted(self.cells))

# A dict keeps the order of setting, and sorted is stable.
class Prioritized:
    def __init__(self, key, reverse):
        self.priorities, self.key, self.reverse = {}, key or int, reverse
    def __iter__(self):
        rank = lambda entry: self.key(entry[1])
        return iter(sorted(self.priorities.items(), key=rank, reverse=self.reverse))
    def set(self, item, priority):
        self.delete(item)
        self.priorities[item] = priority
    def delete(self, item): return self.priorities.pop(item, None) is not None
    def popitem(self):
        if not self.priorities: raise KeyError
        item, priority = next(iter(self))
        return item, self.priorities.pop(item)
`;

/** A key that makes ties, or none: as Python writes it, and as options. */
function anyOrder(random: Random): [key: string, options: { key?: (n: number) => number }] {
  return random.flag() ? ["None", {}] : ["lambda n: n // 3", { key: (n) => Math.floor(n / 3) }];
}

function functions(random: Random): Operation[] {
  const items = random.list(40, () => random.int(-9, 9));
  const rows = random.list(8, () => abc.tuple(...random.list(3, () => random.int(0, 2))));
  const [[key, options], reverse] = [anyOrder(random), random.flag()];
  const [count, value] = [random.int(0, 9), random.int(-9, 9)];
  const inOrder = abc.sorted(items, options);
  const [xs, ordered] = [py`${items}`, py`${inOrder}`];
  return [
    [
      `sorted(${xs}, key=${key}, reverse=${py`${reverse}`})`,
      () => abc.sorted(items, { ...options, reverse }),
    ],
    [py`sorted(${rows})`, () => abc.sorted(rows)],
    [py`sorted(${[...items, "3"]})`, () => abc.sorted([...items, "3"])],
    [`min(${xs}, key=${key})`, () => abc.min(items, options)],
    [`max(${xs}, key=${key})`, () => abc.max(items.values(), options)],
    [py`max(${rows}, default=None)`, () => abc.max(rows, { default: undefined })],
    [`heapq.nsmallest(${count}, ${xs}, key=${key})`, () => abc.nSmallest(items, count, options)],
    [`heapq.nlargest(${count}, ${xs}, key=${key})`, () => abc.nLargest(items, count, options)],
    [
      `heapq.nlargest(${count}, ${xs}, key=${key})`,
      () => abc.nSmallest(items, count, { ...options, reverse: true }),
    ],
    [
      `bisect.bisect_left(${ordered}, ${value}, key=${key})`,
      () => abc.bisectLeft(inOrder, value, options),
    ],
    [
      `bisect.bisect_right(${ordered}, ${value}, key=${key})`,
      () => abc.bisectRight(inOrder, value, options),
    ],
    [
      `inserted(${ordered}, ${value}, ${key})`,
      () => {
        abc.insort(inOrder, value, options);
        return inOrder;
      },
    ],
  ];
}

/** Ties have no promised order, so items are compared by their ranks. */
function heapTrial(random: Random) {
  const [[key, options], reverse] = [anyOrder(random), random.flag()];
  const rank = (n: number) => (reverse ? -1 : 1) * (options.key?.(n) ?? n) + 0;
  const rankOf = (n: number | undefined) => (n === undefined ? n : rank(n));
  const items = random.list(20, () => random.int(-9, 9));
  const heap = new abc.Heap(items, { ...options, reverse });
  const source = `Ranked(${py`${items}`}, lambda n: ${reverse ? -1 : 1} * ((${key}) or int)(n))`;
  const ranks = { [Symbol.iterator]: () => Array.from(heap, rank).values() };
  return trialOn(random, source, ranks, () => {
    const item = random.int(-9, 9);
    return [
      [`x.apply(heapq.heappush, ${item})`, () => void heap.push(item)],
      [`x.apply(heapq.heappushpop, ${item})[0]`, () => rank(heap.pushPop(item))],
      [`x.apply(heapq.heapreplace, ${item})[0]`, () => rank(heap.replace(item))],
      ["heapq.heappop(x.cells)[0] if x.cells else None", () => rankOf(heap.pop())],
      ["x.cells[0][0] if x.cells else None", () => rankOf(heap.peek())],
    ];
  });
}

function priorityTrial(random: Random) {
  const [[key, options], reverse] = [anyOrder(random), random.flag()];
  const queue = new abc.PriorityDict<unknown>([], { ...options, reverse });
  return trialOn(random, `Prioritized(${key}, ${py`${reverse}`})`, queue, () => {
    const set = (item: unknown, priority: number): Operation => [
      py`x.set(${item}, ${priority})`,
      () => void queue.set(item, priority),
    ];
    const item = anyKey(random);
    return [
      ...random.list(6, () => set(anyKey(random), random.int(-4, 4))),
      [py`x.delete(${item})`, () => queue.delete(item)],
      [py`x.priorities.get(${item})`, () => queue.get(item)],
      ["x.popitem()", () => queue.popItem()],
      ["next(iter(x), None)", () => queue.peek()],
    ];
  });
}

function sortedListTrial(random: Random) {
  const [key, options] = anyOrder(random);
  const items = random.list(20, () => random.int(-9, 9));
  const list = new abc.SortedList<number>(items, options);
  return trialOn(random, `sorted(${py`${items}`}, key=${key})`, list, () => {
    const [item, index] = [random.int(-9, 9), random.int(-12, 12)];
    return [
      [`bisect.insort(x, ${item}, key=${key})`, () => void list.add(item)],
      [`bisect.bisect_left(x, ${item}, key=${key})`, () => list.bisectLeft(item)],
      [`bisect.bisect_right(x, ${item}, key=${key})`, () => list.bisectRight(item)],
      [`x.remove(${item})`, () => list.remove(item)],
      [`x.pop(${index})`, () => list.removeAt(index)],
      [`x.index(${item}, ${index})`, () => list.index(item, index)],
      [`x.count(${item}), ${item} in x`, () => [list.count(item), list.contains(item)]],
      [`x[${index}:${item}]`, () => list.slice(index, item)],
    ];
  });
}

function frozenSets(random: Random): Operation[] {
  const draw = () => random.list(5, () => anyKey(random));
  const [mine, theirs, probes] = [draw(), draw(), draw()];
  const [a, b] = [new abc.FrozenSet(mine), new abc.FrozenSet(theirs)];
  const [x, y] = [py`frozenset(${mine})`, py`frozenset(${theirs})`];
  // A frozenset has no order to compare, so a result is counted and asked.
  const probed = (operator: string, result: () => ReadonlySet<unknown>): Operation => [
    `len(${x} ${operator} ${y}), [p in ${x} ${operator} ${y} for p in ${py`${probes}`}]`,
    () => [result().size, probes.map((probe) => result().has(probe))],
  ];
  return [
    probed("&", () => (random.flag() ? a.and(theirs) : a.intersection(new Set(theirs)))),
    probed("|", () => (random.flag() ? a.or(theirs) : a.union(new Set(theirs)))),
    probed("-", () => (random.flag() ? a.sub(theirs) : a.difference(new Set(theirs)))),
    probed("^", () => (random.flag() ? a.xor(theirs) : a.symmetricDifference(new Set(theirs)))),
    [`${x} <= ${y}, ${x} < ${y}`, () => [a.isSubsetOf(b), a.isProperSubsetOf(new Set(theirs))]],
    [`${x} >= ${y}, ${x} > ${y}`, () => [a.isSupersetOf(new Set(theirs)), a.isProperSupersetOf(b)]],
    [`${x} == ${y}, ${x}.isdisjoint(${y})`, () => [a.equals(b), a.isDisjointFrom(b)]],
    [`len({${x}, ${y}, ${x} | ${y}})`, () => new abc.OrderedSet([a, b, a.or(b)]).size],
  ];
}

const oneOf = (name: string, operations: (random: Random) => Operation[]): Suite => ({
  name,
  prelude,
  *trial(random) {
    const [python, ours] = random.pick(operations(random));
    yield { python, ours };
  },
});

export default [
  oneOf("sorted, min, max and bisect", functions),
  oneOf("FrozenSet", frozenSets),
  { name: "Heap", prelude, trial: heapTrial },
  { name: "PriorityDict", prelude, trial: priorityTrial },
  { name: "SortedList", prelude, trial: sortedListTrial },
] satisfies Suite[];

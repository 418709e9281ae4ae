import {
  ChainMap,
  Counter,
  DefaultDict,
  Deque,
  FrozenDict,
  FrozenSet,
  Heap,
  MappingProxy,
  namedtuple,
  ObjectMapping,
  OrderedDict,
  OrderedSet,
  PriorityDict,
  SortedDict,
  SortedList,
  SortedSet,
  tuple,
} from "collections-abc";
import { range } from "collections-abc/itertools";
import {
  collectionLaws,
  hashableLaws,
  mappingLaws,
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
  sequenceLaws,
  setLaws,
} from "collections-abc/testing";
import { AWKWARD, obeys } from "./harness.js";

const values = AWKWARD;
// The first two tuples are one key, and the third has the same items in another order.
const keys = [...AWKWARD, tuple(1, 2), tuple(1, 2), tuple(2, 1)];
const order = "insertion";
// For those that run mostly on what `OrderedDict` has been through. The slow tests run all in full.
const runs = 15;

obeys("Deque", mutableSequenceLaws({ create: (items) => new Deque(items), values }));
obeys(
  "a Deque that wraps round its buffer",
  mutableSequenceLaws({
    create(items) {
      const deque = new Deque(items.slice(2), { maxLength: 1000 });
      deque.unshift(...items.slice(0, 2));
      return deque;
    },
    values,
  }),
);

// A subclass that overrides a primitive is served by other code than the class itself.
class WatchedDeque extends Deque {
  insertItem(index, value) {
    super.insertItem(index, value);
  }
  deleteItem(index) {
    super.deleteItem(index);
  }
}
obeys("a subclass of Deque", mutableSequenceLaws({ create: (it) => new WatchedDeque(it), values }));

obeys("OrderedSet", mutableSetLaws({ create: (it) => new OrderedSet(it), values: keys, order }));

obeys(
  "OrderedDict",
  mutableMappingLaws({ create: (entries) => new OrderedDict(entries), keys, values, order }),
);

obeys(
  "DefaultDict",
  mutableMappingLaws({
    create: (entries) => new DefaultDict(() => undefined, entries),
    keys,
    values,
    order,
    runs,
    skip: ["mapping.getItemMissing"],
  }),
);

obeys(
  "Counter",
  mutableMappingLaws({
    create: Counter.fromEntries,
    keys,
    // No 0: between counters, that count equals a missing one.
    values: [1, 2, -1, 0.5],
    order,
    runs,
    skip: ["mapping.getItemMissing", "mutableMapping.update"],
  }),
);

obeys(
  "a ChainMap of one mapping",
  mutableMappingLaws({
    create: (it) => new ChainMap([new OrderedDict(it)]),
    keys,
    values,
    order,
    runs,
  }),
);
obeys(
  // Only the first mapping changes, so a chain of several is no `MutableMapping` by the laws.
  "a ChainMap whose first mapping hides some of the second",
  mappingLaws({
    create(entries) {
      const behind = entries.slice(1).map(([key, value], n) => [key, n < 2 ? "hidden" : value]);
      return new ChainMap([new OrderedDict(entries.slice(0, 3)), new OrderedDict(behind)]);
    },
    keys,
    values,
    runs,
  }),
);

obeys(
  "SortedDict",
  mutableMappingLaws({
    create: (entries) => new SortedDict(entries),
    keys: [10, 9, 0, -0, -1.5, Infinity],
    values,
    order: "sorted",
    runs,
  }),
);
const descending = (a, b) => b - a;
obeys(
  "a SortedDict of several nodes, in an order of its own",
  mutableMappingLaws({
    create: (entries) => new SortedDict(entries, { compare: descending }),
    keys: [...range(0, 150 * 37, 37)].map((n) => n % 150),
    values: [1, 2],
    order: "sorted",
    compare: descending,
    runs: 8,
  }),
);

const numbers = [10, 9, 0, -0, -1.5, Infinity];
obeys(
  "SortedSet",
  mutableSetLaws({ create: (it) => new SortedSet(it), values: numbers, order: "sorted", runs }),
);
const lastDigit = (n) => n % 10;
const byLastDigit = { key: lastDigit, reverse: true };
const inLastDigitOrder = { order: "sorted", compare: (a, b) => lastDigit(b) - lastDigit(a), runs };
obeys(
  "a SortedSet with key and reverse",
  mutableSetLaws({
    create: (it) => new SortedSet(it, byLastDigit),
    values: [19, 20, 31, 5],
    ...inLastDigitOrder,
  }),
);
obeys(
  "a SortedDict with key and reverse",
  mutableMappingLaws({
    create: (it) => new SortedDict(it, byLastDigit),
    keys: [19, 20, 31, 5],
    values,
    ...inLastDigitOrder,
  }),
);
obeys(
  "SortedList",
  sequenceLaws({ create: (it) => new SortedList(it), values: numbers, order: "sorted" }),
);
obeys(
  "a SortedList with ties",
  sequenceLaws({
    create: (it) => new SortedList(it, byLastDigit),
    values: [19, 9, 20, 31, 1],
    ...inLastDigitOrder,
  }),
);
obeys(
  "PriorityDict",
  mutableMappingLaws({ create: (it) => new PriorityDict(it), keys, values: numbers, runs }),
);
obeys("Heap", collectionLaws({ create: (it) => new Heap(it), values: numbers, order: "sorted" }));
obeys(
  "a Heap, greatest first",
  collectionLaws({
    create: (it) => new Heap(it, { reverse: true }),
    values: numbers,
    order: "sorted",
    compare: descending,
  }),
);

obeys("FrozenSet", setLaws({ create: (it) => new FrozenSet(it), values: keys, order, runs }));
obeys("FrozenDict", mappingLaws({ create: (it) => new FrozenDict(it), keys, values, order, runs }));
obeys(
  "MappingProxy",
  mappingLaws({ create: (it) => new MappingProxy(new Map(it)), keys: values, values, order, runs }),
);
obeys(
  "ObjectMapping",
  mutableMappingLaws({
    create: (entries) => new ObjectMapping(Object.fromEntries(entries)),
    // An object lists keys such as "1" first, so no order is promised.
    keys: ["a", "", "1", "__proto__", "valueOf"],
    values,
    runs,
  }),
);

for (const [start, step] of [
  [0, 1],
  [4, -2],
]) {
  const upTo = (length) => range(start, start + length * step, step);
  obeys(
    `range from ${start} by ${step}`,
    sequenceLaws({
      create: (items) => (upTo(items.length).equals(items) ? upTo(items.length) : undefined),
      values: [...upTo(5), start - step, start + step / 2, String(start), Number.NaN],
      runs: 300,
    }),
  );
}

const Triple = namedtuple()("Triple", ["x", "y", "z"]);
const triples = [0, -0, "0", Number.NaN, undefined, tuple(0)].flatMap((x) => [
  [x, 1, 2],
  [1, x, 2],
]);

obeys("tuple", sequenceLaws({ create: (items) => tuple(...items), values }));
obeys("tuple", hashableLaws({ create: (items) => tuple(...items), values: [[], ...triples] }));
obeys(
  "namedtuple",
  sequenceLaws({
    create: (items) => (items.length === 3 ? Triple.make(items) : undefined),
    values,
    runs: 300,
  }),
);
obeys("namedtuple", hashableLaws({ create: Triple.make, values: triples }));

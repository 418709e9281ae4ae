import * as abc from "collections-abc";
import * as lazily from "collections-abc/async";
import * as it from "collections-abc/itertools";
import { byCodeUnit, draining, perFew, perKey, search } from "./work.mjs";

const subjects = [({ keys }) => [...keys], ({ keys }) => [...keys]];
const SAMPLES = [[1], "a", new Map(), new Set(), {}, null, 1, [].values()];

const guards = Object.entries(abc)
  .filter(([name]) => /^is[A-Z]/.test(name))
  .map(([name, guard]) => [
    name,
    perKey(
      (_, _key, n) => guard(SAMPLES[n & 7]),
      (_, _key, n) => typeof SAMPLES[n & 7]?.[Symbol.iterator] === "function",
    ),
  ]);

const least = (array) => array.reduce((a, b) => (byCodeUnit(b, a) < 0 ? b : a));
const firstTen = (array) => array.toSorted(byCodeUnit).slice(0, 10);
function addToGroup(groups, item, n) {
  if (!groups.get(n % 100)?.push(item)) groups.set(n % 100, [item]);
  return groups;
}
const bisecting = (bisect) =>
  perKey(
    (_, key, _n, { inOrder }) => bisect(inOrder, key),
    (_, key, _n, { inOrder }) => search(inOrder, key),
  );

const root = {
  ...Object.fromEntries(guards),
  len: perKey(
    (array) => abc.len(array),
    (array) => array.length,
  ),
  contains: perFew(
    (array, key) => abc.contains(array, key),
    (array, key) => array.includes(key),
  ),
  index: perFew(
    (array, key) => abc.index(array, key),
    (array, key) => array.indexOf(key),
  ),
  count: perFew(
    (array, key) => abc.count(array, key),
    (array, key) => array.filter((item) => item === key),
  ),
  equals: [
    (array, { keys }) => abc.equals(array, keys),
    (array, { keys }) => array.every((item, n) => item === keys[n]),
  ],
  hash: perKey(
    (_, key) => abc.hash(key),
    (_, key, _n, { map }) => map.get(key),
  ),
  reversed: draining(
    (array) => abc.reversed(array),
    (array) => array.toReversed(),
  ),
  flatten: draining(
    (array) => abc.flatten([array]),
    (array) => [array].flat(),
  ),
  flattenToArray: [(array) => abc.flattenToArray([array]), (array) => [array].flat()],
  keysView: draining(
    (_, { map }) => abc.keysView(map),
    (_, { map }) => map.keys(),
  ),
  valuesView: draining(
    (_, { map }) => abc.valuesView(map),
    (_, { map }) => map.values(),
  ),
  itemsView: draining(
    (_, { map }) => abc.itemsView(map),
    (_, { map }) => map,
  ),
  tuple: perKey(
    (_, key, n) => abc.tuple(key, n),
    (_, key, n) => Object.freeze([key, n]),
  ),
  grouped: [
    (array) => abc.grouped(array, (_, n) => n % 100),
    (array) => array.reduce(addToGroup, new Map()),
  ],
  compare: [(array) => array.sort(abc.compare), (array) => array.sort(byCodeUnit)],
  sorted: [(array) => abc.sorted(array), (array) => array.toSorted(byCodeUnit)],
  min: [(array) => abc.min(array), least],
  max: [(array) => abc.max(array), least],
  nSmallest: [(array) => abc.nSmallest(array, 10), firstTen],
  nLargest: [(array) => abc.nLargest(array, 10), firstTen],
  bisectLeft: bisecting(abc.bisectLeft),
  bisectRight: bisecting(abc.bisectRight),
  insort: perFew(
    (array, key) => abc.insort(array, key),
    (array, key) => array.splice(search(array, key), 0, key),
  ),
};

const yes = () => true;
const no = () => false;
const same = (item) => item;
const twice = (item) => [item, item];
/** About as many pairs of these items as there are items in `array`. */
const root2 = (array) => array.slice(0, Math.sqrt(array.length));

// The baselines of the lazy functions are what one writes without them: generators.
function* items(array, transform = same) {
  for (const item of array) yield transform(item);
}
function* pairs(array) {
  for (const a of array) for (const b of array) yield [a, b];
}
const passing = (ours) => draining(ours, (array) => items(array));
const pairing = (ours) => draining(ours, (array) => items(array, twice));
const crossing = (ours) =>
  draining(
    (array) => ours(root2(array)),
    (array) => pairs(root2(array)),
  );

/** The functions that the two entries share, as calls on either. */
const shared = {
  map: (entry, array) => entry.map(array, same),
  filter: (entry, array) => entry.filter(array, yes),
  flatMap: (entry, array) => entry.flatMap(array, (item) => [item]),
  take: (entry, array) => entry.take(array, Infinity),
  drop: (entry, array) => entry.drop(array, 1),
  takeWhile: (entry, array) => entry.takeWhile(array, yes),
  dropWhile: (entry, array) => entry.dropWhile(array, no),
  enumerate: (entry, array) => entry.enumerate(array),
  batched: (entry, array) => entry.batched(array, 10),
  chain: (entry, array) => entry.chain([], array),
  zip: (entry, array) => entry.zip(array, array),
  toReiterable: (entry, array) => entry.toReiterable(array.values()),
  reiterable: (entry, array) => entry.reiterable(items, array),
};
const fromShared = (row) =>
  Object.fromEntries(Object.entries(shared).map(([name, call]) => [name, row(call)]));

const itertools = {
  ...fromShared((call) => passing((array) => call(it, array))),
  accumulate: passing((array) => it.accumulate(array, same)),
  alwaysIterable: passing((array) => it.alwaysIterable(array)),
  borrow: passing((array) => it.borrow(array.values())),
  once: passing((array) => it.once(array)),
  compress: passing((array) => it.compress(array, array)),
  count: passing((array) => it.take(it.count(), array.length)),
  cycle: passing((array) => it.take(it.cycle([1, 2]), array.length)),
  range: passing((array) => it.range(array.length)),
  repeat: passing((array) => it.repeat(1, array.length)),
  slice: passing((array) => it.slice(array, 1)),
  tee: passing((array) => it.tee(array.values(), 1)[0]),
  groupBy: pairing((array) => it.groupBy(array)),
  pairwise: pairing((array) => it.pairwise(array)),
  windows: pairing((array) => it.windows(array, 2)),
  zipLongest: pairing((array) => it.zipLongest(array, array)),
  tuples: draining(
    (array) => it.tuples(it.pairwise(array)),
    (array) => items(array, (item) => Object.freeze(twice(item))),
  ),
  unique: draining(
    (array) => it.unique(array),
    (array) => items(new Set(array)),
  ),
  merge: draining(
    (_, { inOrder }) => it.merge(inOrder, inOrder),
    (_, { inOrder }) => items([...inOrder, ...inOrder].sort(byCodeUnit)),
  ),
  product: crossing((few) => it.product(few, few)),
  permutations: crossing((few) => it.permutations(few, 2)),
  combinations: crossing((few) => it.combinations(few, 2)),
  combinationsWithReplacement: crossing((few) => it.combinationsWithReplacement(few, 2)),
};

async function* asyncItems(array) {
  for (const item of array) yield item;
}
async function drainAsync(values) {
  let last;
  for await (const value of values) last = value;
  return last;
}
const awaiting = (ours) => [
  (array) => drainAsync(ours(array)),
  (array) => drainAsync(asyncItems(array)),
];
itertools.paginate = awaiting((rows) => it.paginate(() => ({ rows })));

const asynchronous = {
  ...fromShared((call) => awaiting((array) => call(lazily, array))),
  paginate: itertools.paginate,
  unique: awaiting((array) => lazily.unique(array)),
  toArray: [(array) => lazily.toArray(asyncItems(array)), (array) => drainAsync(asyncItems(array))],
};

export default [
  { name: "functions", entry: abc, subjects, rows: root },
  { name: "itertools", entry: it, subjects, rows: itertools },
  { name: "async", entry: lazily, subjects, rows: asynchronous },
];

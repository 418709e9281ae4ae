import { Table } from "../../runtime-tests/mixins/minimal.js";
import {
  type AbstractMutableMapping,
  ChainMap,
  Counter,
  DefaultDict,
  OrderedDict,
  tuple,
} from "../../src/index.js";
import type { Random } from "./random.js";
import { py, type Suite } from "./suite.js";
import { anyEntries, anyKey, type Operation, trialOn } from "./trial.js";

const prelude = `
from collections import ChainMap, Counter, OrderedDict, defaultdict
from collections.abc import MutableMapping

class Table(MutableMapping):
    def __init__(self, entries): self.cells = dict(entries)
    def __len__(self): return len(self.cells)
    def __iter__(self): return iter(self.cells)
    def __getitem__(self, key): return self.cells[key]
    def __setitem__(self, key, value): self.cells[key] = value
    def __delitem__(self, key): del self.cells[key]
`;

/** What every mapping does as Python's does. */
function common(x: AbstractMutableMapping<unknown, number>, random: Random): Operation[] {
  const [key, value, entries] = [anyKey(random), random.int(-2, 4), anyEntries(random)];
  const keys = entries.map(([each]) => each);
  const other = new OrderedDict(entries);
  const unhashable = tuple([]);
  return [
    [py`len(x), ${key} in x`, () => [x.size, x.contains(key)]],
    [py`x[${key}]`, () => x.getItem(key)],
    [py`x.get(${key})`, () => x.get(key)],
    [py`x[${key}] = ${value}`, () => void x.set(key, value)],
    [py`x[${unhashable}] = 1`, () => x.set(unhashable, 1)],
    [py`x.pop(${key})`, () => x.pop(key)],
    [py`x.pop(${key}, None)`, () => x.pop(key, undefined)],
    ["x.popitem()", () => x.popItem()],
    [py`x.setdefault(${key}, ${value})`, () => x.getOrInsert(key, value)],
    [py`x.update(dict(${entries}))`, () => x.update(other)],
    [py`x == dict(${entries})`, () => x.equals(new ChainMap([other]))],
    ["x.keys(), x.values(), x.items()", () => [x.keysView(), x.valuesView(), x.itemsView()]],
    [py`${value} in x.values()`, () => x.valuesView().contains(value)],
    [py`len(x.keys() & ${keys})`, () => x.keysView().and(keys).size],
    [py`len(x.keys() ^ ${keys})`, () => x.keysView().xor(keys).size],
    [py`len(x.items() - dict(${entries}).items())`, () => x.itemsView().sub(other).size],
    random.int(0, 2) === 0
      ? ["x.clear()", () => x.clear()]
      : [py`x.update(dict(${entries}))`, () => x.update(other)],
  ];
}

function orderedDict(x: OrderedDict<unknown, number>, random: Random): Operation[] {
  const [key, last, entries] = [anyKey(random), random.flag(), anyEntries(random)];
  const keys = entries.map(([each]) => each);
  return [
    [py`x.move_to_end(${key})`, () => x.moveToEnd(key)],
    [py`x.move_to_end(${key}, ${last})`, () => x.moveToEnd(key, { last })],
    [py`x.popitem(${last})`, () => x.popItem({ last })],
    [py`x.update(${entries})`, () => x.update(entries)],
    ["reversed(x.items()), x.copy()", () => [x.reversed(), x.copy()]],
    ["x == OrderedDict(reversed(x.items()))", () => x.equals(new OrderedDict(x.reversed()))],
    [py`OrderedDict.fromkeys(${keys}, 0)`, () => OrderedDict.fromKeys(keys, 0)],
  ];
}

function counter(x: Counter<unknown>, random: Random): Operation[] {
  const [items, entries] = [random.list(8, () => anyKey(random)), anyEntries(random)];
  const [key, amount] = [anyKey(random), random.int(0, 5)];
  const other = new Counter(new OrderedDict(entries));
  const theirs = py`Counter(dict(${entries}))`;
  return [
    [py`x[${key}] += ${amount}`, () => void x.increment(key, amount)],
    [py`x.update(${items})`, () => x.update(items)],
    [py`x.subtract(${items})`, () => x.subtract(items)],
    [`x.subtract(${theirs})`, () => x.subtract(other)],
    ["x.total(), x.most_common()", () => [x.total(), x.mostCommon()]],
    [py`x.most_common(${amount})`, () => x.mostCommon(amount)],
    ["x.elements(), x.copy()", () => [x.elements(), x.copy()]],
    [`x + ${theirs}`, () => x.plus(other)],
    [`x - ${theirs}`, () => x.minus(other)],
    [`x & ${theirs}`, () => x.and(other)],
    [`x | ${theirs}`, () => x.or(other)],
    [`x == ${theirs}, x == +x`, () => [x.equals(other), x.equals(x.plus(new Counter()))]],
  ];
}

function chainMap(x: ChainMap<unknown, number>, random: Random): Operation[] {
  const [key, entries] = [anyKey(random), anyEntries(random)];
  const layer = new OrderedDict(entries);
  return [
    ["x.maps", () => x.maps],
    ["x.parents.maps, x.copy().maps", () => [x.parents.maps, x.copy().maps]],
    ["x.new_child().maps", () => x.newChild().maps],
    [py`x.new_child(dict(${entries}))`, () => x.newChild(layer)],
    [py`x.maps.append(dict(${entries}))`, () => void x.maps.push(layer)],
    [py`del x[${key}]`, () => void x.pop(key)],
  ];
}

/** A suite for the mapping that `make` builds from entries, as `source` does in Python. */
function suite<M extends AbstractMutableMapping<unknown, number>>(
  name: string,
  make: (entries: [unknown, number][]) => [source: string, subject: M],
  own: (x: M, random: Random) => Operation[] = () => [],
): Suite {
  return {
    name,
    prelude,
    trial(random) {
      const [source, x] = make(anyEntries(random));
      return trialOn(random, source, x, () => [...common(x, random), ...own(x, random)]);
    },
  };
}

export default [
  suite("AbstractMutableMapping", (entries) => [
    py`Table(${entries})`,
    // The primitives alone, over storage that has keys by value as Python's does.
    Object.assign(new Table(), { map: new OrderedDict(entries) }),
  ]),
  suite(
    "OrderedDict",
    (entries) => [py`OrderedDict(${entries})`, new OrderedDict(entries)],
    orderedDict,
  ),
  suite(
    "DefaultDict",
    (entries) => [py`defaultdict(lambda: 7, ${entries})`, new DefaultDict(() => 7, entries)],
    (x) => [["x.copy(), x.copy()['z']", () => [x.copy(), x.copy().getItem("z")]]],
  ),
  suite(
    "Counter",
    (entries) => [py`Counter(dict(${entries}))`, new Counter(new OrderedDict(entries))],
    counter,
  ),
  suite(
    "ChainMap",
    (entries) => [
      py`ChainMap({}, dict(${entries}))`,
      new ChainMap([new OrderedDict(entries)]).newChild(),
    ],
    chainMap,
  ),
];

// Every container, and every base as a mixin, with each kind of sample that it can hold.
import {
  ChainMap,
  Counter,
  DefaultDict,
  Deque,
  FrozenDict,
  FrozenSet,
  Heap,
  itemsView,
  keysView,
  MappingProxy,
  ObjectMapping,
  OrderedDict,
  OrderedSet,
  SortedDict,
  SortedSet,
  tuple,
} from "collections-abc";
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
import { describe } from "vitest";
import { DATES, obeys, TUPLES } from "./harness.js";
import * as mixed from "./mixed.js";

const maker = (Class) => (items) => new Class(items);
const SORTED = { order: "sorted" };
const dated = (time) => tuple("shop", new Date(time));

describe.each([
  ["numbers", [10, 9, 0, -0, -1.5]],
  ["tuples", TUPLES],
  ["dates", DATES],
  ["tuples of dates", [dated(0), dated(0), dated(-1), dated(10)]],
])("with %s", (_, samples) => {
  const items = (title, suite, create, options) =>
    obeys(title, suite({ create, values: samples, order: "insertion", ...options }));
  const entries = (title, suite, create, options) =>
    items(title, suite, create, { keys: samples, ...options });

  items("Deque", mutableSequenceLaws, maker(Deque));
  items("tuple", sequenceLaws, (values) => tuple(...values));
  items("OrderedSet", mutableSetLaws, maker(OrderedSet));
  items("SortedSet", mutableSetLaws, maker(SortedSet), SORTED);
  items("FrozenSet", setLaws, maker(FrozenSet));
  items("Heap", collectionLaws, maker(Heap), SORTED);
  items(
    "keysView of a SortedDict",
    setLaws,
    (keys) => keysView(new SortedDict(keys.map((key) => [key, 0]))),
    SORTED,
  );
  items("itemsView", setLaws, (pairs) => itemsView(new OrderedDict(pairs)), {
    values: [...new OrderedSet(samples)].map((sample) => [sample, sample]),
  });

  entries("OrderedDict", mutableMappingLaws, maker(OrderedDict));
  entries("SortedDict", mutableMappingLaws, maker(SortedDict), SORTED);
  entries("FrozenDict", mappingLaws, maker(FrozenDict));
  entries("MappingProxy", mappingLaws, (it) => new MappingProxy(new OrderedDict(it)));
  entries(
    "MappingProxy of a SortedDict",
    mappingLaws,
    (it) => new MappingProxy(new SortedDict(it)),
    SORTED,
  );
  entries("ObjectMapping", mutableMappingLaws, (it) => new ObjectMapping(Object.fromEntries(it)), {
    keys: ["a", "b", "__proto__"],
  });
  entries("DefaultDict", mutableMappingLaws, (it) => new DefaultDict(Number, it), {
    skip: ["mapping.getItemMissing"],
  });
  entries("Counter", mutableMappingLaws, Counter.fromEntries, {
    values: [1, 2, -1],
    skip: ["mapping.getItemMissing", "mutableMapping.update"],
  });
  entries("ChainMap", mutableMappingLaws, (it) => new ChainMap([new OrderedDict(it)]));
  entries(
    "ChainMap of a SortedDict",
    mutableMappingLaws,
    (it) => new ChainMap([new SortedDict(it)]),
    SORTED,
  );

  const lists = [[], samples, samples.toReversed(), samples.slice(0, -1)];
  const same = (a, b) => a.length === b.length;
  obeys("FrozenSet", hashableLaws({ create: maker(FrozenSet), values: lists, same }));
  const doubled = (keys) => new FrozenDict(keys.map((key) => [key, key]));
  obeys("FrozenDict", hashableLaws({ create: doubled, values: lists, same }));

  items("mixin of AbstractCollection", collectionLaws, maker(mixed.MixedBag));
  items("mixin of AbstractSequence", sequenceLaws, maker(mixed.MixedSequence));
  items("mixin of AbstractMutableSequence", mutableSequenceLaws, maker(mixed.MixedList));
  items("mixin of AbstractSet", setLaws, maker(mixed.MixedSet));
  items("mixin of AbstractMutableSet", mutableSetLaws, maker(mixed.MixedMembers));
  entries("mixin of AbstractMapping", mappingLaws, maker(mixed.MixedMapping));
  entries("mixin of AbstractMutableMapping", mutableMappingLaws, maker(mixed.MixedTable));
});

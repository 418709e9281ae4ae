// One way to build each container, the read-only ones included, from a list of keys or items.
import * as abc from "collections-abc";

const entries = (keys) => keys.map((key) => [key, 1]);
const itself = (key) => key;
const zero = () => 0;

const ofItems = (Class) => ({ name: Class.name, of: (items) => new Class(items) });
const ofEntries = (name, from) => ({ name, of: (keys) => from(entries(keys)), from });
const mapping = (Class) => ofEntries(Class.name, (pairs) => new Class(pairs));

/** `of` takes keys or items. `from`, where it differs, takes what iteration gives. */
export const mutable = [
  ...[abc.Deque, abc.Heap, abc.OrderedSet, abc.SortedList, abc.SortedSet].map(ofItems),
  ...[abc.OrderedDict, abc.PriorityDict, abc.SortedDict].map(mapping),
  ofEntries("DefaultDict", (pairs) => new abc.DefaultDict(zero, pairs)),
  { name: "KeyedSet", of: (items) => new abc.KeyedSet(itself, items) },
  ofEntries("KeyedDict", (pairs) => new abc.KeyedDict(itself, pairs)),
  ofEntries("Counter", (pairs) => abc.Counter.fromEntries(pairs)),
  ofEntries("ChainMap", (pairs) => new abc.ChainMap([new abc.OrderedDict(pairs)])),
  ofEntries("ObjectMapping", (pairs) => new abc.ObjectMapping(Object.fromEntries(pairs))),
];

export const every = [
  ...mutable,
  ofItems(abc.FrozenSet),
  mapping(abc.FrozenDict),
  ofEntries("MappingProxy", (pairs) => new abc.MappingProxy(new abc.OrderedDict(pairs))),
];

export const only = (names) => every.filter(({ name }) => names.test(name));
export const except = (names) => every.filter(({ name }) => !names.test(name));

/** Adds `key` in place, and returns the container. */
export function grow(container, key) {
  if (abc.isMapping(container)) container.set(key, 1);
  else if (container.add) container.add(key);
  else container.push(key);
  return container;
}

export const keysOf = (container) => [...(abc.isMapping(container) ? container.keys() : container)];

export const Point = abc.namedtuple()("Point", ["x", "y"]);

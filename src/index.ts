export { CycleError, ExhaustedError, IndexError, KeyError, ValueError } from "./errors/classes.js";

// Types, guards and brands

export { isAsyncGenerator, isAsyncIterable, isAsyncIterator } from "./protocols/async-iterator.js";
export { type AsyncReiterable, isAsyncReiterable } from "./protocols/async-reiterable.js";
export {
  type AtomicIterable,
  type AtomicTypes,
  type HasAtomicBrand,
  isAtomicIterable,
} from "./protocols/atomic-iterable.js";
export { type Awaitable, isAwaitable } from "./protocols/awaitable.js";
export { ATOMIC, MAPPING, REITERABLE, register, SET_LIKE, STORED_KEY } from "./protocols/brands.js";
export { type ByteString, isByteString } from "./protocols/byte-string.js";
export { type Callable, isCallable } from "./protocols/callable.js";
export { type Collection, type CollectionShape, isCollection } from "./protocols/collection.js";
export {
  type Container,
  type HasContains,
  type HasHas,
  type HasIncludes,
  isContainer,
} from "./protocols/container.js";
export { type Hashable, isHashable } from "./protocols/hashable.js";
export { isIterable } from "./protocols/iterable.js";
export { isGenerator, isIterator } from "./protocols/iterator.js";
export { isMapping, type Mapping } from "./protocols/mapping.js";
export { isMappingView, type MappingView } from "./protocols/mapping-view.js";
export { isMutableMapping, type MutableMapping } from "./protocols/mutable-mapping.js";
export { isMutableSequence, type MutableSequence } from "./protocols/mutable-sequence.js";
export { isMutableSet, type MutableSet } from "./protocols/mutable-set.js";
export { isNonStringIterable, type NonStringIterable } from "./protocols/non-string-iterable.js";
export {
  type HasFreshIterator,
  type HasReiterableBrand,
  isReiterable,
  type NonIteratorIterable,
  type Reiterable,
} from "./protocols/reiterable.js";
export { type HasReversed, isReversible, type Reversible } from "./protocols/reversible.js";
export { isSequence, type Sequence } from "./protocols/sequence.js";
export { isSetLike, type SetLike } from "./protocols/set-like.js";
export { type HasLength, type HasSize, isSized, type Sized } from "./protocols/sized.js";
export { isSizedIterable, type SizedIterable } from "./protocols/sized-iterable.js";

// Functions that work on anything that fits a protocol

export { bisectLeft, bisectRight, insort } from "./operations/bisect.js";
export { compare } from "./operations/compare.js";
export { contains } from "./operations/contains.js";
export { equals } from "./operations/equals.js";
export { max, min } from "./operations/extremes.js";
export { hash } from "./operations/hash.js";
export { nLargest, nSmallest } from "./operations/leading.js";
export { len } from "./operations/len.js";
export { reversed } from "./operations/reversed.js";
export { count, index } from "./operations/search.js";
export { sorted } from "./operations/sorted.js";

// Flattening

export type { AtomicRegistry } from "./flatten/atomic-registry.js";
export { defaultAtomics } from "./flatten/default-atomics.js";
export { flatten } from "./flatten/flatten.js";
export { flattenToArray } from "./flatten/flatten-to-array.js";
export type { Flattened } from "./flatten/flattened.js";
export type { FlattenOptions } from "./flatten/options.js";

// Base classes and views

export { AbstractAsyncGenerator, AbstractAsyncIterator } from "./mixins/abstract-async-iterator.js";
export { AbstractCollection } from "./mixins/abstract-collection.js";
export { AbstractGenerator, AbstractIterator } from "./mixins/abstract-iterator.js";
export { AbstractMapping } from "./mixins/abstract-mapping.js";
export { AbstractMutableMapping } from "./mixins/abstract-mutable-mapping.js";
export { AbstractMutableSequence } from "./mixins/abstract-mutable-sequence.js";
export { AbstractMutableSet } from "./mixins/abstract-mutable-set.js";
export { AbstractSequence } from "./mixins/abstract-sequence.js";
export { AbstractSet } from "./mixins/abstract-set.js";
export { MapBase, ReadonlyMapBase } from "./mixins/map-base.js";
export { mixin } from "./mixins/mixin.js";
export { ReadonlySetBase, SetBase } from "./mixins/set-base.js";
export {
  ItemsView,
  itemsView,
  KeysView,
  keysView,
  ValuesView,
  valuesView,
} from "./mixins/views.js";

// Containers

export { ChainMap } from "./containers/chain-map.js";
export { Counter } from "./containers/counter.js";
export { DefaultDict } from "./containers/default-dict.js";
export { Deque } from "./containers/deque.js";
export { FrozenDict } from "./containers/frozen-dict.js";
export { FrozenSet } from "./containers/frozen-set.js";
export { grouped } from "./containers/grouped.js";
export { Heap } from "./containers/heap.js";
export { KeyedDict } from "./containers/keyed-dict.js";
export { KeyedSet } from "./containers/keyed-set.js";
export { MappingProxy } from "./containers/mapping-proxy.js";
export type { NamedTuple, NamedTupleClass } from "./containers/named/types.js";
export { namedtuple } from "./containers/namedtuple.js";
export { ObjectMapping } from "./containers/object-mapping.js";
export { OrderedDict } from "./containers/ordered-dict.js";
export { OrderedSet } from "./containers/ordered-set.js";
export { PriorityDict } from "./containers/priority-dict.js";
export { SortedDict } from "./containers/sorted-dict.js";
export { SortedList } from "./containers/sorted-list.js";
export { SortedSet } from "./containers/sorted-set.js";
export { type Tuple, tuple } from "./containers/tuple.js";

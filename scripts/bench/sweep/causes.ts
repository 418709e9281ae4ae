/** Why a row of the sweep loses. The first pattern that fits its name counts. */
export const CAUSES: [names: RegExp, cause: string][] = [
  [
    /^ObjectMapping\./,
    "An object lists its keys all at once, is slow once it has many, and each key is checked to be its own",
  ],
  [/^PriorityDict\./, "A heap is kept in order, or is sorted to be listed, beside a hash table"],
  [
    /\.toJSON$|^(Deque|AbstractMutableSequence)\.(slice|splice|rotate|reverse|insert|removeAt)$/,
    "It goes an item at a time, where the engine copies a block of memory",
  ],
  [/^Sorted(Dict|List|Set)\./, "A search of the tree, beside a hash table or an array"],
  [
    /^Deque\.(constructor|extend)$/,
    "Items are added one at a time, and the ring doubles as it fills",
  ],
  [/^ChainMap\./, "Each layer is asked, and an iterator remembers the keys that it has given"],
  [
    /^AbstractMutable(Set\.pop|Mapping\.popItem)$/,
    "The first key of a native `Set` or `Map` lies past all the deleted ones, so draining is quadratic. The containers do not have this cost",
  ],
  [
    /^(NamedTuple\.|tuple$|itertools\.tuples$)/,
    "A tuple is given a prototype and frozen, and its fields are checked",
  ],
  [
    /(^|\.)(contains|includes|index|count|remove)$/,
    "Each item is read through a method and compared by `equals`, beside the engine's scan for one value",
  ],
  [
    /\.equals$/,
    "Both sides are listed and paired, so that a cache is not reordered and neither side's key equality is assumed",
  ],
  [
    /(Set|View)\.(and|or|sub|xor|union|update|intersection|difference|symmetric|is|constructor)/,
    "The members are listed and matched before the result is built or anything changes; a set with no `[STORED_KEY]` is also scanned",
  ],
  [/\.(update|subtract)$/, "The source is read and checked in full before anything changes"],
  [
    /\.(\[Symbol.iterator]|keys|values|entries|\w+View|forEach)$/,
    "It is derived from another iterator, and makes a pair for each entry",
  ],
  [
    /^AbstractMutableSequence\./,
    "It is derived, an item at a time, from primitives that call `splice`",
  ],
  [
    /\.(popItem|rename)$/,
    "An index is kept up beside the engine's `Map`, which rehashes as keys come and go",
  ],
  [/^(len|is[A-Z]\w+)$/, "It checks shape and brands, beside the read of one property"],
  [
    /^(async|itertools)\./,
    "Each item goes through a cache, or opens a source of its own, beside one bare generator",
  ],
];

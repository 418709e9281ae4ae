// A container, a few calls on it, and then what it holds.
import type { Random } from "../../oracle/random.js";
import type { Program } from "../program.js";

// In these templates, KEY and VALUE stand for a random member, INDEX for a small integer, KEYS for
// an array of members and ENTRIES for an array of pairs.

const SEQUENCE = [
  ...["at(INDEX)", "includes(KEY)", "contains(KEY)", "index(KEY)", "count(KEY)", "reversed()"],
  ...["slice(INDEX, INDEX)", "equals(KEYS)", "push(KEY, KEY)", "pop()", "shift()", "unshift(KEY)"],
  ...["set(INDEX, KEY)", "insert(INDEX, KEY)", "removeAt(INDEX)", "remove(KEY)", "reverse()"],
  ...["splice(INDEX, INDEX, KEY)", "extend(KEYS)", "extend(c)", "clear()"],
];
const DEQUE = [...SEQUENCE, "rotate(INDEX)", "extendLeft(KEYS)", "copy()"];
const SET = ["has(KEY)", "size", "entries()", "equals(new Set(KEYS))", "equals(new OrderedSet(c))"];
const MUTABLE_SET = [...SET, "add(KEY)", "delete(KEY)", "remove(KEY)", "pop()", "update(KEYS)"];
const ENDS = ["first()", "last()", "reversed()", "copy()", "clear()"];
const MAPPING = [
  ...["has(KEY)", "get(KEY)", "getItem(KEY)", "size", "keys()", "values()", "keysView()"],
  ...["valuesView().contains(VALUE)", "itemsView().has([KEY, VALUE])", "equals(new Map(ENTRIES))"],
  "equals(new OrderedDict(c))",
];
const MUTABLE_MAPPING = [
  ...MAPPING,
  ...["set(KEY, VALUE)", "delete(KEY)", "pop(KEY)", "pop(KEY, VALUE)", "popItem()", "clear()"],
  ...["update(ENTRIES)", "getOrInsert(KEY, VALUE)", "getOrInsertComputed(KEY, () => VALUE)"],
];
const ORDERED_DICT = [
  ...MUTABLE_MAPPING,
  ...ENDS,
  ...["moveToEnd(KEY)", "moveToEnd(KEY, { last: false })", "popItem({ last: false })", "reverse()"],
  ...["rename(KEY, KEY)", "entryAt(INDEX)", "indexOfKey(KEY)", "insertAt(INDEX, KEY, VALUE)"],
  "slice(INDEX, INDEX)",
];
const SORTED = [...ENDS, "bisectLeft(KEY)", "floor(KEY)", "ceiling(KEY)", "range(KEY, KEY)"];
const COUNTER = [
  ...MAPPING,
  ...["increment(KEY)", "set(KEY, INDEX)", "update(KEYS)", "subtract(KEYS)", "total()"],
  ...["mostCommon()", "mostCommon(2)", "elements()", "delete(KEY)", "copy()"],
  ...["plus", "minus", "and", "or"].map((name) => `${name}(new Counter(KEYS))`),
];
const CHAIN_MAP = [...MUTABLE_MAPPING, "parents", "newChild()", "copy()", "copy().get(KEY)"];

const WORDS = ['"a"', '"A"', '"b"', '"c"', '""'];
const NUMBERS = ["0", "-0", "1", "2", "-1.5"];
const TUPLES = ["tuple(0, 1)", "tuple(1, 0)", "tuple(1)", "tuple()"];
const MIXED = ['"a"', '"1"', "1", "0", "NaN", "null", "undefined", "tuple(0, 1)", "tuple(null)"];
const ORDERED = [WORDS, NUMBERS, TUPLES];
const ANY = [...ORDERED, MIXED];

/** How to make each container, the calls to try on it, and the keys that it can hold. */
const CONTAINERS: readonly [string, readonly string[], readonly string[][]][] = [
  ["new Deque(KEYS)", DEQUE, ANY],
  ["new Deque(KEYS, { maxLength: 3 })", DEQUE, ANY],
  ["new PlainList(KEYS)", SEQUENCE, ANY],
  ["new Heap(KEYS)", ["push(KEY)", "pop()", "peek()", "size", "copy()"], ORDERED],
  ["new OrderedSet(KEYS)", [...MUTABLE_SET, ...ENDS, "moveToEnd(KEY)"], ANY],
  ["new FrozenSet(KEYS)", SET, ANY],
  ["new SortedSet(KEYS)", [...MUTABLE_SET, ...SORTED], ORDERED],
  ["new PlainSet(KEYS)", MUTABLE_SET, ANY],
  ["new LowerSet(KEYS)", MUTABLE_SET, [WORDS]],
  ["new LowerSetWithStoredKey(KEYS)", MUTABLE_SET, [WORDS]],
  ["new OrderedDict(ENTRIES)", ORDERED_DICT, ANY],
  ["new DefaultDict(() => 0, ENTRIES)", [...MUTABLE_MAPPING, "copy()"], ANY],
  ["new FrozenDict(ENTRIES)", MAPPING, ANY],
  ["new SortedDict(ENTRIES)", [...MUTABLE_MAPPING, ...SORTED, "entryAt(INDEX)"], ORDERED],
  ["new SortedDict(ENTRIES, { compare: ignoringCase })", [...MUTABLE_MAPPING, ...SORTED], [WORDS]],
  ["new Counter(KEYS)", COUNTER, ANY],
  ["new ChainMap([new Map(ENTRIES), new OrderedDict(ENTRIES)])", CHAIN_MAP, ANY],
  ["new ChainMap([new LowerDictWithStoredKey(ENTRIES), new Map(ENTRIES)])", CHAIN_MAP, [WORDS]],
  ["new MappingProxy(new Map(ENTRIES))", MAPPING, ANY],
  ["new ObjectMapping(Object.fromEntries(ENTRIES))", MUTABLE_MAPPING, [WORDS]],
  ["new PlainDict(ENTRIES)", MUTABLE_MAPPING, ANY],
  ["new LowerDict(ENTRIES)", MUTABLE_MAPPING, [WORDS]],
  ["new LowerDictWithStoredKey(ENTRIES)", MUTABLE_MAPPING, [WORDS]],
];

export function containers(random: Random): Program {
  const [make, calls, keyChoices] = random.pick(CONTAINERS);
  const keys = random.pick(keyChoices);
  const key = () => random.pick(keys);
  const value = () => random.pick(["1", "2", "null", "undefined", "tuple(1)"]);
  const blanks: Record<string, () => string> = {
    KEY: key,
    VALUE: value,
    INDEX: () => String(random.int(-4, 4)),
    KEYS: () => `[${random.list(5, key).join(", ")}]`,
    ENTRIES: () => `[${random.list(4, () => `[${key()}, ${value()}]`).join(", ")}]`,
  };
  const fill = (template: string) =>
    template.replace(/\b[A-Z]{3,}\b/g, (name) => blanks[name]?.() ?? name);
  return {
    topic: `calls on ${make}`,
    lines: [
      `const c = ${fill(make)}`,
      ...random.list(5, () => `c.${fill(random.pick(calls))}`),
      "c",
      "JSON.stringify(c)",
      "c.toJSON()",
      reopening(make),
    ],
  };
}

/** An expression that reads the JSON of `c` back, where `make` is how `c` was made. */
function reopening(make: string): string {
  const fromEntries = make.replace("new Counter", "Counter.fromEntries");
  return fromEntries.replaceAll(/KEYS|ENTRIES/g, "JSON.parse(JSON.stringify(c))");
}

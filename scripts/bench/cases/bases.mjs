// The small bases and the keyed containers, each against the native collection that it stands for.
import { KeyedDict, KeyedSet, ReadonlyMapBase, ReadonlySetBase } from "collections-abc";
import { mixedLists, times, words } from "../inputs.mjs";

class WrappedMap extends ReadonlyMapBase {
  constructor(map) {
    super();
    this.map = map;
  }
  iterateEntries() {
    return this.map;
  }
}

class WrappedSet extends ReadonlySetBase {
  constructor(set) {
    super();
    this.set = set;
  }
  iterate() {
    return this.set;
  }
}

const mapOf = (keys) => new Map(keys.map((key, n) => [key, n]));

const iterating = (name, store, Wrapped, run) => ({
  name: `${name}, 100,000 items`,
  target: 1.3,
  input: () => times(100_000),
  warmUp: mixedLists,
  contenders: {
    ours: () => ({ prepare: (items) => new Wrapped(store(items)), run }),
    "its storage": () => ({ prepare: store, run }),
  },
});

function sumEntries(map) {
  let sum = 0;
  for (const [, value] of map) sum += value;
  return sum;
}

function sumValues(map) {
  let sum = 0;
  for (const value of map.values()) sum += value;
  return sum;
}

function countNumbers(set) {
  let count = 0;
  for (const member of set) if (typeof member === "number") count++;
  return count;
}

const lowerCase = (word) => word.toLowerCase();

/** `make` builds a look-up function from some keys. About half of the words are among them. */
const lookingUp = (make) => () => ({
  prepare: (all) => [make([...new Set(all)].filter((_, n) => n % 2 === 0)), all],
  run([find, all]) {
    let found = 0;
    for (let n = 0; n < all.length; n++) if (find(all[n])) found++;
    return found;
  },
});

const capitalized = (count, vocabulary) =>
  words(count, vocabulary).map((word) => word.replace("w", "W"));

const keyed = (name, ours, byHand) => ({
  name: `${name}, 200,000 caseless look-ups`,
  target: 1.5,
  input: () => capitalized(200_000, 10_000),
  warmUp: () => [capitalized(2000, 100), words(2000, 100)],
  contenders: { ours: lookingUp(ours), "Map by hand": lookingUp(byHand) },
});

export default [
  iterating("MapBase for…of", mapOf, WrappedMap, sumEntries),
  iterating("MapBase values()", mapOf, WrappedMap, sumValues),
  iterating("SetBase for…of", (items) => new Set(items), WrappedSet, countNumbers),
  keyed(
    "KeyedSet",
    (keys) => {
      const set = new KeyedSet(lowerCase, keys);
      return (word) => set.has(word);
    },
    (keys) => {
      const map = new Map(keys.map((key) => [lowerCase(key), key]));
      return (word) => map.has(lowerCase(word));
    },
  ),
  keyed(
    "KeyedDict",
    (keys) => {
      const dict = new KeyedDict(lowerCase, mapOf(keys));
      return (word) => dict.get(word);
    },
    (keys) => {
      const map = new Map(keys.map((key, n) => [lowerCase(key), [key, n]]));
      return (word) => map.get(lowerCase(word))?.[1];
    },
  ),
];

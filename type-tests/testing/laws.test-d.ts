import { AbstractSequence, Deque, OrderedDict, tuple } from "collections-abc";
import {
  collectionEquality,
  collectionLaws,
  hashableLaws,
  type Law,
  mappingLaws,
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
  reiterableLaws,
  sequenceLaws,
  setLaws,
} from "collections-abc/testing";
import { expectType } from "tsd";

// The samples decide what `create` is given.
export const laws = mutableMappingLaws({
  create(entries) {
    expectType<[string, number | undefined][]>(entries);
    return new Map(entries);
  },
  keys: ["a", "b"],
  values: [1, undefined],
});
expectType<Law[]>(laws);

mutableSetLaws({
  create: (members) => new Set(members),
  values: [2, 1],
  order: "sorted",
  compare(a, b) {
    expectType<number>(a);
    return b - a;
  },
});
hashableLaws({
  create(word) {
    expectType<string>(word);
    return tuple(word);
  },
  values: ["a"],
  same: (a, b) => a.toLowerCase() === b.toLowerCase(),
});

mutableSequenceLaws({ create: (items) => new Deque(items), values: [1, "1", undefined] });
mappingLaws({ create: (entries) => new OrderedDict(entries), keys: [1], values: [{ id: 1 }] });
sequenceLaws({ create: (items) => Uint8Array.from(items), values: new Set([1, 2]) });
collectionLaws({ create: (items) => items, values: [1], skip: ["collection.size"], seed: 7 });
reiterableLaws({ create: (items) => items.join(""), values: ["a"] });

declare class Squares extends AbstractSequence<number> {
  readonly length: number;
  protected getItem(index: number): number;
}
sequenceLaws({ create: (items) => (items.length > 0 ? new Squares() : undefined), values: [0] });

// @ts-expect-error: a typed array cannot grow
mutableSequenceLaws({ create: (items) => Uint8Array.from(items), values: [1] });
// @ts-expect-error: an array is not a set
setLaws({ create: (items) => items, values: [1] });
// @ts-expect-error: an array is not Hashable
hashableLaws({ create: (item) => [item], values: [1] });
// @ts-expect-error: the samples are not what it holds
sequenceLaws({ create: () => new Squares(), values: ["a"] });
// @ts-expect-error: a mapping needs keys
mappingLaws({ create: (entries) => new Map(entries), values: [1] });
// @ts-expect-error: a string is one value
setLaws({ create: (items) => new Set(items), values: "abc" });
// @ts-expect-error: a string is one value
setLaws({ create: (items) => new Set(items), values: [1], skip: "set.keys" });
// @ts-expect-error: there is no such order
setLaws({ create: (items) => new Set(items), values: [1], order: "ascending" });
// @ts-expect-error: push decides the order
mutableSequenceLaws({ create: (items) => items, values: [1], order: "sorted" });

// The shape that both runners ask for. Their own declarations are in foreign.test-d.ts.
type Tester = (
  this: { equals(a: unknown, b: unknown, testers?: Tester[], strict?: boolean): boolean },
  a: unknown,
  b: unknown,
  testers: Tester[],
) => boolean | undefined;
export const tester: Tester = collectionEquality;

// `keyOf` is given a key, and only sets and mappings take it.
mappingLaws({
  create: (entries) => new Map(entries),
  keys: ["a"],
  values: [1],
  keyOf(key) {
    expectType<string>(key);
    return key.toLowerCase();
  },
  capacity: Infinity,
});
mutableSetLaws({ create: (items) => new Set(items), values: [1], keyOf: (n) => tuple(n % 2) });
// @ts-expect-error: a sequence has no keys
sequenceLaws({ create: (items) => items, values: ["a"], keyOf: String });

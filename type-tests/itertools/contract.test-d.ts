import type { AbstractSequence, NonStringIterable, Reiterable, Tuple } from "collections-abc";
import {
  accumulate,
  alwaysIterable,
  batched,
  borrow,
  chain,
  combinations,
  combinationsWithReplacement,
  compress,
  count,
  cycle,
  drop,
  dropWhile,
  enumerate,
  filter,
  flatMap,
  groupBy,
  map,
  merge,
  once,
  pairwise,
  permutations,
  product,
  range,
  reiterable,
  repeat,
  slice,
  take,
  takeWhile,
  tee,
  toReiterable,
  tuples,
  unique,
  windows,
  zip,
  zipLongest,
} from "collections-abc/itertools";
import { expectType } from "tsd";

declare const numbers: readonly number[];
declare const words: Set<string>;
declare const stream: Generator<number>;
declare function isBit(n: number): n is 0 | 1;

// Over reiterables.
expectType<Reiterable<number>>(accumulate(numbers));
expectType<Reiterable<number>>(accumulate(numbers, (total, n) => total * n));
expectType<Reiterable<string>>(accumulate(numbers, (text, n) => text + n, ""));
expectType<Reiterable<number>>(alwaysIterable(numbers));
expectType<Reiterable<number[]>>(batched(numbers, 2));
expectType<Reiterable<number>>(borrow(numbers));
expectType<Reiterable<string | number>>(chain(words, numbers));
expectType<Reiterable<[number, number]>>(combinations(numbers, 2));
expectType<Reiterable<[number, number]>>(combinationsWithReplacement(numbers, 2));
expectType<Reiterable<number>>(compress(numbers, words));
expectType<Reiterable<string>>(compress(words, numbers));
expectType<Reiterable<number>>(cycle(numbers));
expectType<Reiterable<number>>(drop(numbers, 1));
expectType<Reiterable<number>>(dropWhile(numbers, (n) => n < 1));
expectType<Reiterable<[number, number]>>(enumerate(numbers));
expectType<Reiterable<number>>(filter(numbers, (n) => n % 2));
expectType<Reiterable<0 | 1>>(filter(numbers, isBit));
expectType<Reiterable<[number, number[]]>>(groupBy(numbers));
expectType<Reiterable<[string, number[]]>>(groupBy(numbers, (n) => n.toFixed()));
expectType<Reiterable<string>>(map(numbers, (n, index) => n.toFixed(index)));
expectType<Reiterable<[number, number]>>(pairwise(numbers));
expectType<Reiterable<number[]>>(permutations(numbers));
expectType<Reiterable<[number, number, number]>>(permutations(numbers, 3));
expectType<Reiterable<[string, number]>>(product(words, numbers));
expectType<Reiterable<[number, string, number, string]>>(product(numbers, words, { repeat: 2 }));
expectType<Reiterable<number>>(slice(numbers, 1, 5, 2));
expectType<Reiterable<number>>(take(numbers, 1));
expectType<Reiterable<number>>(takeWhile(numbers, (n) => n < 1));
expectType<Reiterable<0 | 1>>(takeWhile(numbers, isBit));
expectType<Reiterable<number>>(tee(numbers)[1]);
expectType<Reiterable<string>>(flatMap(numbers, () => words));
expectType<Reiterable<number>>(merge(numbers, numbers));
expectType<Reiterable<Tuple<[number, number]>>>(tuples(pairwise(numbers)));
expectType<Reiterable<number>>(unique(numbers, (n) => n.toFixed()));
expectType<Reiterable<[number, number, number]>>(windows(numbers, 3));
expectType<Reiterable<[number, string]>>(zip(numbers, words));
expectType<Reiterable<[string, number]>>(zip(words, numbers, { strict: true }));
expectType<Reiterable<[number | undefined, string | undefined]>>(zipLongest(numbers, words));
expectType<Reiterable<[string | null, number | null]>>(
  zipLongest(words, numbers, { fillValue: null }),
);

// With a one-shot source.
expectType<NonStringIterable<number>>(accumulate(stream));
expectType<NonStringIterable<number>>(accumulate(stream, (total, n) => total * n));
expectType<NonStringIterable<string>>(accumulate(stream, (text, n) => text + n, ""));
expectType<NonStringIterable<number>>(alwaysIterable(stream));
expectType<NonStringIterable<number[]>>(batched(stream, 2));
expectType<NonStringIterable<number>>(borrow(stream));
expectType<NonStringIterable<string | number>>(chain(words, stream));
expectType<NonStringIterable<[number, number]>>(combinations(stream, 2));
expectType<NonStringIterable<[number, number]>>(combinationsWithReplacement(stream, 2));
expectType<NonStringIterable<number>>(compress(stream, words));
expectType<NonStringIterable<string>>(compress(words, stream));
expectType<NonStringIterable<number>>(cycle(stream));
expectType<NonStringIterable<number>>(drop(stream, 1));
expectType<NonStringIterable<number>>(dropWhile(stream, (n) => n < 1));
expectType<NonStringIterable<[number, number]>>(enumerate(stream));
expectType<NonStringIterable<number>>(filter(stream, (n) => n % 2));
expectType<NonStringIterable<0 | 1>>(filter(stream, isBit));
expectType<NonStringIterable<[number, number[]]>>(groupBy(stream));
expectType<NonStringIterable<[string, number[]]>>(groupBy(stream, (n) => n.toFixed()));
expectType<NonStringIterable<string>>(map(stream, (n, index) => n.toFixed(index)));
expectType<NonStringIterable<[number, number]>>(pairwise(stream));
expectType<NonStringIterable<number[]>>(permutations(stream));
expectType<NonStringIterable<[number, number, number]>>(permutations(stream, 3));
expectType<NonStringIterable<[string, number]>>(product(words, stream));
expectType<NonStringIterable<[number, string, number, string]>>(
  product(stream, words, { repeat: 2 }),
);
expectType<NonStringIterable<number>>(slice(stream, 1, 5, 2));
expectType<NonStringIterable<number>>(take(stream, 1));
expectType<NonStringIterable<number>>(takeWhile(stream, (n) => n < 1));
expectType<NonStringIterable<0 | 1>>(takeWhile(stream, isBit));
expectType<NonStringIterable<number>>(tee(stream)[1]);
expectType<NonStringIterable<string>>(flatMap(stream, () => words));
expectType<NonStringIterable<number>>(merge(numbers, stream));
expectType<NonStringIterable<Tuple<[number, number]>>>(tuples(pairwise(stream)));
expectType<NonStringIterable<number>>(unique(stream, (n) => n.toFixed()));
expectType<NonStringIterable<[number, number, number]>>(windows(stream, 3));
expectType<NonStringIterable<[number, string]>>(zip(stream, words));
expectType<NonStringIterable<[string, number]>>(zip(words, stream, { strict: true }));
expectType<NonStringIterable<[number | undefined, string | undefined]>>(zipLongest(stream, words));
expectType<NonStringIterable<[string | null, number | null]>>(
  zipLongest(words, stream, { fillValue: null }),
);

// Whatever they are given.
expectType<NonStringIterable<number>>(once(numbers));
expectType<Reiterable<number>>(toReiterable(stream));
expectType<Reiterable<number>>(count());
expectType<Reiterable<bigint>>(count(0n, 2n));
expectType<Reiterable<Date>>(repeat(new Date()));
expectType<AbstractSequence<number>>(range(3));
expectType<Reiterable<string>>(
  reiterable(function* (n: number) {
    yield n.toFixed();
  }, 1),
);

// A string is never a source.
// @ts-expect-error
flatMap("ab", () => words);
// @ts-expect-error
merge(words, "ab");
// @ts-expect-error
unique("ab");
// @ts-expect-error
windows("ab", 2);
// @ts-expect-error
batched("ab", 2);
// @ts-expect-error
borrow("ab");
// @ts-expect-error
chain(words, "ab");
// @ts-expect-error
combinations("ab", 2);
// @ts-expect-error
combinationsWithReplacement("ab", 2);
// @ts-expect-error
compress("ab", words);
// @ts-expect-error
compress(words, "ab");
// @ts-expect-error
cycle("ab");
// @ts-expect-error
drop("ab", 1);
// @ts-expect-error
enumerate("ab");
// @ts-expect-error
groupBy("ab");
// @ts-expect-error
once("ab");
// @ts-expect-error
pairwise("ab");
// @ts-expect-error
permutations("ab");
// @ts-expect-error
product(words, "ab");
// @ts-expect-error
slice("ab");
// @ts-expect-error
take("ab", 1);
// @ts-expect-error
tee("ab");
// @ts-expect-error
toReiterable("ab");
// @ts-expect-error
zip(words, "ab");
// @ts-expect-error
zipLongest(words, "ab");
// @ts-expect-error
accumulate("ab", String);
// @ts-expect-error
dropWhile("ab", String);
// @ts-expect-error
filter("ab", String);
// @ts-expect-error
map("ab", String);
// @ts-expect-error
takeWhile("ab", String);

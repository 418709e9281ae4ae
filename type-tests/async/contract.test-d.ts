import type { AsyncReiterable } from "collections-abc";
import {
  batched,
  chain,
  drop,
  dropWhile,
  enumerate,
  filter,
  flatMap,
  map,
  reiterable,
  take,
  takeWhile,
  toArray,
  toReiterable,
  unique,
  zip,
} from "collections-abc/async";
import { expectType } from "tsd";

declare const pages: AsyncReiterable<number>;
declare const words: Set<string>;
declare const stream: AsyncGenerator<number>;
declare function isBit(n: number): n is 0 | 1;

// Over reiterables.
expectType<AsyncReiterable<number[]>>(batched(pages, 2));
expectType<AsyncReiterable<string | number>>(chain(words, pages));
expectType<AsyncReiterable<number>>(drop(pages, 1));
expectType<AsyncReiterable<number>>(dropWhile(pages, async (n) => n < 1));
expectType<AsyncReiterable<[number, number]>>(enumerate(pages));
expectType<AsyncReiterable<number>>(filter(pages, async (n) => n % 2));
expectType<AsyncReiterable<0 | 1>>(filter(pages, isBit));
expectType<AsyncReiterable<string>>(flatMap(pages, async (n) => [n.toFixed()]));
expectType<AsyncReiterable<string>>(
  map(pages, async (n, index) => n.toFixed(index), { concurrency: 2 }),
);
expectType<AsyncReiterable<number>>(take(pages, 1));
expectType<AsyncReiterable<number>>(takeWhile(pages, async (n) => n < 1));
expectType<AsyncReiterable<0 | 1>>(takeWhile(pages, isBit));
expectType<AsyncReiterable<number>>(unique(pages, async (n, index) => n.toFixed(index)));
expectType<AsyncReiterable<[number, string]>>(zip(pages, words));
expectType<AsyncReiterable<[string, number]>>(zip(words, pages, { strict: true }));

// With a one-shot source.
expectType<AsyncIterable<number[]>>(batched(stream, 2));
expectType<AsyncIterable<string | number>>(chain(words, stream));
expectType<AsyncIterable<number>>(drop(stream, 1));
expectType<AsyncIterable<number>>(dropWhile(stream, async (n) => n < 1));
expectType<AsyncIterable<[number, number]>>(enumerate(stream));
expectType<AsyncIterable<number>>(filter(stream, async (n) => n % 2));
expectType<AsyncIterable<0 | 1>>(filter(stream, isBit));
expectType<AsyncIterable<string>>(flatMap(stream, async (n) => [n.toFixed()]));
expectType<AsyncIterable<string>>(
  map(stream, async (n, index) => n.toFixed(index), { concurrency: 2 }),
);
expectType<AsyncIterable<number>>(take(stream, 1));
expectType<AsyncIterable<number>>(takeWhile(stream, async (n) => n < 1));
expectType<AsyncIterable<0 | 1>>(takeWhile(stream, isBit));
expectType<AsyncIterable<number>>(unique(stream));
expectType<AsyncIterable<[number, string]>>(zip(stream, words));
expectType<AsyncIterable<[string, number]>>(zip(words, stream, { strict: true }));

// Whatever they are given.
expectType<Promise<number[]>>(toArray(stream));
expectType<AsyncReiterable<number>>(toReiterable(stream));
expectType<AsyncReiterable<string>>(toReiterable(words.values()));
expectType<AsyncReiterable<number>>(reiterable(async () => stream));
expectType<AsyncReiterable<string>>(
  reiterable(async function* (n: number) {
    yield n.toFixed();
  }, 1),
);

// A string is never a source.
// @ts-expect-error
batched("ab", 2);
// @ts-expect-error
chain(words, "ab");
// @ts-expect-error
drop("ab", 1);
// @ts-expect-error
dropWhile("ab", String);
// @ts-expect-error
enumerate("ab");
// @ts-expect-error
filter("ab", String);
// @ts-expect-error
flatMap("ab", () => words);
// @ts-expect-error
flatMap(words, async (word) => word);
// @ts-expect-error
map("ab", String);
// @ts-expect-error
reiterable(() => "ab");
// @ts-expect-error
take("ab", 1);
// @ts-expect-error
takeWhile("ab", String);
// @ts-expect-error
toArray("ab");
// @ts-expect-error
toReiterable("ab");
// @ts-expect-error
unique("ab");
// @ts-expect-error
zip(words, "ab");

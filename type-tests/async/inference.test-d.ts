import { type AsyncReiterable, isAsyncReiterable, type Reiterable } from "collections-abc";
import {
  batched,
  chain,
  flatMap,
  map,
  paginate,
  reiterable,
  take,
  toArray,
  zip,
} from "collections-abc/async";
import { range, take as takeSync } from "collections-abc/itertools";
import { expectType } from "tsd";

declare function value<T>(): T;

// What counts as reiterable.
const dates = paginate(() => ({ rows: [new Date()] }));
expectType<AsyncReiterable<Date>>(take(dates, 1));
expectType<AsyncReiterable<Date[]>>(take(dates.pages(), 1));
expectType<AsyncReiterable<number>>(take([1, 2], 1));
expectType<AsyncReiterable<number>>(take(range(3), 1));
expectType<AsyncReiterable<[string, Date]>>(take(value<Map<string, Date>>(), 1));
expectType<AsyncReiterable<number>>(take(value<number[] | AsyncReiterable<number>>(), 1));
expectType<AsyncIterable<number>>(take(value<AsyncIterable<number>>(), 1));
expectType<AsyncIterable<number>>(take(value<Generator<number>>(), 1));
expectType<AsyncIterable<number>>(take(value<Iterable<number>>(), 1));
expectType<AsyncIterable<number>>(take(value<number[] & AsyncIterable<number>>(), 1));
// @ts-expect-error: only the brand says so
export const unbranded: AsyncReiterable<number> = value<AsyncGenerator<number>>();
// @ts-expect-error
takeSync(dates, 1);

// Promises are waited for.
expectType<Promise<number[]>>(toArray([Promise.resolve(1), 2]));
expectType<AsyncReiterable<[number, Date]>>(zip([Promise.resolve(1)], dates));
expectType<AsyncReiterable<number | Date>>(chain([Promise.resolve(1)], dates));
expectType<AsyncReiterable<string>>(map([Promise.resolve(1)], (n) => n.toFixed()));
expectType<AsyncReiterable<number>>(map([1], (n) => (n > 0 ? n : Promise.resolve(0))));
expectType<AsyncReiterable<Date>>(flatMap([1], () => value<AsyncGenerator<Date>>()));
expectType<AsyncReiterable<number>>(flatMap([1], async (n) => (n > 0 ? [n] : [])));
expectType<AsyncReiterable<number[]>>(
  batched(
    map(dates, async (date) => date.getTime(), { signal: value<AbortSignal>() }),
    2,
  ),
);
// @ts-expect-error
take(Promise.resolve([1]), 1);
// @ts-expect-error
map([1], String, { concurency: 2 });

// Options.
expectType<AsyncReiterable<string>>(map([1], String, { concurrency: 2, ordered: false }));
expectType<AsyncReiterable<number>>(
  flatMap([1], async (n) => [n], { concurrency: 2, ordered: false, signal: value<AbortSignal>() }),
);
expectType<AsyncIterable<Date[]>>(batched(value<AsyncIterable<Date>>(), 2, { maxWait: 50 }));
// @ts-expect-error
batched([1], 2, { maxWait: "50" });

// A pager that is also a promise of its first page.
type Pager = AsyncIterable<Date> & Promise<{ data: Date[] }>;
expectType<AsyncReiterable<Date>>(reiterable(() => value<Pager>()));
expectType<AsyncReiterable<Date>>(flatMap([1], () => value<Pager>()));
type PagerOfIterablePages = AsyncIterable<Date> & Promise<AsyncIterable<Date> & { data: Date[] }>;
expectType<AsyncReiterable<Date>>(reiterable(() => value<PagerOfIterablePages>()));

// The guard.
export function narrow(any: unknown, plain: AsyncIterable<Date>, either: Date[] | typeof dates) {
  if (isAsyncReiterable(any)) expectType<AsyncReiterable<unknown>>(any);
  if (isAsyncReiterable(plain)) expectType<AsyncReiterable<Date>>(take(plain, 1));
  else expectType<AsyncIterable<Date>>(plain);
  if (isAsyncReiterable(either)) expectType<typeof dates>(either);
  else expectType<Date[]>(either);
}

// Generic code, exported with an inferred type that a consumer's declarations must be able to write.
export function overAny<T, U>(
  pages: AsyncReiterable<T>,
  items: Reiterable<T>,
  stream: AsyncIterable<T>,
  change: (item: T) => Promise<U>,
) {
  expectType<AsyncReiterable<U>>(map(pages, change));
  expectType<AsyncReiterable<T[]>>(batched(items, 2));
  expectType<AsyncIterable<[Awaited<T>, Awaited<T>]>>(zip(pages, stream));
  expectType<Promise<T[]>>(toArray(stream));
  return [chain(pages, items), map(stream, change)] as const;
}

import type {
  AsyncReiterable,
  Collection,
  NonStringIterable,
  Reiterable,
  Sequence,
  SizedIterable,
  Tuple,
} from "collections-abc";
import {
  accumulate,
  alwaysIterable,
  chain,
  combinations,
  count,
  enumerate,
  filter,
  flatMap,
  map,
  merge,
  paginate,
  product,
  range,
  reiterable,
  take,
  tee,
  tuples,
  zip,
  zipLongest,
} from "collections-abc/itertools";
import { expectType } from "tsd";

declare function value<T>(): T;

// What counts as reiterable.
class Countdown {
  *[Symbol.iterator]() {
    yield 1;
  }
}
expectType<Reiterable<number>>(take(new Countdown(), 1));
expectType<Reiterable<number>>(take([1, 2], 1));
expectType<Reiterable<number>>(take(range(3), 1));
expectType<Reiterable<number>>(take(new Float64Array(3), 1));
expectType<Reiterable<number>>(take(value<number[] | Set<number>>(), 1));
expectType<Reiterable<number>>(take(value<Sequence<number>>(), 1));
expectType<Reiterable<number>>(take(value<Collection<number>>(), 1));
expectType<Reiterable<number>>(take(value<SizedIterable<number>>(), 1));
expectType<Reiterable<1 | "a">>(take(value<readonly [1, "a"]>(), 1));
expectType<Reiterable<[string, Date]>>(take(value<Map<string, Date>>(), 1));
expectType<NonStringIterable<number>>(take(value<Iterable<number>>(), 1));
expectType<NonStringIterable<number>>(take(value<number[] | Generator<number>>(), 1));
expectType<NonStringIterable<string>>(take(value<Map<string, Date>>().keys(), 1));
// @ts-expect-error
take(value<string | string[]>(), 1);

// It carries through a pipeline.
expectType<Reiterable<string>>(
  take(
    map(
      filter(count(), (n) => n > 1),
      (n) => n.toFixed(),
    ),
    2,
  ),
);
expectType<NonStringIterable<[number, string]>>(
  enumerate(map(take(value<Generator<number>>(), 2), (n) => n.toFixed())),
);
expectType<Reiterable<[number, string]>>(
  zip(
    count(),
    map([1], (n) => n.toFixed()),
  ),
);

// Rows.
expectType<Reiterable<Tuple<[number, string]>>>(tuples(zip([1], ["a"])));
expectType<Reiterable<Tuple<number[]>>>(tuples(value<(readonly number[])[]>()));
expectType<NonStringIterable<Tuple<[string, Date]>>>(tuples(value<Map<string, Date>>().entries()));
// @ts-expect-error
tuples(["ab"]);
expectType<Reiterable<[]>>(zip());
expectType<Reiterable<[number, string, Date]>>(zip([1], ["a"], [new Date()]));
expectType<Reiterable<number[]>>(zip(...value<number[][]>()));
expectType<Reiterable<number[]>>(zip(...value<number[][]>(), { strict: true }));
expectType<Reiterable<number>>(chain(...value<number[][]>()));
expectType<Reiterable<[number, number]>>(zipLongest([1], [2], { fillValue: 0 }));
expectType<Reiterable<number[]>>(product([1], { repeat: value<number>() }));
expectType<Reiterable<number[]>>(combinations([1], 7));
expectType<Reiterable<[]>>(combinations([1], 0));
expectType<[Reiterable<number>, Reiterable<number>, Reiterable<number>]>(tee([1], 3));
expectType<Reiterable<number>[]>(tee([1], value<number>()));

// One value or many.
expectType<Reiterable<string>>(alwaysIterable(value<string | readonly string[] | undefined>()));
expectType<Reiterable<"a" | "b">>(alwaysIterable(value<"a" | "b" | ("a" | "b")[]>()));
expectType<Reiterable<Date>>(alwaysIterable(value<Date | Set<Date> | null>()));
expectType<Reiterable<string | RegExp>>(
  alwaysIterable(value<string | RegExp | (string | RegExp)[]>()),
);
expectType<Reiterable<Uint8Array>>(alwaysIterable(value<Uint8Array>()));
expectType<Reiterable<Uint8Array>>(alwaysIterable(value<Uint8Array | Uint8Array[]>()));
expectType<NonStringIterable<Date>>(alwaysIterable(value<Date | Iterable<Date>>()));
expectType<NonStringIterable<unknown>>(alwaysIterable(value<unknown>()));

// flatMap.
expectType<Reiterable<number>>(flatMap([1], (n) => (n > 0 ? [n] : [])));
expectType<Reiterable<string>>(flatMap([1], () => value<Generator<string>>()));
// @ts-expect-error
flatMap([1], (n) => n.toFixed());
// @ts-expect-error
flatMap([1], (n) => n);

// merge.
type Line = { time: number };
const [log, logs, tail] = value<[Line[], Line[][], Generator<Line>]>();
expectType<Reiterable<Line>>(merge(log, log, { key: (line) => line.time }));
expectType<Reiterable<Line>>(merge(...logs, { key: (line) => line.time, reverse: true }));
expectType<Reiterable<Line>>(merge(log, log, { compare: (a, b) => a.time - b.time }));
expectType<NonStringIterable<Line>>(merge(log, tail, { key: (line) => line.time }));
expectType<NonStringIterable<Line>>(
  merge(log, tail, { key: (line) => line.time.toFixed(), compare: (a, b) => a.localeCompare(b) }),
);
expectType<Reiterable<Line | Date>>(merge<Line | Date>(log, [new Date()], { key: String }));
expectType<Reiterable<number>>(merge(...value<number[][]>()));
expectType<Reiterable<number>>(merge(...value<number[][]>(), { reverse: true }));
expectType<Reiterable<Date>>(merge([new Date()], [new Date()], { reverse: true }));
expectType<Reiterable<[number, string]>>(merge(zip([1], ["a"]), zip([2], ["b"])));
expectType<NonStringIterable<number>>(merge([1], value<Generator<number>>(), { reverse: true }));
expectType<Reiterable<number>>(merge([1], [2], value<{ key?: (n: number) => number }>()));
expectType<NonStringIterable<number>>(merge([1], value<Iterable<number>>()));
expectType<NonStringIterable<number>>(merge([1], value<Generator<number>>()));
expectType<Reiterable<number>>(merge([1], range(3), new Set([1])));
// @ts-expect-error: a source is not taken for the options
merge([1], new Set(["a"]));
// @ts-expect-error: plain objects have no order
merge(log, log);
// @ts-expect-error
merge(...logs);
// @ts-expect-error
merge(log, tail, { reverse: true });
// @ts-expect-error
merge([1], [2], { revrse: true });
// @ts-expect-error
merge([1], [2], (a: number, b: number) => a - b);
// @ts-expect-error
merge([1], [2], { compare: (a: number, b: number) => a > b });

// Wrong arguments.
expectType<Reiterable<bigint>>(accumulate([1n]));
// @ts-expect-error
accumulate(["a"]);
// @ts-expect-error
count(0n, 1);
// @ts-expect-error
zip([1], { strcit: true });
// @ts-expect-error
reiterable((n: number) => [n], "1");

// paginate.
const byNumber = paginate(
  async (page, init) => {
    expectType<number>(page);
    expectType<AbortSignal | undefined>(init.signal);
    await fetch(`/users?page=${page}`, init);
    return { rows: value<Date[]>(), next: page < 3 && page + 1 };
  },
  { start: 1, stopAt: (row) => row.getTime() > 0, signal: value<AbortSignal>() },
);
expectType<AsyncIterator<Date>>(byNumber[Symbol.asyncIterator]());
expectType<AsyncReiterable<Date[]>>(byNumber.pages());
const byCursor = paginate(async (cursor) => {
  expectType<string | undefined>(cursor);
  return value<{ rows: Date[]; next: string | null }>();
});
expectType<AsyncReiterable<Date[]>>(byCursor.pages());
expectType<AsyncReiterable<number[]>>(
  paginate((page: number = 1) => ({ rows: [page], next: page + 1 })).pages(),
);
// @ts-expect-error: the first cursor would be `undefined`
paginate((page: number) => ({ rows: [page], next: page + 1 }));
// @ts-expect-error
paginate(async () => [1, 2]);

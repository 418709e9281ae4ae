import * as abc from "collections-abc";
import { expectAssignable, expectType } from "tsd";

export function dates(value: Date | readonly Date[]): void {
  if (abc.isIterable(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
  if (abc.isNonStringIterable(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
  if (abc.isReiterable(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
  if (abc.isSized(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
  if (abc.isContainer(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
  if (abc.isSizedIterable(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
  if (abc.isCollection(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
  if (abc.isReversible(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
  if (abc.isSequence(value)) expectType<readonly Date[]>(value);
  else expectType<Date>(value);
}

export function texts(value: string | string[]): void {
  if (abc.isNonStringIterable(value)) expectType<string[]>(value);
  else expectType<string>(value);
  if (abc.isSizedIterable(value)) expectType<string[]>(value);
  else expectType<string>(value);
  if (abc.isCollection(value)) expectType<string[]>(value);
  else expectType<string>(value);
  if (abc.isSequence(value)) expectType<string[]>(value);
  else expectType<string>(value);
  if (abc.isMutableSequence(value)) expectType<string[]>(value);
  else expectType<string>(value);
  if (abc.isAtomicIterable(value)) expectType<string>(value);
  else expectType<string[]>(value);
}

export function unknowns(value: unknown): void {
  if (abc.isIterable(value)) expectType<Iterable<unknown>>(value);
  else expectType<unknown>(value);
  if (abc.isSized(value)) expectType<abc.Sized>(value);
  if (abc.isReiterable(value)) expectType<abc.Reiterable<unknown>>(value);
  if (abc.isCollection(value)) expectType<abc.Collection<unknown>>(value);
  else expectType<unknown>(value);
  if (abc.isSequence(value)) expectType<abc.Sequence<unknown>>(value);
  if (abc.isSetLike(value)) expectType<abc.SetLike<unknown>>(value);
  if (abc.isMapping(value)) expectType<abc.Mapping<unknown, unknown>>(value);
  if (abc.isByteString(value)) expectType<abc.ByteString>(value);
  if (abc.isHashable(value)) expectType<abc.Hashable>(value);
  if (abc.isCallable(value)) expectType<unknown>(value(1, 2));
  if (abc.isAwaitable(value)) expectType<abc.Awaitable<unknown>>(value);
  if (abc.isAsyncIterable(value)) expectType<AsyncIterable<unknown>>(value);
}

type Any = ReturnType<typeof JSON.parse>;

export function anys(value: Any): void {
  if (abc.isSequence(value)) expectType<abc.Sequence<unknown>>(value);
  else expectType<Any>(value);
  if (abc.isCollection(value)) expectType<abc.Collection<unknown>>(value);
  else expectType<Any>(value);
  if (abc.isMapping(value)) expectType<abc.Mapping<unknown, unknown>>(value);
}

export function keepsElementTypes(
  values: Iterable<Date>,
  entries: Iterable<[string, Date]>,
  mixed: Iterable<Date> | string | null,
  anything: object,
): void {
  if (abc.isSequence(values)) expectType<abc.Sequence<Date>>(values);
  else expectType<Iterable<Date>>(values);
  if (abc.isReiterable(values)) expectType<abc.Reiterable<Date>>(values);
  else expectType<Iterable<Date>>(values);
  if (abc.isSized(values)) expectType<Date[]>([...values]);
  if (abc.isMapping(entries)) expectType<abc.Mapping<string, Date>>(entries);
  if (abc.isNonStringIterable(mixed)) expectType<Iterable<Date>>(mixed);
  else expectType<string | null>(mixed);
  if (abc.isSetLike(anything)) expectType<abc.SetLike<unknown>>(anything);
}

export function keepsReadonly(list: readonly Date[], map: ReadonlyMap<string, Date>): void {
  if (abc.isSequence(list)) {
    // @ts-expect-error
    list.push(new Date());
  }
  if (abc.isMutableSequence(list)) expectType<Date | undefined>(list.pop());
  else expectType<readonly Date[]>(list);
  if (abc.isMutableMapping(map)) {
    map.set("now", new Date());
    // @ts-expect-error
    map.set("now", 1);
  }
}

export function kinds(
  value: Date[] | Set<Date> | ReadonlyMap<string, Date> | Generator<Date>,
): void {
  if (abc.isMapping(value)) expectType<ReadonlyMap<string, Date>>(value);
  else if (abc.isSetLike(value)) expectType<Set<Date>>(value);
  else if (abc.isReiterable(value)) expectType<Date[]>(value);
  else expectType<Generator<Date>>(value);
}

export function setsAndMaps(value: ReadonlySet<string> | ReadonlyMap<string, Date>): void {
  if (abc.isSetLike(value)) expectType<ReadonlySet<string>>(value);
  else expectType<ReadonlyMap<string, Date>>(value);
}

export function others(
  lazy: Date | (() => Date),
  pending: Date | Promise<Date>,
  source: Generator<Date, void, string> | AsyncGenerator<Date> | Date[],
): void {
  if (abc.isCallable(lazy)) expectType<() => Date>(lazy);
  else expectType<Date>(lazy);
  if (abc.isAwaitable(pending)) expectType<Promise<Date>>(pending);
  else expectType<Date>(pending);
  if (abc.isGenerator(source)) expectType<Generator<Date, void, string>>(source);
  else if (abc.isAsyncIterator(source)) expectType<AsyncGenerator<Date>>(source);
  else expectType<Date[]>(source);
}

export function generic<T>(
  bare: T,
  values: Iterable<T>,
  maybe: readonly T[] | undefined,
  textOrMany: string | abc.Collection<T>,
): void {
  if (abc.isSequence(bare)) expectType<number>(bare.length);
  if (abc.isCollection(bare)) expectType<number>(abc.len(bare));
  if (abc.isSequence(values)) expectType<T | undefined>(values.at(0));
  if (abc.isReiterable(values)) expectAssignable<abc.Reiterable<T>>(values);
  if (abc.isSequence(maybe)) expectType<readonly T[]>(maybe);
  else expectType<undefined>(maybe);
  if (abc.isCollection(textOrMany)) expectType<T[]>([...textOrMany]);
  else expectType<string>(textOrMany);
}

export function oneOrMany<T extends Date>(value: T | readonly T[]): void {
  if (!abc.isSequence(value)) expectType<T>(value);
}

declare const rows: (Date | Date[] | null)[];
expectType<Date[][]>(rows.filter(abc.isSequence));

// A member of a union that may pass at run time stays in the true branch.
export function keepsKin(
  list: readonly string[] | abc.Deque<string>,
  set: ReadonlySet<string> | abc.OrderedSet<string>,
  map: ReadonlyMap<string, Date> | abc.OrderedDict<string, Date>,
  row: readonly number[] | abc.Hashable,
  numbers: abc.Sequence<number> | Uint8Array,
  source: Iterator<Date> | Date[],
  steps: IterableIterator<Date> | Generator<Date>,
  indexed: ArrayLike<Date> | Set<Date>,
): void {
  if (abc.isMutableSequence(list)) {
    list.push("a");
    // @ts-expect-error: it may be an array
    list.rotate(1);
  } else expectType<readonly string[]>(list);
  // @ts-expect-error: it may be a Set
  if (abc.isMutableSet(set)) set.first();
  // @ts-expect-error: it may be a Map
  if (abc.isMutableMapping(map)) map.first();
  // @ts-expect-error: it may be any mapping with reversed()
  if (abc.isReversible(map)) map.first();
  // @ts-expect-error: it may be any set with reversed()
  if (abc.isReversible(set)) set.first();
  if (abc.isHashable(row)) row.hashCode();
  // @ts-expect-error: it may be a sequence of another class
  if (abc.isByteString(numbers)) numbers.buffer;
  // @ts-expect-error: it may be a generator
  if (abc.isIterable(source)) source.length;
  if (abc.isGenerator(steps)) steps.return(undefined);
  // @ts-expect-error: it may be an array
  if (abc.isIterable(indexed)) indexed.size;
  // @ts-expect-error: it may be an array
  if (abc.isCollection(indexed)) indexed.size;
}

// A type that may fail at run time stays in the false branch.
export function keepsWhatMayFail(
  words: Iterable<string>,
  anything: Iterable<unknown>,
  maybe: Iterable<string> | undefined,
  textOrWords: string | Iterable<string>,
  sized: Iterable<string> & { length: number },
  bare: AsyncIterator<Date>,
): void {
  if (abc.isNonStringIterable(words)) expectType<string[]>([...words]);
  else expectType<Iterable<string>>(words);
  if (!abc.isNonStringIterable(anything)) expectType<Iterable<unknown>>(anything);
  if (!abc.isNonStringIterable(maybe)) expectType<Iterable<string> | undefined>(maybe);
  if (abc.isNonStringIterable(textOrWords)) expectType<string[]>([...textOrWords]);
  else expectType<string>(textOrWords);
  if (!abc.isSizedIterable(sized)) expectType<number>(sized.length);
  if (!abc.isAsyncIterator(bare)) expectType<AsyncIterator<Date>>(bare);
}

// One or many, as it is written with Array.isArray.
export const listOf = [
  <T>(x: T | T[]): T[] => (abc.isSequence(x) ? [...x] : [x]),
  <T>(x: T | T[]): T[] => (abc.isCollection(x) ? [...x] : [x]),
  <T>(x: T | T[]): T[] => (abc.isNonStringIterable(x) ? [...x] : [x]),
  <T>(x: T | T[]): T[] => (abc.isSizedIterable(x) ? [...x] : [x]),
  <T>(x: T | T[]): T[] => (abc.isMutableSequence(x) ? [...x] : [x]),
  <T>(x: T | T[]): T[] => (abc.isIterable(x) ? [...x] : [x]),
  <T>(x: T | T[]): T[] => (abc.isReiterable(x) ? [...x] : [x]),
  <T>(x: T | T[]): T[] => (abc.isSequence(x) ? Array.from(x) : [x]),
  <T>(x: T | readonly T[]): T[] => (abc.isSequence(x) ? [...x] : [x]),
  <T>(x: T | Iterable<T>): T[] => (abc.isNonStringIterable(x) ? [...x] : [x]),
];

export function genericFalseBranch<T>(one: T | Iterable<T>, text: string | Iterable<T>): void {
  if (!abc.isNonStringIterable(one)) expectType<T>(one);
  if (!abc.isNonStringIterable(text)) expectType<string>(text);
}

// Everything is exported with an inferred type, which a consumer's declarations must be able to write.
import type { NonStringIterable, Reiterable, SizedIterable } from "collections-abc";
import * as it from "collections-abc/itertools";
import { expectType } from "tsd";

export function overReiterable<T, U>(
  items: Reiterable<T>,
  sized: SizedIterable<U>,
  change: (item: T) => U,
) {
  expectType<Reiterable<U>>(it.take(it.map(items, change), 1));
  expectType<Reiterable<T | U>>(it.chain(items, sized));
  expectType<Reiterable<[T, U]>>(it.zip(items, sized, { strict: true }));
  expectType<Reiterable<[T, T]>>(it.combinations(items, 2));
  expectType<Reiterable<T>>(it.tee(items)[0]);
  expectType<Reiterable<U>>(it.alwaysIterable(sized));
  return [
    it.groupBy(items, change),
    it.zipLongest(items, sized),
    it.product(items, sized),
  ] as const;
}

export function overAny<T>(items: NonStringIterable<T>, array: readonly T[]) {
  expectType<NonStringIterable<T>>(it.filter(items, Boolean));
  expectType<NonStringIterable<[T, T]>>(it.zip(array, items));
  expectType<Reiterable<T[]>>(it.batched(array, 2));
  expectType<Reiterable<T>>(it.alwaysIterable(array));
  return [it.tee(items), it.permutations(items), it.toReiterable(items)] as const;
}

export function overConstrained<Source extends Reiterable<number>>(source: Source) {
  const doubled = it.map(source, (n) => n * 2);
  expectType<Reiterable<number>>(doubled);
  return doubled;
}

export function oneOrMany<Name extends string>(names: Name | readonly Name[]) {
  const all = it.alwaysIterable(names);
  expectType<Reiterable<Name>>(all);
  return all;
}

export const toList = <T>(x: T | T[]): T[] => [...it.alwaysIterable(x)];
export const toListOrNone = <T>(x?: T | readonly T[] | null): T[] => [...it.alwaysIterable(x)];
export const toRecords = <T extends { id: number }>(x: T | Set<T>): T[] => [
  ...it.alwaysIterable(x),
];
// @ts-expect-error
export const toNumbers = <T>(x: T | T[]): number[] => [...it.alwaysIterable(x)];

export function mergeAny<T>(a: readonly T[], b: NonStringIterable<T>, rank: (item: T) => number) {
  expectType<Reiterable<T>>(it.merge(a, a));
  expectType<Reiterable<T>>(it.merge(a, a, { reverse: true }));
  expectType<NonStringIterable<T>>(it.merge(a, b));
  expectType<NonStringIterable<T>>(it.merge(a, b, { key: rank }));
  return [it.merge(a, b), it.tuples(it.windows(a, 2)), it.unique(b)] as const;
}

// These stop part-way through a conditional or mapped type.
export const choose = <T, Size extends number>(items: T[], size: Size) =>
  it.combinations(items, size);
export const split = <T, Count extends number>(items: T[], count: Count) => it.tee(items, count);
export const power = <T, Times extends number>(items: T[], repeat: Times) =>
  it.product(items, { repeat });
export const many = <Value>(value: Value) => it.alwaysIterable(value);
expectType<Reiterable<[string, string]>>(choose(["a"], 2));

export const digits = it.range(10);
export const rowsOf = <Row>(rows: Row[]) => it.paginate(() => ({ rows }));

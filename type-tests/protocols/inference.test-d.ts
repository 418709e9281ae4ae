import type {
  Collection,
  HasContains,
  HasFreshIterator,
  Hashable,
  HasLength,
  HasSize,
  Mapping,
  MutableMapping,
  MutableSequence,
  MutableSet,
  NonStringIterable,
  Reiterable,
  Reversible,
  Sequence,
  SetLike,
  SizedIterable,
} from "collections-abc";
import { expectAssignable, expectType } from "tsd";

declare function ofNonString<T>(values: NonStringIterable<T>): T;
declare function ofReiterable<T>(values: Reiterable<T>): T;
declare function ofSized<T>(values: SizedIterable<T>): T;
declare function ofCollection<T>(values: Collection<T>): T;
declare function ofSequence<T>(values: Sequence<T>): T;
declare function ofReversible<T>(values: Reversible<T>): T;
declare function ofSet<T>(values: SetLike<T>): T;
declare function ofMapping<K, V>(values: Mapping<K, V>): [K, V];
declare function memberOf<T, Member>(values: Collection<T, Member>): Member;

declare const dates: Date[];
declare const pair: readonly [string, number];
declare const set: ReadonlySet<Date>;
declare const map: ReadonlyMap<string, Date>;
declare const bigints: BigInt64Array;
declare const either: Date[] | Set<Date>;

// T is inferred from arrays, tuples, Sets and typed arrays.
expectType<Date>(ofNonString(dates));
expectType<Date>(ofReiterable(dates));
expectType<Date>(ofSized(dates));
expectType<Date>(ofCollection(dates));
expectType<Date>(ofSequence(dates));
expectType<Date>(ofReversible(dates));
expectType<string | number>(ofReiterable(pair));
expectType<string | number>(ofSized(pair));
expectType<string | number>(ofCollection(pair));
expectType<string | number>(ofSequence(pair));
expectType<Date>(ofReiterable(set));
expectType<Date>(ofSized(set));
expectType<Date>(ofCollection(set));
expectType<Date>(ofSet(set));
expectType<bigint>(ofSized(bigints));
expectType<bigint>(ofCollection(bigints));
expectType<bigint>(ofSequence(bigints));
expectType<string>(ofReiterable("text"));
expectType<[string, Date]>(ofSized(map));
expectType<[string, Date]>(ofMapping(map));
expectType<string>(memberOf(map));

// Calls on unions.
expectType<Date>(ofCollection(either));
expectType<Date>(ofSized(either));
declare const textOrTexts: string | string[];
// @ts-expect-error
ofCollection(textOrTexts);
// @ts-expect-error: a Map is asked about keys, not entries
ofCollection(map);
// @ts-expect-error: a Map iterates entries, not its keys
ofSet(map);

// Inside generic functions, each protocol is the ones above it.
export function widen<T, Items extends readonly T[]>(
  items: Items,
  sequence: MutableSequence<T>,
  members: MutableSet<T>,
  mapping: MutableMapping<T, Date>,
  collection: Collection<T>,
  once: Iterable<T>,
): void {
  expectAssignable<Sequence<T>>(items);
  expectAssignable<Collection<T>>(items);
  expectAssignable<Collection<T>>(sequence);
  expectAssignable<Reversible<T>>(sequence);
  expectAssignable<Collection<T>>(members);
  expectAssignable<Collection<[T, Date], T>>(mapping);
  expectType<T>(ofSized(collection));
  expectType<T>(ofReiterable(collection));
  expectType<T>(ofNonString(collection));
  expectType<T[]>([...collection]);
  expectType<T>(ofNonString(once));
  // @ts-expect-error
  ofReiterable(once);
}

// `implements` works on the interfaces, and on the arms of the unions.
export declare class Ring implements HasSize, HasContains<number>, HasFreshIterator<number> {
  size: number;
  contains(value: number): boolean;
  [Symbol.iterator](): Generator<number>;
}
expectType<number>(ofCollection(new Ring()));

export declare class Column implements MutableSequence<Date>, HasLength, Hashable {
  length: number;
  at(index: number): Date | undefined;
  includes(value: Date): boolean;
  push(...items: Date[]): number;
  pop(): Date | undefined;
  splice(start: number, count?: number, ...items: Date[]): Date[];
  hashCode(): number;
  equals(other: unknown): boolean;
  [Symbol.iterator](): Iterator<Date>;
}
export class Flags extends Set<string> implements MutableSet<string> {}
export class Index extends Map<string, Date> implements MutableMapping<string, Date> {}
// @ts-expect-error
export class NotASequence extends Set<string> implements Sequence<string> {}

import * as abc from "collections-abc";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

export declare class Pages extends abc.MapBase<URL, string> {
  readonly size: number;
  has(url: URL): boolean;
  get(url: URL): string | undefined;
  set(url: URL, text: string): this;
  delete(url: URL): boolean;
  clear(): void;
  protected iterateEntries(): Iterable<[URL, string]>;
}
export declare class Tags extends abc.mixin(EventTarget, abc.SetBase)<string> {
  readonly size: number;
  has(tag: string): boolean;
  add(tag: string): this;
  delete(tag: string): boolean;
  clear(): void;
  protected iterate(): Iterable<string>;
}
declare const readonlyMap: abc.ReadonlyMapBase<URL, string>;
declare const readonlySet: abc.ReadonlySetBase<string>;

export const map: Map<URL, string> = new Pages();
export const set: Set<string> = new Tags();
export const views: [ReadonlyMap<URL, string>, ReadonlySet<string>] = [readonlyMap, readonlySet];
expectAssignable<abc.MutableMapping<URL, string>>(new Pages());
expectAssignable<abc.MutableSet<string>>(new Tags());
expectNotAssignable<Map<URL, string>>(readonlyMap);
expectType<Set<string | number>>(readonlySet.union(new Set([1])));
// @ts-expect-error: its primitives are missing
export class Empty extends abc.mixin(EventTarget, abc.ReadonlyMapBase)<URL, string> {}

const lower = (word: string) => word.toLowerCase();
expectType<abc.KeyedSet<string>>(new abc.KeyedSet(lower));
expectType<abc.KeyedSet<Date>>(new abc.KeyedSet((day) => day.getTime(), [new Date()]));
expectType<abc.KeyedDict<string, number>>(new abc.KeyedDict(lower, { a: 1 }));
expectType<abc.KeyedDict<Date, number>>(
  new abc.KeyedDict((day) => day.getTime(), [[new Date(), 1]]),
);
export const keyedSet: Set<string> = new abc.KeyedSet(lower);
export const keyedMap: Map<string, number> = new abc.KeyedDict<string, number>(lower);
// @ts-expect-error: a string is one value
new abc.KeyedSet(lower, "ab");

export class Plain extends abc.OrderedSet<string> {
  readonly [abc.STORED_KEY] = false;
}
expectType<abc.Reiterable<[string, number]>>(
  abc.reversed(new abc.MappingProxy(new abc.OrderedDict({ a: 1 }))),
);

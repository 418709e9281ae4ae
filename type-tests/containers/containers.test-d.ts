// Values are exported, so that the compiler check also proves that a consumer with
// `declaration: true` can name every type that it infers.
import {
  ChainMap,
  type Collection,
  Counter,
  DefaultDict,
  Deque,
  type MutableMapping,
  type MutableSequence,
  type MutableSet,
  OrderedDict,
  OrderedSet,
  type Reiterable,
  type Reversible,
  reversed,
  SortedDict,
  type Tuple,
  tuple,
} from "collections-abc";
import { expectAssignable, expectType } from "tsd";

export const deque = new Deque([1, 2], { maxLength: 2 });
expectType<Deque<number>>(deque);
expectType<number | undefined>(deque.shift());
expectType<number | undefined>(deque.maxLength);
expectType<Reiterable<number>>(deque.reversed());
expectAssignable<MutableSequence<number>>(deque);
expectAssignable<Collection<number>>(deque);
export const empty: Deque<string> = new Deque();
// @ts-expect-error: a string is one value
new Deque("abc");
// @ts-expect-error: a string is one value
empty.extendLeft("abc");
// @ts-expect-error: Python's spelling
new Deque([], { maxlen: 1 });

export const dict = new OrderedDict([["a", 1]]);
export const fromObject = new OrderedDict({ a: 1, b: 2 });
expectType<OrderedDict<string, number>>(dict);
expectType<OrderedDict<string, number>>(fromObject);
expectType<OrderedDict<number, string>>(new OrderedDict(new Map([[1, "a"]])));
expectType<OrderedDict<number, undefined>>(OrderedDict.fromKeys([1]));
expectType<OrderedDict<string, boolean>>(OrderedDict.fromKeys(["a"], Boolean(1)));
expectType<[string, number] | undefined>(dict.first());
expectType<[string, number]>(dict.popItem({ last: false }));
expectType<OrderedDict<string, number>>(dict.slice(1));
export const byId: OrderedDict<number, Date> = new OrderedDict();
export const ofUnion = new OrderedDict<"a" | "b", number>({ a: 1 });
export const generic = <K, V>(entries: [K, V][]) => new OrderedDict(entries);
export const genericEmpty = <K, V>(): OrderedDict<K, V> => new OrderedDict();
interface Settings {
  port: number;
  retries: number;
}
declare const settings: Settings;
expectType<OrderedDict<string, number>>(new OrderedDict({ ...settings }));
// @ts-expect-error: the keys of an object are strings
new OrderedDict<number, number>({ a: 1 });
// @ts-expect-error: not one of the keys
new OrderedDict<"a", number>({ z: 1 });
// @ts-expect-error: not a number
new OrderedDict<string, number>({ a: "1" });
// @ts-expect-error: not entries
new OrderedDict(["ab"]);
// @ts-expect-error: a string is one value
new OrderedDict("ab");
// @ts-expect-error: Python's positional argument
dict.popItem(false);

export const set = new OrderedSet(["a"]);
expectType<OrderedSet<string>>(set.or(["b"]));
expectType<string | undefined>(set.last());
expectAssignable<ReadonlySet<string>>(set);
expectAssignable<MutableSet<string>>(set);
expectAssignable<Reversible<string>>(set);

export const groups = new DefaultDict((): number[] => []);
expectType<DefaultDict<string, number[]>>(groups);
expectType<number[]>(groups.getItem("a"));
expectType<number[] | undefined>(groups.get("a"));
expectType<DefaultDict<number, string>>(new DefaultDict((n: number) => n.toFixed()));
expectType<DefaultDict<string, number>>(new DefaultDict(() => 0, { a: 1 }));
export const declared: DefaultDict<number, Set<string>> = new DefaultDict(() => new Set());
// @ts-expect-error: a value is no factory
new DefaultDict([]);

export const counter = new Counter(["a"]);
expectType<Counter<string>>(counter);
expectType<Counter<string>>(new Counter({ a: 1 }));
expectType<Counter<number>>(new Counter(new Map([[1, 2]])));
expectType<Counter<number>>(new Counter(new Set([1])));
expectType<Counter<number>>(new Counter(new Counter([1])));
expectType<Counter<number>>(Counter.fromEntries([[1, 2]]));
expectType<Counter<Tuple<[string, number]>>>(new Counter([tuple("a", 1)]));
expectType<[string, number][]>(counter.mostCommon(1));
expectType<Counter<string>>(counter.plus(dict));
expectType<Reiterable<string>>(counter.elements());
counter.update(["a"]);
counter.update({ a: 1 });
counter.subtract(counter);
// @ts-expect-error: a string is one value
new Counter("abc");
// @ts-expect-error: a string is one value
counter.update("abc");
// @ts-expect-error: these would be counted as items
counter.update([["a", 1]]);
// @ts-expect-error: these are no counts
new Counter(new Map([["a", "b"]]));

declare const readonlyMap: ReadonlyMap<string, number>;
export const chain = new ChainMap([dict, readonlyMap]);
expectType<ChainMap<string, number>>(chain);
expectType<ChainMap<string, number>>(chain.newChild().parents);
expectType<ChainMap<string, number>>(new ChainMap([{ a: 1 }]).newChild({ b: 2 }));
declare const env: { [name: string]: string | undefined };
expectType<ChainMap<string, string | undefined>>(
  new ChainMap([new Map<string, string>(), env, { port: "80" }]),
);
// @ts-expect-error: a set is not a layer
new ChainMap([new Set(["a"])]);

export const sorted = new SortedDict([[1, "a"]], { compare: (a, b) => b - a });
expectType<SortedDict<number, string>>(sorted);
expectType<[number, string] | undefined>(sorted.floor(1));
expectType<[number, string][]>([...sorted.range(1, 2)]);
expectType<Reiterable<[number, string]>>(reversed(sorted.range(1)));
expectAssignable<Reiterable<[number, string]>>(sorted.range());
// @ts-expect-error: a comparison is a number
new SortedDict([[1, "a"]], { compare: (a, b) => a > b });

export const mappings = [dict, counter, chain, new SortedDict(dict), new DefaultDict(() => 0)];
expectAssignable<ReadonlyMap<string, number>[]>(mappings);
expectAssignable<MutableMapping<string, number>[]>(mappings);
export const results = [sorted.range(), dict.keysView().reversed(), dict.values(), set.keys()];

export class Cache<K, V> extends OrderedDict<K, V> {
  override set(key: K, value: V) {
    return super.set(key, value);
  }
}
expectType<Cache<string, number>>(new Cache([["a", 1]]).copy());

// The mutable containers go wherever a Map or a Set is asked for.
expectAssignable<Map<string, number>[]>(mappings);
expectAssignable<Set<string>>(set);

// A subclass may still have a tag of its own, as a field or as a getter.
export class Named extends OrderedSet<string> {
  override readonly [Symbol.toStringTag] = "Named";
}
export class Titled extends Counter {
  override get [Symbol.toStringTag]() {
    return "Titled";
  }
}

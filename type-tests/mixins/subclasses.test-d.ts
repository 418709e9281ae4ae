// Everything here is exported, so that the compiler check also proves that a consumer with
// `declaration: true` can name every type that its subclasses infer.
import * as abc from "collections-abc";
import { expectAssignable, expectType } from "tsd";

export class Bag<T> extends abc.AbstractCollection<T> {
  size = 0;
  protected *iterate(): Generator<T> {}
}

export class List<T> extends abc.AbstractMutableSequence<T> {
  private items: T[] = [];
  get length() {
    return this.items.length;
  }
  protected getItem(index: number) {
    return this.items[index] as T;
  }
  protected setItem() {}
  protected deleteItem() {}
  protected insertItem() {}
  backwards() {
    return this.reversed();
  }
}

export class Members<T> extends abc.AbstractMutableSet<T> {
  private members = new Set<T>();
  size = 0;
  has(value: T) {
    return this.members.has(value);
  }
  add() {
    return this;
  }
  delete() {
    return true;
  }
  protected iterate() {
    return this.members;
  }
  hashCode() {
    return this.contentHash();
  }
  override keys() {
    return super.keys();
  }
}

export class Table<K, V> extends abc.AbstractMutableMapping<K, V> {
  private map = new Map<K, V>();
  size = 0;
  has(key: K) {
    return this.map.has(key);
  }
  get(key: K) {
    return this.map.get(key);
  }
  set() {
    return this;
  }
  delete() {
    return true;
  }
  protected iterate() {
    return this.map.keys();
  }
  override entries() {
    return super.entries();
  }
}

export class OrderedTable<K, V> extends Table<K, V> {
  reversed() {
    return [...this].reverse();
  }
}

export class Ticks extends abc.AbstractIterator<number> {
  next(): IteratorResult<number> {
    return { value: 1 };
  }
}

export declare class Echo extends abc.AbstractGenerator<string, number, Date> {
  next(sent?: Date): IteratorResult<string, number>;
  throw(error: unknown): never;
}

export declare class AsyncTicks extends abc.AbstractAsyncIterator<number> {
  next(): Promise<IteratorResult<number>>;
}

export declare class AsyncEcho extends abc.AbstractAsyncGenerator<string> {
  next(): Promise<IteratorResult<string, void>>;
  throw(error: unknown): Promise<never>;
}

// @ts-expect-error: the primitives are missing
export class Unfinished extends abc.AbstractSequence<number> {}

export const list = new List<Date>();
export const members = new Members<string>();
export const table = new Table<string, Date>();
export const ordered = new OrderedTable<string, Date>();
export const views = [
  table.keysView(),
  ordered.keysView(),
  ordered.valuesView(),
  ordered.itemsView(),
] as const;
export const atomics = abc.defaultAtomics.with(Float64Array).without(Uint8Array);
export const leaves = <T>(value: T) => abc.flatten(value);
export const wrapped = <T>(values: Set<T>[]) => abc.flattenToArray(values);
export const narrowed = (value: unknown) => (abc.isCollection(value) ? value : undefined);

expectAssignable<abc.Collection<Date>>(new Bag<Date>());
expectAssignable<abc.MutableSequence<Date>>(list);
expectAssignable<abc.MutableSet<string>>(members);
expectAssignable<abc.Hashable>(members);
expectAssignable<abc.MutableMapping<string, Date>>(table);
expectAssignable<abc.Reversible<[string, Date]>>(ordered);
expectAssignable<ReadonlySet<string>>(members);
expectAssignable<ReadonlySet<string>>(table.keysView());
expectAssignable<ReadonlyMap<string, Date>>(table);
expectAssignable<abc.AbstractMutableMapping<unknown, unknown>>(table);
expectAssignable<IterableIterator<number>>(new Ticks());
expectAssignable<ReturnType<Set<number>["values"]>>(new Ticks());
expectAssignable<Generator<string, number, Date>>(new Echo());
expectAssignable<AsyncIterableIterator<number>>(new AsyncTicks());
expectAssignable<AsyncGenerator<string, void, unknown>>(new AsyncEcho());
// @ts-expect-error
expectAssignable<abc.Reiterable<number>>(new Ticks());
// @ts-expect-error
expectAssignable<abc.SetLike<unknown>>(table);

expectType<Date | undefined>(list.at(-1));
expectType<Date>(list.removeAt(0));
expectType<Date[]>(list.splice(0, 1));
expectType<List<Date>>(list.reverse());
// @ts-expect-error: the primitives are protected
list.getItem(0);

expectType<Members<string>>(members.and([1]).or(["a"]).sub(["b"]).xor(members));
expectType<Set<string | number>>(members.union(new Set([1])));
expectType<Set<string>>(members.difference(table));
// @ts-expect-error
members.update("abc");
// @ts-expect-error
members.or("abc");
// @ts-expect-error
members.union(["a"]);

expectType<Date>(table.getItem("a"));
expectType<Date>(table.pop("a"));
expectType<Date | null>(table.pop("a", null));
expectType<[string, Date]>(table.popItem());
expectType<abc.KeysView<string>>(table.keysView());
expectType<abc.Reiterable<string>>(ordered.keysView().reversed());
expectType<abc.Reiterable<Date>>(abc.reversed(ordered.valuesView()));
expectType<abc.Reiterable<[string, Date]>>(abc.reversed(abc.itemsView(ordered)));
table.update({ now: new Date() });
table.update([["now", new Date()]]);
table.update(new Map<string, Date>());
table.update(table);
// @ts-expect-error
table.update("ab");
// @ts-expect-error
table.update({ now: 1 });
// @ts-expect-error
table.update(new Map<string, number>());
// @ts-expect-error: a plain object has no number keys
new Table<number, Date>().update({ now: new Date() });
// @ts-expect-error
new Table<"a" | "b", number>().update({ c: 1 });
// @ts-expect-error
new Table<string, unknown>().update(5);

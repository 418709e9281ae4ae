// Everything here is exported, so that the compiler check also proves that a mixed class compiles
// with `declaration: true`.
import * as abc from "collections-abc";
import { expectAssignable, expectType } from "tsd";

export class Model {
  constructor(readonly id: number) {}
  protected touch() {}
}

export class Store<V> extends abc.mixin(Model, abc.AbstractMutableMapping)<string, V> {
  private readonly map = new Map<string, V>();
  get size() {
    return this.map.size;
  }
  has(key: string) {
    return this.map.has(key);
  }
  get(key: string) {
    return this.map.get(key);
  }
  set(key: string, value: V) {
    this.map.set(key, value);
    this.touch();
    return this;
  }
  delete(key: string) {
    return this.map.delete(key);
  }
  protected iterate() {
    return this.map.keys();
  }
}

export const store = new Store<Date>(7);
expectType<number>(store.id);
expectType<Date>(store.getItem("a"));
expectType<Store<Date>>(store.set("a", new Date()));
expectAssignable<Model>(store);
expectAssignable<abc.MutableMapping<string, Date>>(store);
expectAssignable<ReadonlyMap<string, Date>>(store);
// @ts-expect-error: Model's constructor takes an id
new Store();

export class Flags extends abc.mixin(EventTarget, abc.AbstractSet)<string> {
  readonly size = 0;
  has() {
    return false;
  }
  protected iterate() {
    return [];
  }
}
expectType<Flags>(new Flags().or(["a"]));

// Each base keeps its check for missing primitives.
// @ts-expect-error
export class A extends abc.mixin(Model, abc.AbstractCollection)<Date> {}
// @ts-expect-error
export class B extends abc.mixin(Model, abc.AbstractSequence)<Date> {}
// @ts-expect-error
export class C extends abc.mixin(Model, abc.AbstractMutableSequence)<Date> {
  length = 0;
  protected getItem() {
    return new Date();
  }
}
// @ts-expect-error
export class D extends abc.mixin(Model, abc.AbstractSet)<Date> {}
// @ts-expect-error
export class E extends abc.mixin(Model, abc.AbstractMutableSet)<Date> {}
// @ts-expect-error
export class F extends abc.mixin(Model, abc.AbstractMapping)<Date, Date> {}
// @ts-expect-error
export class G extends abc.mixin(Model, abc.AbstractMutableMapping)<Date, Date> {}
// @ts-expect-error: not a collection base
abc.mixin(Model, abc.AbstractIterator);

export declare class Shelf implements abc.CollectionShape<[string, Date], string> {
  size: number;
  contains(title: string): boolean;
  [Symbol.iterator](): Iterator<[string, Date]>;
}
expectAssignable<abc.Collection<[string, Date], string>>(new Shelf());
export const widen = <T>(shape: abc.CollectionShape<T>): abc.Collection<T> => shape;
// @ts-expect-error: it cannot be searched
export declare class Pile implements abc.CollectionShape<Date> {
  size: number;
  [Symbol.iterator](): Iterator<Date>;
}

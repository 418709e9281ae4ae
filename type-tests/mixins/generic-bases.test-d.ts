// The forms of `mixin` that docs/writing-a-collection.md shows for a generic base. They are exported,
// so that the compiler check also proves that they compile with `declaration: true`.
import * as abc from "collections-abc";
import { expectAssignable, expectType } from "tsd";

export class Prices extends abc.mixin(Map<string, number>, abc.AbstractMutableMapping)<
  string,
  number
> {
  protected iterate() {
    return this.keys();
  }
}
expectType<number>(new Prices([["tea", 3]]).getItem("tea"));
// @ts-expect-error: a price is a number
new Prices().set("tea", "3");

export class Dict<K, V> extends abc.mixin(Map, abc.AbstractMutableMapping)<K, V, typeof Map<K, V>> {
  protected iterate() {
    return this.keys();
  }
}
export const dict = new Dict<string, Date>([["now", new Date()]]);
expectType<Date | undefined>(dict.get("now"));
expectType<Date>(dict.pop("now"));
expectAssignable<Map<string, Date>>(dict);
// @ts-expect-error: a value is a Date
dict.set("now", 0);
// @ts-expect-error: so is a value that the constructor gets
new Dict<string, Date>([["now", 0]]);

export class Bag<T> extends abc.mixin(Set, abc.AbstractMutableSet)<T, typeof Set<T>> {
  protected iterate() {
    return this.values();
  }
}
expectType<Date>(new Bag<Date>().pop());
// @ts-expect-error: a member is a Date
new Bag<Date>().add(0);

export declare class Emitter<Events extends Record<keyof Events, unknown[]>> {
  on<Name extends keyof Events>(name: Name, listener: (...args: Events[Name]) => void): this;
  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): boolean;
}

export type EmitterClass<T> = new () => Emitter<{ add: [T] }>;

// biome-ignore lint/suspicious/noExplicitAny: the last type argument narrows it
export class Inbox<T> extends abc.mixin<EmitterClass<any>>(Emitter, abc.AbstractCollection)<
  T,
  EmitterClass<T>
> {
  readonly size = 0;
  add(item: T) {
    this.emit("add", item);
    // @ts-expect-error: the event carries a T
    this.emit("add", 0);
  }
  protected iterate(): T[] {
    return [];
  }
}
new Inbox<Date>().on("add", (item) => expectType<Date>(item));
// @ts-expect-error: there is no such event
new Inbox<Date>().on("remove", () => {});

class Events extends Emitter<{ add: [string] }> {}

export class Names extends abc.mixin(Events, abc.ReadonlySetBase)<string> {
  readonly size = 0;
  has() {
    return false;
  }
  protected iterate() {
    return [];
  }
}
new Names().on("add", (name) => expectType<string>(name));
// @ts-expect-error: the event carries a string
new Names().emit("add", 0);

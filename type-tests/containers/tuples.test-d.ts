import {
  type Hashable,
  type MutableSequence,
  namedtuple,
  OrderedDict,
  type Sequence,
  type Tuple,
  tuple,
} from "collections-abc";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

export const pair = tuple("a", 1);
export const [text, number] = pair;
expectType<Tuple<[string, number]>>(pair);
expectType<string>(text);
expectType<number>(number);
expectType<2>(pair.length);
expectAssignable<Hashable>(pair);
expectAssignable<Tuple>(pair);
expectAssignable<Sequence<string | number>>(pair);
expectAssignable<readonly [string, number]>(pair);
expectNotAssignable<MutableSequence<string | number>>(pair);
expectType<OrderedDict<string, number>>(new OrderedDict([pair]));
// @ts-expect-error: frozen
pair[0] = "b";
// @ts-expect-error: an array would be a key by identity
new OrderedDict([[pair, 0]]).get(["a", 1]);

export const Person = namedtuple<{ name: string; age: number; admin: boolean }>()(
  "Person",
  ["name", "age", "admin"],
  { defaults: { admin: false } },
);
export const ada = new Person("Ada", 36);
export const [name, age, admin] = ada;
expectType<string>(name);
expectType<number>(age);
expectType<boolean>(admin);
expectType<number>(ada.age);
expectType<readonly ["name", "age", "admin"]>(Person.fields);
expectType<boolean>(Person.defaults.admin);
expectType<{ name: string; age: number; admin: boolean }>(ada.asObject());
expectType<typeof ada>(ada.replace({ age: 37 }));
expectType<typeof ada>(Person.make(["Ada", 36, true]));
expectType<typeof ada>(Person.make({ name: "Ada", age: 36 }));
expectType<(typeof ada)[]>([{ name: "Ada", age: 36 }].map(Person.make));
expectAssignable<Tuple<[string, number, boolean]>>(ada);
new Person("Ada", 36, true);
// @ts-expect-error: age has no default
new Person("Ada");
// @ts-expect-error: out of order
new Person(36, "Ada");
// @ts-expect-error: out of order
Person.make([36, "Ada", true]);
// @ts-expect-error: age has no default
Person.make({ name: "Ada" });
// @ts-expect-error: no such field
ada.replace({ height: 1 });
// @ts-expect-error: frozen
ada.age = 37;

export const Point = namedtuple<{ x: number; y: number }>()("Point", ["x", "y"]);
export class Vector extends Point {
  get norm() {
    return Math.hypot(this.x, this.y);
  }
}
expectType<Vector>(Vector.make([3, 4]).replace({ x: 0 }));
Point.make("3,4".split(",").map(Number));
Point.make(new Set([3, 4]));
Point.make(JSON.parse("[3,4]"));
// @ts-expect-error: y has no default
new Point(1);
// @ts-expect-error: y is left out
namedtuple<{ x: number; y: number }>()("Point", ["x"]);
// @ts-expect-error: a default of the wrong type
namedtuple<{ x: number }>()("Point", ["x"], { defaults: { x: "0" } });
// @ts-expect-error: a tuple has a length of its own
namedtuple<{ length: number }>()("Line", ["length"]);
// @ts-expect-error: it would be taken for the length
namedtuple<{ size: number }>()("File", ["size"]);

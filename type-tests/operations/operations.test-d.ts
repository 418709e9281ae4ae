import {
  contains,
  count,
  type ItemsView,
  index,
  itemsView,
  type KeysView,
  keysView,
  len,
  type Reiterable,
  reversed,
  type ValuesView,
  valuesView,
} from "collections-abc";
import { expectType } from "tsd";

declare const map: Map<string, Date>;
declare const either: string[] | Set<string> | Map<string, Date>;
declare const generator: Generator<number>;
declare const endless: Reiterable<number>;
declare const role: string;

expectType<number>(len(either));
expectType<number>(len("text"));
// @ts-expect-error
len(generator);
// @ts-expect-error
len(() => []);

expectType<boolean>(contains(map, "a"));
expectType<boolean>(contains(either, "a"));
expectType<boolean>(contains("text", "ex"));
expectType<boolean>(contains(endless, 1));
expectType<boolean>(contains(["admin", "guest"] as const, role));
// @ts-expect-error: a mapping is asked about keys
contains(map, ["a", new Date()]);
// @ts-expect-error
contains([1], "a");
// @ts-expect-error
contains(generator, 1);

expectType<number>(index([1], 1, 0, -1));
expectType<number>(count(new Set([1]), 1));
// @ts-expect-error
index("text", "t");
// @ts-expect-error
count("text", "t");
// @ts-expect-error
count(generator, 1);

expectType<Reiterable<number>>(reversed(new Float64Array(1)));
// @ts-expect-error
reversed(new Set([1]));
// @ts-expect-error
reversed("text");

expectType<KeysView<string>>(keysView(map));
expectType<ValuesView<Date>>(valuesView(map));
expectType<ItemsView<string, Date>>(itemsView(map));
expectType<Set<string>>(keysView(map).and(["a"]));
expectType<Set<string | number>>(keysView(map).or([1]));
// @ts-expect-error
keysView(map).sub("a");
// @ts-expect-error: a Map cannot be reversed, so its views cannot
reversed(keysView(map));
// @ts-expect-error
keysView({ a: 1 });

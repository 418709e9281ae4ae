import {
  type ATOMIC,
  defaultAtomics,
  type Flattened,
  type FlattenOptions,
  flatten,
  flattenToArray,
  type NonStringIterable,
  type Reiterable,
} from "collections-abc";
import { expectType } from "tsd";
import type { Polygon } from "../protocols/table.js";

declare function value<T>(): T;
type Any = ReturnType<typeof JSON.parse>;

// Leaves.
expectType<string>(value<Flattened<string[][]>>());
expectType<number>(value<Flattened<number>>());
expectType<"a" | 1 | Date>(value<Flattened<readonly ["a", [1, Set<Date>]]>>());
expectType<number | null | Uint8Array>(value<Flattened<(Float64Array | Uint8Array | null)[]>>());
expectType<Date | boolean>(value<Flattened<Date[] | Generator<boolean[]>>>());
expectType<unknown>(value<Flattened<unknown[]>>());
expectType<Any>(value<Flattened<Any[][]>>());
expectType<never>(value<Flattened<[]>>());

// Recursive types.
type Tree = number | readonly Tree[];
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Folder extends Iterable<Folder | File> {}
type Ping = (string | Pong)[];
type Pong = Set<Date | Ping>;
type Growing<T> = T | Growing<{ inner: T }>[];
expectType<number>(value<Flattened<Tree>>());
expectType<Exclude<Json, Json[]>>(value<Flattened<Json>>());
expectType<File>(value<Flattened<Folder>>());
expectType<string | Date>(value<Flattened<Ping>>());
expectType<unknown>(value<Flattened<Growing<1>>>());

// Depth, as for Array.prototype.flat.
declare const cube: number[][][];
expectType<number[][][]>(flattenToArray(cube, { depth: 0 }));
expectType<number[][][]>(flattenToArray(cube, { depth: -1 }));
expectType<number[][]>(flattenToArray(cube, { depth: 1 }));
expectType<number[]>(flattenToArray(cube, { depth: 2 }));
expectType<number[]>(flattenToArray(cube, { depth: 9 }));
expectType<number[]>(flattenToArray(cube, { depth: 100 }));
expectType<(number | number[] | number[][])[]>(flattenToArray(cube, { depth: value<number>() }));
expectType<(number | number[] | number[][] | typeof cube)[]>(
  flattenToArray(cube, value<FlattenOptions>()),
);
expectType<Tree>(value<Flattened<Tree[], { depth: 3 }>>());

// Mappings.
declare const maps: Map<Set<string>, Date[]>[];
expectType<[Set<string>, Date[]][]>(flattenToArray(maps));
expectType<string[]>(flattenToArray(maps, { mappings: "keys" }));
expectType<Date[]>(flattenToArray(maps, { mappings: "values" }));
expectType<Date[][]>(flattenToArray(maps, { mappings: "values", depth: 1 }));
expectType<typeof maps>(flattenToArray(maps, { mappings: "atomic" }));
expectType<typeof maps>(flattenToArray(maps, { depth: 0 }));
// @ts-expect-error
flatten(maps, { mappings: "items" });
// @ts-expect-error
flatten(maps, 1);

// Brands, global registrations and scoped registries.
type Word = string[] & { [ATOMIC]: true };
declare const mixed: (Float64Array | Uint8Array | Word | Polygon)[];
expectType<(number | Uint8Array | Word | Polygon)[]>(flattenToArray(mixed));
expectType<(number | Uint8Array | Word | string)[]>(
  flattenToArray(mixed, { atomics: defaultAtomics }),
);
const vectors = defaultAtomics.with(Float64Array).without(Uint8Array);
expectType<(Float64Array | number | Word | string)[]>(flattenToArray(mixed, { atomics: vectors }));
expectType<number[]>(
  flattenToArray([new Float64Array(1)], { atomics: vectors.without(Float64Array) }),
);
type Point = [x: number, y: number];
const points = defaultAtomics.with((item: unknown): item is Point => Array.isArray(item));
expectType<Point[]>(flattenToArray(value<Set<Point>[]>(), { atomics: points }));
const unsure = defaultAtomics.with((item) => Array.isArray(item));
expectType<(Date[] | Date)[]>(flattenToArray(value<Date[]>(), { atomics: unsure }));
expectType<string[]>(flattenToArray(["a"], { atomics: defaultAtomics.without(Set) }));

// The result is Reiterable when the root is.
expectType<Reiterable<number>>(flatten(cube));
expectType<Reiterable<number>>(flatten(value<Tree>()));
expectType<Reiterable<string>>(flatten(value<string>()));
expectType<NonStringIterable<number>>(flatten(cube.values()));
expectType<NonStringIterable<number>>(flatten(value<Iterable<number> | number[]>()));
expectType<NonStringIterable<unknown>>(flatten(value<unknown>()));

import type { AtomicIterable, Text } from "../protocols/atomic-iterable.js";
import type { ATOMIC } from "../protocols/brands.js";
import type { ByteString } from "../protocols/byte-string.js";
import type { Mapping } from "../protocols/mapping.js";
import type { AtomicRegistry } from "./atomic-registry.js";
import type { FlattenOptions } from "./options.js";

/**
 * The type of the leaves that `flatten` finds in a `T`, which may be recursive. `SoFar` is
 * internal: leave it out.
 *
 * @example
 * type Tree = number | readonly Tree[];
 * const leaf: Flattened<[Tree, Set<string>]> = "a string or a number";
 * const row: Flattened<number[][][], { depth: 1 }> = [1, 2];
 */
// It goes down one level at a time, and `T` is the union of the types on the current level. The
// recursion must be in this exported type. In generic code it stays unresolved, and if a user's
// declaration file cannot name it, the compiler writes it out until it runs out of memory.
export type Flattened<
  T,
  Options extends FlattenOptions = Record<never, never>,
  SoFar extends Progress = { found: never; seen: never; steps: [] },
> = [T] extends [never]
  ? SoFar["found"]
  : SoFar["steps"]["length"] extends Depth<Options>
    ? SoFar["found"] | Leaves<T, Options> | Children<T, Options>
    : SoFar["steps"]["length"] extends 64
      ? unknown
      : Flattened<
          Depth<Options> extends number
            ? Children<T, Options>
            : Unseen<Children<T, Options>, SoFar["seen"] | T>,
          Options,
          {
            found:
              | SoFar["found"]
              | Leaves<T, Options>
              | (Depth<Options> extends "unknown" ? Children<T, Options> : never);
            seen: SoFar["seen"] | T;
            steps: [...SoFar["steps"], unknown];
          }
        >;

/** The leaves found, the types opened (a recursive one is opened once), and the levels so far. */
type Progress = { found: unknown; seen: unknown; steps: unknown[] };

/** What an option may be, with `Default` for where it may be absent. */
type Option<Options, Name extends keyof FlattenOptions, Default> = Options extends unknown
  ? Name extends keyof Options
    ? Exclude<Options[Name], undefined> | (undefined extends Options[Name] ? Default : never)
    : Default
  : never;

/** One whole number, `"all"`, or `"unknown"` where any level may be the last. */
type Depth<Options, Given = Option<Options, "depth", "all">, Each = Given> = Each extends unknown
  ? [Given] extends [Each]
    ? Each extends number
      ? `${Each}` extends `-${string}`
        ? 0
        : `${Each}` extends `${bigint}`
          ? Each
          : "unknown"
      : "all"
    : "unknown"
  : never;

type Unseen<T, Seen> = T extends unknown ? (true extends IsAmong<T, Seen> ? never : T) : never;

/** By identity: `any[]` and `any[][]` are assignable to each other, yet have different children. */
type IsAmong<T, Union> = Union extends unknown
  ? (<X>() => X extends T ? 1 : 2) extends <X>() => X extends Union ? 1 : 2
    ? true
    : false
  : never;

/** The leaves that `T` itself gives: `T` if it stays whole, or its entries if it is a mapping. */
type Leaves<T, Options> = unknown extends T
  ? T
  : T extends Iterable<unknown>
    ?
        | (true extends IsAtomic<T, Option<Options, "atomics", "global">> ? T : never)
        | (false extends IsAtomic<T, Option<Options, "atomics", "global">>
            ? T extends Mapping<infer K, infer V>
              ? { entries: [K, V]; keys: never; values: never; atomic: T }[Mode<Options>]
              : never
            : never)
    : T;

/** What opening `T` gives to be flattened further. */
type Children<T, Options> = unknown extends T
  ? never
  : T extends Iterable<infer Item>
    ? false extends IsAtomic<T, Option<Options, "atomics", "global">>
      ? T extends Mapping<infer K, infer V>
        ? { entries: never; keys: K; values: V; atomic: never }[Mode<Options>]
        : Item
      : never
    : never;

type Mode<Options> = Option<Options, "mappings", "entries"> &
  NonNullable<FlattenOptions["mappings"]>;

/** `true`, `false`, or `boolean` where the types cannot tell. */
type IsAtomic<T, Atomics> = T extends Text
  ? true
  : Atomics extends AtomicRegistry<infer Rules>
    ? ByRules<T, Rules>
    : T extends AtomicIterable
      ? true
      : false;

type ByRules<T, Rules> = Rules extends readonly [
  readonly [infer Matched, infer Atomic],
  ...infer Older,
]
  ? T extends Matched
    ? Atomic
    : ByRules<T, Older>
  : Rules extends readonly []
    ? T extends { readonly [ATOMIC]: infer Claim }
      ? Claim
      : T extends ByteString
        ? true
        : false
    : boolean;

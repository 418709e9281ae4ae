/** The type of the items of `V`, or `unknown` if `V` does not declare one. */
export type ElementOf<V> = [Extract<V, object & Iterable<unknown>>] extends [never]
  ? unknown
  : V extends object & Iterable<infer T>
    ? T
    : never;

/**
 * What a guard for the protocol `Shape` narrows `V` to. `Typed` is that protocol with the element
 * type that `V` states.
 *
 * A plain `value is Shape` would not do. The compiler never counts `string[]` as a *subtype* of a
 * type with optional members, so it would intersect the two, and `Iterable<number>` would lose its
 * `number`. Each member of a union is judged on its own, which keeps `T | T[]` working in generic
 * code.
 */
export type Narrowed<V, Shape, Typed extends Shape = Shape, Whole = V> = V extends unknown
  ? unknown extends V
    ? Extract<Typed, V>
    : V extends Shape
      ? MayBeString<V, Shape> extends true
        ? // Strings reach the false branch, as `string` if that is in the union, and otherwise as `V`.
          V & (string extends Extract<Whole, string> ? object : Typed)
        : V
      : [Typed] extends [V]
        ? Extract<Typed, V>
        : MayAlsoBe<V, Shape, Whole> extends true
          ? V & Typed
          : never
  : // Never taken. While `V` is a type parameter, the compiler reads items from all the branches, and
    // this one lets those of a `T | T[]` be `T`s, as `Array.isArray` does.
    // biome-ignore lint/suspicious/noExplicitAny: see above.
    any[] & V & Typed;

/** Whether `V` fits `Shape` but may be a string that `Shape` rejects, as `Iterable<string>` may. */
type MayBeString<V, Shape> = string extends Shape
  ? false
  : // Compared by identity, so that for a generic `Iterable<T>` the answer is `false`, not deferred.
    IsSame<YieldsStrings<V>, [true]> extends true
    ? string extends V
      ? true
      : false
    : false;

type YieldsStrings<V> =
  V extends Iterable<infer Item> ? [string extends Item ? true : false] : [false];

/** Whether two types are identical, which is stricter than being assignable to each other. */
type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** Whether a member `V` of the union `Whole`, which is not declared a `Shape`, could still be one. */
type MayAlsoBe<V, Shape, Whole> = V extends object
  ? Iterable<never> extends V
    ? true
    : [Extract<Whole, Shape>] extends [never]
      ? true
      : [Extract<CommonValue, V & Shape>] extends [never]
        ? false
        : true
  : false;

/**
 * Common values that fit several protocols. If one of them is both a `V` and a `Shape`, the two
 * types overlap. A read-only array and a `MutableSequence` overlap. A `Date` and a `Sequence` do
 * not.
 */
// biome-ignore lint/suspicious/noExplicitAny: the items must be assignable to and from any type.
type CommonValue<Item = any> =
  | Item[]
  | (readonly Item[] & Keyed)
  | (Set<Item> & Ordered<Item>)
  | (ReadonlySet<Item> & Keyed)
  | (Map<Item, Item> & Ordered<Item>)
  | (ReadonlyMap<Item, Item> & Keyed)
  | Uint8Array
  | Generator<Item>
  | AsyncGenerator<Item>;

type Keyed = { hashCode(): number; equals(other: unknown): boolean };
type Ordered<Item> = { reversed(): Iterable<Item> };

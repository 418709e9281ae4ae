/** What iterating `V` gives, or `unknown` where `V` does not say. */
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
      ? V
      : [Typed] extends [V]
        ? Extract<Typed, V>
        : MayAlsoBe<V, Shape, Whole> extends true
          ? V & Typed
          : never
  : never;

/** Whether a member `V` of the union `Whole`, which is not declared a `Shape`, could still be one. */
type MayAlsoBe<V, Shape, Whole> = V extends object
  ? Iterable<never> extends V
    ? true
    : [Extract<Whole, Shape>] extends [never]
      ? true
      : false
  : false;

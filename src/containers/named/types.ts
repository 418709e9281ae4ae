import type { NonStringIterable } from "../../protocols/non-string-iterable.js";
import type { Tuple } from "../tuple.js";

/** The names that a tuple uses itself. `size` would be taken for its length. */
type Reserved =
  | keyof unknown[]
  | keyof typeof Object.prototype
  | "__proto__"
  | "size"
  | "hashCode"
  | "equals"
  | "replace"
  | "asObject";

/** Nothing, if `Names` are all the names of `Fields`; otherwise a member that says which are not. */
type Complete<Fields, Names extends readonly unknown[]> = string extends keyof Fields
  ? unknown
  : keyof Fields extends Names[number]
    ? unknown
    : { readonly "must also name": Exclude<keyof Fields, Names[number]> };

/** The types of `Fields`, in the order of `Names`. */
type Values<Fields, Names extends readonly (keyof Fields)[]> = {
  -readonly [Position in keyof Names]: Fields[Names[Position]];
};

/** `Values`, where those at the end that have defaults may be left out. */
type Arguments<
  Fields,
  Names extends readonly (keyof Fields)[],
  Defaulted,
> = Names extends readonly [
  infer Name extends keyof Fields,
  ...infer Rest extends readonly (keyof Fields)[],
]
  ? Names[number] extends Defaulted
    ? Partial<Values<Fields, Names>>
    : [Fields[Name], ...Arguments<Fields, Rest, Defaulted>]
  : number extends Names["length"]
    ? Fields[Names[number]][]
    : [];

/** Checks the order of an array literal, and lets any other iterable through. */
type ByPosition<Items> = Partial<Omit<Items, keyof unknown[]>>;

/**
 * A tuple whose items are also `Fields`, in the order of `Names`.
 *
 * @example
 * const Point = namedtuple<{ x: number; y: number }>()("Point", ["x", "y"]);
 * const corner: NamedTuple<{ x: number; y: number }, readonly ["x", "y"]> = new Point(3, 4);
 * [corner.x, corner[1]]; // => [3, 4]
 */
export type NamedTuple<Fields, Names extends readonly (keyof Fields)[]> = Tuple<
  Values<Fields, Names>
> &
  Readonly<Fields> & {
    /** A tuple of the same class, with some fields changed. */
    replace<Self>(this: Self, changes: Partial<Fields>): Self;
    /** The fields, as a plain object. */
    asObject(): Fields;
  };

/**
 * What `namedtuple` defines: a class of tuples. `Defaulted` names the fields with defaults.
 *
 * @example
 * type Fields = { x: number; y: number };
 * const Point: NamedTupleClass<Fields, readonly ["x", "y"], never> = namedtuple<Fields>()("Point", ["x", "y"]);
 * Point.make({ x: 3, y: 4 }).y; // => 4
 */
export interface NamedTupleClass<
  Fields,
  Names extends readonly (keyof Fields)[],
  Defaulted extends keyof Fields = never,
> {
  /** Takes the fields in order. One that is left out or `undefined` takes its default. */
  new (...values: Arguments<Fields, Names, Defaulted>): NamedTuple<Fields, Names>;
  /** The names of the fields, in order. */
  readonly fields: Names;
  /** The values of the fields that may be left out. */
  readonly defaults: Readonly<Pick<Fields, Defaulted>>;
  /** A tuple from an iterable of the fields in order, or from a plain object of them by name. */
  make<Self extends NamedTuple<Fields, Names>>(
    this: new (
      ...values: never
    ) => Self,
    source:
      | (NonStringIterable<Fields[keyof Fields]> & ByPosition<Values<Fields, Names>>)
      | (Omit<Fields, Defaulted> & Partial<Pick<Fields, Defaulted>>),
  ): Self;
}

/** The second call of `namedtuple`. */
export type DefineNamedTuple<Fields> = {
  <Defaulted extends keyof Fields = never>(
    name: string,
    fields: NonStringIterable<string>,
    options: { defaults?: Pick<Fields, Defaulted>; rename: true },
  ): NamedTupleClass<Fields, readonly (keyof Fields)[], Defaulted>;
  <
    const Names extends readonly Exclude<keyof Fields & string, Reserved>[],
    Defaulted extends keyof Fields = never,
  >(
    name: string,
    fields: Names & Complete<Fields, Names>,
    options?: { defaults?: Pick<Fields, Defaulted>; rename?: boolean },
  ): NamedTupleClass<Fields, Names, Defaulted>;
};

import type { Choose } from "./random.js";

/** A mapping's item. */
export type Entry = [key: unknown, value: unknown];

/** How a set or mapping tells its keys apart, as far as the samples show. */
export interface KeyEquality {
  /** The sample keys, and the copies and other spellings that can be used in their place. */
  readonly keys: readonly unknown[];
  /** Whether two of `keys` may be one without being identical. */
  readonly byValue: boolean;
  /** Whether it differs from the default: the user gave `keyOf`, or dates are found by their time. */
  readonly isCustom: boolean;
  /** Whether the user gave `keyOf`. A key may then come back in any spelling. */
  readonly hasKeyOf: boolean;
  /** For each sample that the collection finds by its contents, another object that has them. */
  readonly copies: ReadonlyMap<unknown, unknown>;
  sameKey(a: unknown, b: unknown): boolean;
  /** Whether `actual`, which the collection gave, is right where the model has the key `expected`. */
  acceptsKey(expected: unknown, actual: unknown): boolean;
  /** Whether two entries have the same key and equal values. */
  sameEntry(a: unknown, b: unknown): boolean;
  /** Whether `subject` must use its key equality on an argument of any kind, as the bases do. */
  takesAnyOperand(subject: unknown): boolean;
}

/**
 * All that the rules know about a kind of collection: how to make one, and what it should then hold.
 * A "start" is a list that the user's `create` is given.
 */
export interface Fixture {
  readonly protocol: "reiterable" | "collection" | "sequence" | "set" | "mapping";
  /** The samples that membership is asked about: a mapping's keys, or else items. */
  readonly members: readonly unknown[];
  /** The samples for a mapping's values. */
  readonly values: readonly unknown[];
  /** Whether two members may be one and the same without being identical, as `Hashable`s may. */
  readonly byValue: boolean;
  readonly keyEquality: KeyEquality;
  /** Whether a start is also a list of the collection's own items. For a view it is not. */
  readonly startsFromItems: boolean;
  /** The `capacity` option. No start or change takes a collection past it. */
  readonly capacity: number | undefined;
  /** The start that has each sample once, as they are listed, as far as there is room. */
  readonly fullStart: readonly unknown[];
  /** A start of at most `length` items. */
  drawStart(choose: Choose, length: number): unknown[];
  /** `start`, with each key that has a copy replaced by it. */
  copied(start: readonly unknown[]): unknown[];
  /** The collection; `undefined` if there can be none with this start. */
  create(start: readonly unknown[]): unknown;
  /** What `create` does, as source code. */
  code(start: readonly unknown[]): string;
  /** The items that the collection should have. */
  model(start: readonly unknown[]): unknown[];
  /** Whether `item` is the item for `member`. For a mapping, whether the entry has that key. */
  matches(item: unknown, member: unknown): boolean;
  /** Whether `actual`, which the collection gave, is right where the model has the item `expected`. */
  acceptsItem(expected: unknown, actual: unknown): boolean;
  /** Puts items that are in order of insertion in the promised order, if one is promised. */
  readonly arrange: ((items: readonly unknown[]) => unknown[]) | undefined;
}

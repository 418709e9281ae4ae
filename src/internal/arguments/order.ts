import { wrongKind } from "../../errors/describe.js";
import { isIterable } from "../../protocols/iterable.js";
import { isObject } from "../../protocols/support/members.js";
import type { Order } from "../order/comparing.js";
import { naturalOrder } from "../order/natural-order.js";
import { requireBoolean, requireFunction, requireMany } from "./kinds.js";
import { requireOptions } from "./options.js";

/** How items are put in order. */
export type OrderOptions<T, Key = T> = {
  /** Returns the value to compare in place of an item, such as `(job) => job.due`. */
  readonly key?: ((item: T) => Key) | undefined;
  /** Whether the greatest comes first. Default: `false`. */
  readonly reverse?: boolean | undefined;
  /**
   * Compares two items or, with `key`, two keys. It returns a number: below 0 if `a` comes first,
   * above 0 if `b` does, and 0 for a tie. Default: this library's `compare`.
   */
  readonly compare?: ((a: NoInfer<Key>, b: NoInfer<Key>) => number) | undefined;
};

/** Options that include `key` or `compare`, so that the items need no default order. */
export type OwnOrder<T, Key = T> = OrderOptions<T, Key> &
  ({ readonly key: object } | { readonly compare: object });

/**
 * Options that include `key`. Here `Key` is also inferred from `compare`. Otherwise the compiler would
 * check a named function, such as `collator.compare`, before it has looked at `key`.
 */
export type KeyedOrder<T, Key> = {
  /** Returns the value to compare in place of an item, such as `(job) => job.due`. */
  readonly key: (item: T) => Key;
  /** Whether the greatest comes first. Default: `false`. */
  readonly reverse?: boolean | undefined;
  /** Compares two keys. Default: this library's `compare`. */
  readonly compare?: ((a: Key, b: Key) => number) | undefined;
};

/** `KeyedOrder` for a constructor that has no type parameter for the keys. */
// biome-ignore lint/suspicious/noExplicitAny: `compare` must accept whatever `key` returns.
export type OrderByKey<T> = KeyedOrder<T, any>;

/**
 * The last parameters of a function that orders `T`s by default. There are none, unless `T` is a plain
 * object. Then there is one that no argument fits.
 */
export type Orderable<T> = {
  ordered: [];
  [unordered: number]: [theseItemsNeedKeyOrCompare: never];
}[Verdict<T> | "ordered"];

/** The options parameter of a constructor. It is optional, unless `T` is a plain object. */
export type OptionsParameter<T> = {
  ordered: [options?: OrderOptions<T> | undefined];
  [unordered: number]: [optionsWithKeyOrCompare: OwnOrder<T>];
}[Verdict<T> | "ordered"];

// A conditional type as a parameter would reject generic code. An indexed type does not: for a type
// parameter, the compiler considers every branch except one that is `any`.
type Verdict<T> = T extends object
  ? T extends Date | readonly unknown[]
    ? "ordered"
    : Date extends T
      ? "ordered"
      : // biome-ignore lint/suspicious/noExplicitAny: see above.
        any
  : "ordered";

/** The names of the order options. */
export const ORDER_OPTIONS: readonly string[] = ["key", "reverse", "compare"];

/** Checks `options`, which may have the properties in `names`, and fills in the defaults. */
export function readOrder<T, Key>(
  operation: string,
  options: OrderOptions<T, Key> | undefined,
  names = ORDER_OPTIONS,
): Order<T> {
  if (typeof options === "function") {
    const needs = `{ ${names.join(", ")} } as its options`;
    throw wrongKind(operation, needs, options, `pass ${asOptions(options)}`);
  }
  requireOptions(operation, options, names);
  const { key, reverse = false, compare = naturalOrder } = options ?? {};
  if (key !== undefined) requireFunction(operation, "key", key);
  requireBoolean(operation, "reverse", reverse);
  requireFunction(operation, "compare", compare);
  // It is only ever called with what `keyUnder` returns.
  return { key, reverse, compare: compare as Order<T>["compare"] };
}

/** Checks the first argument of a constructor, where other libraries take a comparator or options. */
export function requireItemsFirst(className: string, values: unknown): void {
  const options = optionsMeantBy(values);
  if (options !== undefined) {
    throw wrongKind(className, "its items first", values, `call new ${className}([], ${options})`);
  }
  requireMany(className, values);
}

/** How to write `value` as options, if it is a function or has the name of an order option. */
function optionsMeantBy(value: unknown): string | undefined {
  if (typeof value === "function" && !isIterable(value)) return asOptions(value);
  if (!isObject(value) || isIterable(value)) return undefined;
  const names = ORDER_OPTIONS.filter((name) => name in value);
  return names.length > 0 ? `{ ${names.join(", ")} }` : undefined;
}

/** The option that a bare function belongs in, going by its number of parameters. */
function asOptions({ length }: { readonly length: number }): string {
  if (length === 0) return "{ key } or { compare }";
  return length === 1 ? "{ key }" : "{ compare }";
}

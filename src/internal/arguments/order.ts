import { wrongKind } from "../../errors/describe.js";
import { isOrder, naturalOrder, unordered } from "../keys/natural-order.js";
import { requireBoolean, requireFunction } from "./kinds.js";
import { requireOptions } from "./options.js";

/** How items are put in order. */
export type OrderOptions<T, Key = T> = {
  /** What is compared in place of each item. */
  readonly key?: ((item: T) => Key) | undefined;
  /** Whether the greatest comes first. Default: `false`. */
  readonly reverse?: boolean | undefined;
  /** Below 0 if `a` comes first, above 0 if `b` does, and 0 for a tie. Default: `compare`. */
  readonly compare?: ((a: NoInfer<Key>, b: NoInfer<Key>) => number) | undefined;
};

/** Options that give an order to items that have none of their own. */
export type OwnOrder<T, Key = T> = OrderOptions<T, Key> &
  ({ readonly key: object } | { readonly compare: object });

/**
 * The last parameters of a function that orders `T`s by default: none, or for plain objects one that
 * cannot be passed.
 */
export type Orderable<T> = {
  ordered: [];
  [unordered: number]: [theseItemsNeedKeyOrCompare: never];
}[Verdict<T> | "ordered"];

// A conditional parameter would refuse generic code. An index does not: for a type parameter the
// compiler takes all that it may be, and leaves out a branch that is `any`.
type Verdict<T> = T extends object
  ? T extends Date | readonly unknown[]
    ? "ordered"
    : Date extends T
      ? "ordered"
      : // biome-ignore lint/suspicious/noExplicitAny: see above.
        any
  : "ordered";

/** Order options that are checked and complete. It is plain data, so a container can keep one. */
export interface Order<T> {
  readonly key: ((item: T) => unknown) | undefined;
  readonly reverse: boolean;
  readonly compare: (a: unknown, b: unknown) => number;
}

/** The names of all the order options. */
export const ORDER_OPTIONS: readonly string[] = ["key", "reverse", "compare"];

/** Checks `options`, of which `operation` takes those in `names`, and fills in the defaults. */
export function readOrder<T, Key>(
  operation: string,
  options: OrderOptions<T, Key> | undefined,
  names = ORDER_OPTIONS,
): Order<T> {
  if (typeof options === "function") {
    throw wrongKind(
      operation,
      `{ ${names.join(", ")} } as its options`,
      options,
      "pass { compare }",
    );
  }
  requireOptions(operation, options, names);
  const { key, reverse = false, compare = naturalOrder } = options ?? {};
  if (key !== undefined) requireFunction(operation, "key", key);
  requireBoolean(operation, "reverse", reverse);
  requireFunction(operation, "compare", compare);
  // It is only ever given what `keyUnder` gives.
  return { key, reverse, compare: compare as Order<T>["compare"] };
}

/** What `order` compares in place of `item`. */
export function keyUnder<T>({ key }: Order<T>, item: T): unknown {
  return key === undefined ? item : key(item);
}

/** Below 0 if key `a` comes before key `b`, above 0 if after. If they have no order, it throws. */
export function compareUnder(
  operation: string,
  { compare, reverse }: Order<never>,
  a: unknown,
  b: unknown,
): number {
  const sign = compare(a, b);
  if (!isOrder(sign)) throw unordered(operation, a, b, sign);
  return reverse ? -sign : sign;
}

/**
 * Throws if `key`, which has nothing to be compared with yet, could never be ordered. An array passes:
 * in `[priority, serial, task]`, the task is never reached.
 */
export function requireOrderable(operation: string, order: Order<never>, key: unknown): void {
  if (order.compare === naturalOrder && !Array.isArray(key))
    compareUnder(operation, order, key, key);
}

import { wrongKind } from "../errors/describe.js";
import { isAtomicIterable } from "../protocols/atomic-iterable.js";
import { isObject } from "../protocols/support/members.js";
import { type AtomicRegistry, IS_ATOMIC } from "./atomic-registry.js";

/**
 * The options of `flatten` and `flattenToArray`.
 *
 * @example
 * const options = { mappings: "values", depth: 1 } satisfies FlattenOptions;
 * flattenToArray(new Map([["a", [1, [2]]]]), options); // => [1, [2]]
 */
export interface FlattenOptions {
  /** How many levels below the root to open, as for `Array.prototype.flat`. Default: all. */
  readonly depth?: number | undefined;
  /**
   * What to do with a mapping. With `"entries"` (the default), each `[key, value]` is a leaf. With
   * `"keys"` or `"values"`, those are flattened further. With `"atomic"`, the mapping is one leaf.
   */
  readonly mappings?: "entries" | "keys" | "values" | "atomic" | undefined;
  /** What to keep whole. Default: the values for which `isAtomicIterable` is true. */
  readonly atomics?: AtomicRegistry | undefined;
  /** Containers nested deeper than this are a `RangeError`. Default: 1,048,576. */
  readonly maxDepth?: number | undefined;
}

/** Options that are checked and complete. */
export interface Settings {
  readonly depth: number;
  readonly mappings: NonNullable<FlattenOptions["mappings"]>;
  /** The test of the `atomics` option, if that was given. */
  readonly atomics: ((value: unknown) => boolean) | undefined;
  readonly maxDepth: number;
}

const MODES = ["entries", "keys", "values", "atomic"];

const DEFAULTS = /* @__PURE__ */ check({});

/** Checks `options` and fills in the defaults. */
export function readOptions(options: FlattenOptions | undefined): Settings {
  return options === undefined ? DEFAULTS : check(options);
}

/** Whether the iterable `value` is kept whole. */
export function isAtomicUnder({ atomics = isAtomicIterable }: Settings, value: unknown): boolean {
  return atomics(value);
}

function check(options: FlattenOptions): Settings {
  need(isObject(options), "options such as { depth: 1 }", options);
  const { depth = Infinity, mappings = "entries", maxDepth = 2 ** 20, atomics: registry } = options;
  const atomics = registry?.[IS_ATOMIC];
  need(typeof depth === "number", "a number as depth", depth);
  need(MODES.includes(mappings), "entries, keys, values or atomic as mappings", mappings);
  need(registry === undefined || atomics, "a registry from defaultAtomics as atomics", registry);
  need(typeof maxDepth === "number" && maxDepth >= 1, "a number from 1 as maxDepth", maxDepth);
  // As in `Array.prototype.flat`, a negative or `NaN` depth is 0.
  return { depth: Math.max(depth, 0) || 0, mappings, atomics, maxDepth };
}

function need(met: unknown, what: string, got: unknown): void {
  if (!met) throw wrongKind("flatten", what, got);
}

import { isAtomicIterable } from "../protocols/atomic-iterable.js";
import { wrongKind } from "../protocols/describe.js";
import { members } from "../protocols/members.js";
import { type AtomicRegistry, IS_ATOMIC } from "./atomic-registry.js";

/** How `flatten` and `flattenToArray` go about it. */
export interface FlattenOptions {
  /** How many levels below the root to open, as for `Array.prototype.flat`. Default: all. */
  readonly depth?: number | undefined;
  /**
   * What a mapping gives: its `[key, value]` entries, each a leaf (the default); its keys or its
   * values, flattened further; or itself, as one leaf.
   */
  readonly mappings?: "entries" | "keys" | "values" | "atomic" | undefined;
  /** What to keep whole, in place of the global choice that `isAtomicIterable` reports. */
  readonly atomics?: AtomicRegistry | undefined;
  /** Containers nested deeper than this are a `RangeError`. Default: 1,048,576. */
  readonly maxDepth?: number | undefined;
}

/** Options that are checked and complete. */
export interface Settings {
  readonly depth: number;
  readonly mappings: NonNullable<FlattenOptions["mappings"]>;
  readonly isAtomic: (value: unknown) => boolean;
  readonly maxDepth: number;
}

const DEFAULTS: Settings = {
  depth: Infinity,
  mappings: "entries",
  isAtomic: isAtomicIterable,
  maxDepth: 1_048_576,
};

/** Checks `options` and fills in the defaults. */
export function readOptions(options: FlattenOptions | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  need(typeof options === "object" && options !== null, "options such as { depth: 1 }", options);
  const {
    depth = DEFAULTS.depth,
    mappings = DEFAULTS.mappings,
    maxDepth = DEFAULTS.maxDepth,
    atomics,
  } = options;
  const isAtomic = atomics === undefined ? DEFAULTS.isAtomic : members(atomics)[IS_ATOMIC];
  const modes = ["entries", "keys", "values", "atomic"];
  need(typeof depth === "number", "a number as depth", depth);
  need(modes.includes(mappings), `one of ${modes.join(", ")} as mappings`, mappings);
  need(typeof isAtomic === "function", "a registry made from defaultAtomics as atomics", atomics);
  need(typeof maxDepth === "number" && maxDepth >= 1, "a number from 1 as maxDepth", maxDepth);
  // As in `Array.prototype.flat`, a negative or `NaN` depth is 0.
  return {
    depth: Math.max(depth, 0) || 0,
    mappings,
    isAtomic: isAtomic as Settings["isAtomic"],
    maxDepth,
  };
}

function need(met: boolean, what: string, got: unknown): void {
  if (!met) throw wrongKind("flatten", what, got);
}

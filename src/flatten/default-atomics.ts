import { wrongKind } from "../errors/describe.js";
import { ATOMIC } from "../protocols/brands.js";
import { isByteString } from "../protocols/byte-string.js";
import { isIterable } from "../protocols/iterable.js";
import { isText } from "../protocols/non-string-iterable.js";
import { members } from "../protocols/support/members.js";
import { type AtomicRegistry, type AtomicRule, IS_ATOMIC } from "./atomic-registry.js";

type Test = (value: unknown) => boolean;

/**
 * The registry to start from when you choose what `flatten` keeps whole. It has strings, bytes and
 * iterables branded `ATOMIC`. It is immutable and ignores `register`, so other code cannot change it.
 *
 * @example
 * const atomics = defaultAtomics.with(Float64Array).without(Uint8Array);
 * flattenToArray([Float64Array.of(1, 2), Uint8Array.of(3, 4)], { atomics });
 * // => [Float64Array.of(1, 2), 3, 4]
 */
export const defaultAtomics: AtomicRegistry<[]> = /* @__PURE__ */ registry([]);

/** What a `with` or a `without` matches, and whether that is atomic. */
type Step = readonly [matches: Test, atomic: boolean];

/** `steps` has the last call first. */
function registry<Rules extends readonly AtomicRule[]>(
  steps: readonly Step[],
): AtomicRegistry<Rules> {
  return Object.freeze({
    [IS_ATOMIC](value: unknown) {
      if (isText(value)) return true;
      for (const [matches, atomic] of steps) if (matches(value)) return atomic;
      const brand = members(value)[ATOMIC];
      return typeof brand === "boolean" ? brand : isByteString(value);
    },
    with(kind: unknown) {
      return registry<never>([[toTest("with", kind), true], ...steps]);
    },
    without(kind: unknown) {
      if (kind === String) {
        throw new TypeError("without: strings are always atomic; pass [...text] for characters");
      }
      return registry<never>([[toTest("without", kind), false], ...steps]);
    },
  });
}

function toTest(operation: string, kind: unknown): Test {
  if (typeof kind !== "function") throw wrongKind(operation, "a class or a guard", kind);
  // A `function` guard has a prototype too, but a writable one that is not iterable.
  const prototype = Object.getOwnPropertyDescriptor(kind, "prototype");
  if (prototype === undefined || (prototype.writable && !isIterable(prototype.value))) {
    return (value) => Boolean(kind(value));
  }
  // The tag finds a built-in from another realm.
  return (value) => value instanceof kind || members(value)[Symbol.toStringTag] === kind.name;
}

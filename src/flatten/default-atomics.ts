import { wrongKind } from "../errors/describe.js";
import { ATOMIC } from "../protocols/brands.js";
import { isByteString } from "../protocols/byte-string.js";
import { isIterable } from "../protocols/iterable.js";
import { isText } from "../protocols/non-string-iterable.js";
import { members } from "../protocols/support/members.js";
import { type AtomicRegistry, type AtomicRule, IS_ATOMIC } from "./atomic-registry.js";

type Test = (value: unknown) => boolean;

/**
 * The start of a scoped choice of what `flatten` keeps whole: strings, bytes and iterables branded
 * `ATOMIC`. It never changes, and `register` does not reach it, so no other code can alter a result.
 *
 * @example
 * const atomics = defaultAtomics.with(Float64Array).without(Uint8Array);
 * flattenToArray([Float64Array.of(1, 2), Uint8Array.of(3, 4)], { atomics });
 * // => [Float64Array.of(1, 2), 3, 4]
 */
export const defaultAtomics: AtomicRegistry<[]> = /* @__PURE__ */ registry((value) => {
  const brand = members(value)[ATOMIC];
  return typeof brand === "boolean" ? brand : isByteString(value);
});

function registry<Rules extends readonly AtomicRule[]>(isAtomic: Test): AtomicRegistry<Rules> {
  return Object.freeze({
    [IS_ATOMIC]: (value: unknown) => isText(value) || isAtomic(value),
    with(kind: unknown) {
      const matches = toTest("with", kind);
      return registry<never>((value) => matches(value) || isAtomic(value));
    },
    without(kind: unknown) {
      if (kind === String) {
        throw new TypeError("without: strings are always atomic; pass [...text] for characters");
      }
      const matches = toTest("without", kind);
      return registry<never>((value) => !matches(value) && isAtomic(value));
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

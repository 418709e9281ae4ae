import { wrongKind } from "../errors/describe.js";
import { wrongIterable } from "../internal/arguments/kinds.js";
import { scanFor } from "../internal/keys/scan.js";
import type { Container } from "../protocols/container.js";
import { isIterable } from "../protocols/iterable.js";
import { isMapping, type Mapping } from "../protocols/mapping.js";
import { isText } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { isSequence } from "../protocols/sequence.js";
import { isSetLike } from "../protocols/set-like.js";
import { members } from "../protocols/support/members.js";

/**
 * Whether `container` holds `value`: Python's `in`.
 *
 * A set or mapping is asked `has`, and a string for a substring. Anything else is asked `contains`,
 * `includes` or `has`, the first that it has, or else is scanned. A sequence compares by `equals`.
 *
 * @example
 * contains(new Map([["a", 1]]), "a"); // => true
 * contains([[1, 2]], [1, 2]); // => true
 * contains("teapot", "pot"); // => true
 *
 * @throws {TypeError} if `container` can be read only once, or cannot be searched.
 * @complexity that of the method asked, or O(n) for a scan
 */
export function contains<K>(container: Mapping<K, unknown>, value: K): boolean;
export function contains<T>(
  container: Container<T> | (Reiterable<T> & { readonly has?: undefined }),
  value: T,
): boolean;
export function contains(container: unknown, value: unknown): boolean {
  // The engine finds the very value far sooner than `equals` would.
  if (Array.isArray(container) && Array.prototype.includes.call(container, value)) return true;
  // A Buffer's `includes` searches for text, and takes 257 for 1.
  if (Array.isArray(container) || (ArrayBuffer.isView(container) && isSequence(container))) {
    return scanFor(container, value);
  }
  if (isSetLike(container) || isMapping(container)) return container.has(value);
  if (isText(container)) {
    if (!isText(value)) throw wrongKind("contains", "a string to look for in a string", value);
    return String(container).includes(String(value));
  }
  const reiterable = isReiterable(container);
  if (reiterable || !isIterable(container)) {
    const { contains: own, includes, has } = members(container);
    if (typeof own === "function") return own.call(container, value);
    if (typeof includes === "function") {
      return (
        includes.call(container, value) || (isSequence(container) && scanFor(container, value))
      );
    }
    if (typeof has === "function") return has.call(container, value);
    if (reiterable) return scanFor(container, value);
  }
  throw wrongIterable("contains", "a container or a re-iterable", container);
}

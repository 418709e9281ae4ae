import type { Sequence } from "./sequence.js";
import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/**
 * A sequence of bytes: a `Uint8Array` or a `Buffer`, but not a `number[]`.
 *
 * @example
 * const isZip = (bytes: ByteString) => bytes[0] === 0x50 && bytes[1] === 0x4b;
 * isZip(new TextEncoder().encode("PK")); // => true
 */
export interface ByteString extends Sequence<number> {
  /** Distinguishes bytes from other sequences of numbers. */
  readonly [Symbol.toStringTag]: "Uint8Array";
  readonly [index: number]: number;
}

/**
 * Whether `value` is a `Uint8Array`, even one from another realm such as an iframe. A `Buffer` is a
 * `Uint8Array`.
 *
 * @example
 * isByteString(new TextEncoder().encode("hi")); // => true
 * isByteString([104, 105]); // => false
 */
export function isByteString<V>(value: V): value is Narrowed<V, ByteString> {
  return members(value)[Symbol.toStringTag] === "Uint8Array";
}

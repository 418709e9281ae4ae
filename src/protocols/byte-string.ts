import type { Sequence } from "./sequence.js";
import { members } from "./support/members.js";
import type { Narrowed } from "./support/narrowed.js";

/** A sequence of bytes: a `Uint8Array` or a `Buffer`, but not a `number[]`. */
export interface ByteString extends Sequence<number> {
  /** What tells bytes from other numbers. */
  readonly [Symbol.toStringTag]: "Uint8Array";
  readonly [index: number]: number;
}

/**
 * Whether `value` is a `Uint8Array`, from any realm. A `Buffer` is one.
 *
 * @example
 * isByteString(new TextEncoder().encode("hi")); // => true
 * isByteString([104, 105]); // => false
 */
export function isByteString<V>(value: V): value is Narrowed<V, ByteString> {
  return members(value)[Symbol.toStringTag] === "Uint8Array";
}

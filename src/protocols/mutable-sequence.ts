import { isSequence, type Sequence } from "./sequence.js";
import { members } from "./support/members.js";
import type { ElementOf, Narrowed } from "./support/narrowed.js";

/**
 * A sequence that can grow and shrink: an array or a `Deque`, but not a typed array.
 *
 * @example
 * const undoLast = (history: MutableSequence<string>) => history.pop();
 * undoLast(["type", "paste"]); // => "paste"
 * undoLast(new Deque(["cut"])); // => "cut"
 */
export interface MutableSequence<T> extends Sequence<T> {
  /** Appends `items` and returns the new length. */
  push(...items: T[]): number;
  /** Removes and returns the last item. Returns `undefined` if the sequence is empty. */
  pop(): T | undefined;
  /** Replaces `deleteCount` items from `start` with `items`, and returns the removed ones. */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
}

/**
 * Whether `value` is a sequence with `push`, `pop` and `splice`. This is false for a frozen or
 * sealed array.
 *
 * @example
 * isMutableSequence([1]); // => true
 * isMutableSequence(Object.freeze([1])); // => false
 */
export function isMutableSequence<V>(
  value: V,
): value is Narrowed<V, MutableSequence<unknown>, MutableSequence<ElementOf<V>>> {
  const candidate = members(value);
  return (
    typeof candidate.push === "function" &&
    typeof candidate.pop === "function" &&
    typeof candidate.splice === "function" &&
    isSequence(value) &&
    (!Array.isArray(candidate) || Object.isExtensible(candidate))
  );
}

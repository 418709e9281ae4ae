// A sequence that has an iterator of its own may be slow to index, as a linked list is. So whatever
// reads it in order goes through that iterator.
import type { Sequence } from "../../protocols/sequence.js";

/** The `[Symbol.iterator]` methods of the sequences for which indexing is as fast. */
const byIndex = /* @__PURE__ */ new WeakSet<object>();

/** The sequences that are being walked. An iterator may itself be built on `slice`. */
const walking = /* @__PURE__ */ new Set<object>();

/** States that the `[Symbol.iterator]` of `prototype` is no faster than reading by index. */
export function iteratesByIndex(prototype: Iterable<unknown>): void {
  byIndex.add(prototype[Symbol.iterator]);
}

/** Whether `sequence` should be read with `walk`, and not by index. */
export function hasOwnIterator(sequence: Sequence<unknown>): boolean {
  if (Array.isArray(sequence) || byIndex.has(sequence[Symbol.iterator])) return false;
  return !ArrayBuffer.isView(sequence) && !walking.has(sequence);
}

/** The first position in `[from, to)` whose item passes `test`; -1 if there is none. */
export function walk<T>(
  sequence: Sequence<T>,
  test: (item: T) => unknown,
  from = 0,
  to = Infinity,
): number {
  if (from >= to) return -1;
  walking.add(sequence);
  try {
    let position = 0;
    for (const item of sequence) {
      if (position >= from && test(item)) return position;
      if (++position >= to) break;
    }
    return -1;
  } finally {
    walking.delete(sequence);
  }
}

/** The items in `[from, to)`, from one walk. */
export function walkedItems<T>(sequence: Sequence<T>, from?: number, to?: number): T[] {
  const items: T[] = [];
  walk(sequence, (item) => void items.push(item), from, to);
  return items;
}

import type { Sequence } from "../../protocols/sequence.js";

/** One pass over a sequence from its end. It stops if the sequence shrinks past its position. */
export function* backwards<T>(sequence: Sequence<T>): IterableIterator<T> {
  for (
    let position = sequence.length - 1;
    position >= 0 && position < sequence.length;
    position--
  ) {
    // In range, so `undefined` here is an item.
    yield sequence.at(position) as T;
  }
}

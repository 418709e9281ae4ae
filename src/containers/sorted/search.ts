// Searches of the sort keys of one node. Each returns the index of `key` or, if it stops between two
// keys, `~` the index of the later one.

/** Where a search stops among the keys that tie with the one that it seeks. */
export type Stop = typeof BEFORE_TIES | typeof AT_MATCH | typeof AFTER_TIES;

/** Stop before the first tie. */
export const BEFORE_TIES = -1;
/** Stop at the key itself, in a tree that holds each key once. */
export const AT_MATCH = 0;
/** Stop after the last tie. */
export const AFTER_TIES = 1;

/** Where a key is or belongs, from what a search returned. */
export function placeOf(found: number): number {
  return found < 0 ? ~found : found;
}

/** A search with no branch for the processor to guess wrong. `keys` is not empty. */
export function searchNumbers(keys: readonly number[], key: number, stop: Stop): number {
  let low = 0;
  for (let span = keys.length; span > 1; ) {
    const half = span >> 1;
    low += half & -+((keys[low + half - 1] as number) < key);
    span -= half;
  }
  if ((keys[low] as number) < key) low++;
  if (stop === AT_MATCH && low < keys.length && keys[low] === key) return low;
  // A node is short, so its ties can be passed one at a time.
  while (stop === AFTER_TIES && low < keys.length && (keys[low] as number) <= key) low++;
  return ~low;
}

/** A search with one comparison a step, where a compare function makes two. */
export function searchStrings(keys: readonly string[], key: string, stop: Stop): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const probe = keys[middle] as string;
    if (stop === AFTER_TIES ? probe <= key : probe < key) low = middle + 1;
    else high = middle;
  }
  return stop === AT_MATCH && low < keys.length && keys[low] === key ? low : ~low;
}

/** `3` and `3n` tie in the default order, but stay two keys, as in a `Map`. The number comes first. */
export function numberFirst(a: unknown, b: unknown): number {
  return Number(typeof a === "bigint") - Number(typeof b === "bigint");
}

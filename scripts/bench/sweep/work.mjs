// A row of the sweep is `[ours, baseline]`: two functions of a fresh subject and the data, or one
// that serves for both. By its `@complexity`, each does O(n) or O(n log n) work.

/** Calls `step` for each key: for what costs O(1) or O(log n). */
export const each = (step) => (subject, data) => {
  let last;
  for (let n = 0; n < data.keys.length; n++) last = step(subject, data.keys[n], n, data);
  return last;
};

/** Calls `step` for twenty keys, spread evenly: for what costs O(n). */
export const few = (step) => (subject, data) => {
  let last;
  for (let n = 0; n < data.keys.length; n += data.keys.length / 20)
    last = step(subject, data.keys[n], n, data);
  return last;
};

/** Reads `values` to the end, and keeps none. */
export function drain(values) {
  let last;
  for (const value of values) last = value;
  return last;
}

/** A row whose two sides both read to the end what they make. */
export const draining = (ours, baseline = ours) =>
  [ours, baseline].map((make) => (subject, data) => drain(make(subject, data)));

/** A row whose two sides are both called for each key. */
export const perKey = (ours, baseline = ours) => [each(ours), each(baseline)];

/** A row whose two sides are both called for twenty keys. */
export const perFew = (ours, baseline = ours) => [few(ours), few(baseline)];

/** The position of `key` in a sorted array, by the usual loop. */
export function search(array, key) {
  let [low, high] = [0, array.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (array[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const byCodeUnit = (a, b) => (a < b ? -1 : Number(a > b));

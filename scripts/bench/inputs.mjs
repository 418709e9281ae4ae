// Seeded inputs, so that every contender's process builds the same ones.

/** A function that gives whole numbers below its argument, the same ones on every run. */
export function seeded() {
  let state = 1;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** `make(0)` to `make(length - 1)`. */
export const times = (length, make = (n) => n) => Array.from({ length }, (_, n) => make(n));

/** Small lists of integers, fractions, strings and objects: what a real program has also seen. */
export const mixedLists = (length = 200) =>
  [(n) => n, (n) => n + 0.5, (n) => `s${n}`, (n) => ({ n })].map((make) => times(length, make));

/** `count` draws from `vocabulary` words, the early ones far more often. */
export function words(count, vocabulary) {
  const random = seeded();
  const all = times(vocabulary, (n) => `w${n.toString(36)}`);
  return times(count, () => all[random(random(vocabulary) + 1)]);
}

/** The numbers below `count`, shuffled. */
export function shuffled(count) {
  const random = seeded();
  return times(count, (n) => [random(2 ** 30), n])
    .sort(([a], [b]) => a - b)
    .map(([, n]) => n);
}

/** Arrays of 1 to 12 children, a few of them leaves at every level, over `leaves`. */
export function tree(leaves) {
  const random = seeded();
  let level = leaves;
  do {
    const parents = [];
    for (let start = 0; start < level.length; ) {
      const width = random(13);
      parents.push(width === 0 ? level[start] : level.slice(start, start + width));
      start += width || 1;
    }
    level = parents;
  } while (level.length > 4);
  return level;
}

/** Numbers, strings and plain objects, in a random order. */
export function mixedLeaves(count) {
  const random = seeded();
  return times(count, (n) => [n, `s${n % 1000}`, n, { id: n }][random(4)]);
}

import { requireWhole } from "../internal/arguments/numbers.js";
import { withNewRows } from "../internal/iteration/new-rows.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import type { Reiterable } from "../protocols/reiterable.js";
import { fillSlots, type Search } from "./pipeline/fill-slots.js";
import { Pass } from "./pipeline/pass.js";
import { staged } from "./pipeline/pipeline.js";
import { Pool } from "./pipeline/pool.js";
import type { Repeated } from "./pipeline/repeated.js";

/**
 * Every ordering of `size` of the items, by default all of them. Items count as different by
 * position, not by value.
 *
 * @example
 * [...permutations(["a", "b"])]; // => [["a", "b"], ["b", "a"]]
 * [...take(permutations([1, 2, 3], 2), 3)]; // => [[1, 2], [1, 3], [2, 1]]
 *
 * @throws {ValueError} if `size` is negative.
 * @throws {TypeError} if it is fractional or `NaN`.
 * @complexity O(size) a row, amortized over a whole pass, which keeps the items that it has read
 */
export function permutations<T, Size extends number = number>(
  source: Reiterable<T> & NonStringIterable<T>,
  size?: Size,
): Reiterable<Repeated<[T], Size>>;
export function permutations<T, Size extends number = number>(
  source: NonStringIterable<T>,
  size?: Size,
): NonStringIterable<Repeated<[T], Size>>;
export function permutations<T>(source: Iterable<T>, size?: number): Iterable<T[]> {
  if (size !== undefined) requireWhole("permutations", "size", size, 0);
  return withNewRows(
    staged("permutations", source, (input) => {
      const pool = new Pool(new Pass("permutations", input));
      return fillSlots(pool.input, {
        slots() {
          const slots = size ?? pool.count();
          // Without this, every ordering of too few items would be tried in vain.
          return pool.has(slots - 1) ? slots : undefined;
        },
        allow: unused(pool),
        itemAt: (position) => pool.get(position),
      });
    }),
  );
}

/** Allows any position in `pool` that no earlier slot holds. */
function unused(pool: Pool<unknown>): Search<unknown>["allow"] {
  const held: boolean[] = [];
  return (_, from) => {
    if (from > 0) held[from - 1] = false;
    let position = from;
    while (held[position]) position++;
    if (!pool.has(position)) return undefined;
    held[position] = true;
    return position;
  };
}

import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { generatedFromAll } from "./pipeline/generated.js";
import { passingOn } from "./pipeline/passing-on.js";
import { Pool } from "./pipeline/pool.js";

/**
 * The items over and over. It ends only if a lap finds none.
 *
 * @example
 * [...take(cycle(["odd", "even"]), 3)]; // => ["odd", "even", "odd"]
 *
 * @complexity O(1) an item. A reiterable is read again for each lap; a one-shot source is stored.
 */
export function cycle<T>(source: Reiterable<T> & NonStringIterable<T>): Reiterable<T>;
export function cycle<T>(source: NonStringIterable<T>): NonStringIterable<T>;
export function cycle<T>(source: Iterable<T>): Iterable<T> {
  return passingOn(
    [source],
    generatedFromAll("cycle", [source], (open) =>
      laps<T>(isReiterable(source) ? source : new Pool(open(source))),
    ),
  );
}

function* laps<T>(items: Reiterable<T>): Generator<T> {
  let found: boolean;
  do {
    found = false;
    for (const item of items) {
      found = true;
      yield item;
    }
  } while (found);
}

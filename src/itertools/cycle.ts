import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { MapReader } from "./map.js";
import { requireSource } from "./pipeline/arguments.js";
import { InTurn } from "./pipeline/in-turn.js";
import { Pass } from "./pipeline/pass.js";
import { openReader, Pipeline, passingOn } from "./pipeline/pipeline.js";
import { Pool } from "./pipeline/pool.js";
import type { Inputs, Reader } from "./pipeline/reader.js";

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
  requireSource("cycle", source);
  const reiterable = isReiterable<unknown>(source);
  return passingOn(
    [source],
    new Pipeline("cycle", reiterable, (depth) => {
      const open = () => openReader("cycle", source, depth);
      if (reiterable) return laps(open, undefined);
      const pool = new Pool(new Pass("cycle", open()));
      return laps(() => pool.reader(), pool.input);
    }),
  );
}

function laps<T>(openLap: () => Reader<T>, input: Inputs): Reader<T> {
  let goOn = true;
  function found(item: T): T {
    goOn = true;
    return item;
  }
  return new InTurn({
    next() {
      if (!goOn) return undefined;
      goOn = false;
      return new MapReader(openLap(), found);
    },
    rest: () => input,
  });
}

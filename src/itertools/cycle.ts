import { makesNewRows } from "../internal/iteration/new-rows.js";
import type { NonStringIterable } from "../protocols/non-string-iterable.js";
import { isReiterable, type Reiterable } from "../protocols/reiterable.js";
import { MapReader } from "./map.js";
import { requireSource } from "./pipeline/arguments.js";
import { ConcatReader } from "./pipeline/concat-reader.js";
import { ItemCache } from "./pipeline/item-cache.js";
import { openReader, Pipeline } from "./pipeline/pipeline.js";
import { fused } from "./pipeline/pipeline-iterator.js";
import type { Inputs, Reader } from "./pipeline/reader.js";

/**
 * Repeats the items without end. It stops only if the source is empty, or becomes empty.
 *
 * @example
 * [...take(cycle(["odd", "even"]), 3)]; // => ["odd", "even", "odd"]
 *
 * @complexity O(1) an item. A re-iterable source is read again each time. A one-shot source is stored.
 */
export function cycle<T>(source: Reiterable<T> & NonStringIterable<T>): Reiterable<T>;
export function cycle<T>(source: NonStringIterable<T>): NonStringIterable<T>;
export function cycle<T>(source: Iterable<T>): Iterable<T> {
  requireSource("cycle", source);
  const reiterable = isReiterable<unknown>(source);
  return new Pipeline("cycle", reiterable, reiterable && makesNewRows(source), (depth) => {
    const open = () => openReader("cycle", source, depth);
    if (reiterable) return laps(open, undefined);
    const cache = new ItemCache(fused("cycle", open()));
    return laps(() => cache.reader(), cache.input);
  });
}

function laps<T>(openLap: () => Reader<T>, input: Inputs): Reader<T> {
  let lapHadItems = true;
  function found(item: T): T {
    lapHadItems = true;
    return item;
  }
  return new ConcatReader({
    next() {
      if (!lapHadItems) return undefined;
      lapHadItems = false;
      return new MapReader(openLap(), found);
    },
    rest: () => input,
  });
}

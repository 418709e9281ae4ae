import { requireFunction } from "../internal/arguments/kinds.js";
import type { AsyncReiterable } from "../protocols/async-reiterable.js";
import { filtered } from "./filter.js";
import { ofItemsOf } from "./pipeline/new-rows.js";
import { staged } from "./pipeline/pipeline.js";
import { ignore, microtasksUntil } from "./pipeline/reader.js";
import type { ReiterableSource, Source } from "./pipeline/sources.js";

/**
 * The items from the first that fails `predicate`, which may be async, and is not called after that.
 *
 * @example
 * await toArray(dropWhile([1, 2, 9, 3], async (n) => n < 5)); // => [9, 3]
 *
 * @complexity O(1) for each item read
 */
export function dropWhile<T>(
  source: ReiterableSource<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncReiterable<T>;
export function dropWhile<T>(
  source: Source<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncIterable<T>;
export function dropWhile<T>(
  source: Source<T>,
  predicate: (item: T, index: number) => unknown,
): AsyncIterable<T> {
  requireFunction("dropWhile", "predicate", predicate);
  const result = staged("dropWhile", source, (input) => {
    let keeping = false;
    let deciding: Promise<unknown> | undefined;
    async function startsKeeping(item: T, index: number): Promise<boolean> {
      deciding = Promise.resolve(predicate(item, index));
      try {
        keeping = !(await deciding);
      } finally {
        deciding = undefined;
      }
      return keeping;
    }
    const kept = filtered(input, (item, index) => keeping || startsKeeping(item, index));
    return {
      read: kept.read,
      async close(options) {
        // A `next` that came before `return` still gets its item, unless it must wait for the source.
        while (options.finishRead && deciding) {
          await deciding.catch(ignore);
          await microtasksUntil(() => keeping || deciding !== undefined);
        }
        return kept.close(options);
      },
    };
  });
  return ofItemsOf([source], result);
}

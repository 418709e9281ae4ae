import { afterClosing } from "../internal/iteration/closing.js";
import type { Flattened } from "./flattened.js";
import { type FlattenOptions, readOptions } from "./options.js";
import { Leaves } from "./walk/leaves.js";
import { type Frame, mayOpen, Walk } from "./walk/walk.js";

/**
 * The leaves that `flatten` gives, as a new array. This is the fastest way to get them all.
 *
 * @example
 * flattenToArray(["ab", [["cd"]]]); // => ["ab", "cd"]
 * flattenToArray(new Map([["a", [1, 2]]]), { mappings: "values" }); // => [1, 2]
 *
 * @throws what `flatten` throws.
 * @complexity O(n) in all that is visited
 */
export function flattenToArray<T, const Options extends FlattenOptions = Record<never, never>>(
  value: T,
  options?: Options,
): Flattened<T, Options>[];
export function flattenToArray(value: unknown, options?: FlattenOptions): unknown[] {
  const settings = readOptions(options);
  const walk = new Walk(value, settings);
  const leaves = new Leaves();
  const deepest = Math.min(settings.depth + 1, settings.maxDepth);
  try {
    for (let frame = walk.top; frame !== undefined; frame = walk.top) {
      if (frame.iterator || frame.last) {
        const leaf = walk.advance();
        if (walk.top) leaves.add(leaf);
        continue;
      }
      const levels = Math.min(deepest - frame.level, UNCHECKED_LEVELS);
      const path = copyPlain(frame.container as unknown[], frame.position, levels, walk, leaves);
      if (path) catchUp(path, walk, leaves);
      else walk.leave();
    }
  } catch (error) {
    throw afterClosing(walk.abandon(), error);
  }
  return leaves.finish();
}

/** How many levels of plain arrays are copied without a cycle check. A cycle always goes deeper. */
const UNCHECKED_LEVELS = 8;

/** The path to an item, innermost first: each item on it, and the position after that item. */
type Path = [item: object, next: number][];

/**
 * Copies the leaves of `array` from `start` on, and those of plain arrays up to `levels` below it,
 * without making frames. At any other iterable, it stops and returns the path to that item.
 */
function copyPlain(
  array: unknown[],
  start: number,
  levels: number,
  walk: Walk,
  leaves: Leaves,
): Path | undefined {
  for (let position = start; position < array.length; position++) {
    const item = array[position];
    if (!mayOpen(item)) {
      leaves.add(item);
      continue;
    }
    if (levels < 1 || !walk.isPlainArray(item)) return [[item, position + 1]];
    // Most arrays hold only leaves, and this saves them a call.
    const copied = leaves.addLeading(item);
    const path = copied < item.length && copyPlain(item, copied, levels - 1, walk, leaves);
    if (path) {
      path.push([item, position + 1]);
      return path;
    }
  }
  return undefined;
}

/** Takes the walk down `path`, with all its checks, to where `copyPlain` stopped. */
function catchUp(path: Path, walk: Walk, leaves: Leaves): void {
  for (const [item, next] of path.reverse()) {
    const frame = walk.top as Frame;
    frame.position = next;
    if (frame.last || !walk.enter(item, frame)) leaves.add(item);
  }
}

import type { Flattened } from "./flattened.js";
import { type FlattenOptions, readOptions, type Settings } from "./options.js";
import { type Frame, mayOpen, Walk } from "./walk.js";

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
  try {
    for (let frame = walk.top; frame !== undefined; frame = walk.top) {
      if (frame.iterator === undefined && !frame.last) {
        copyFromArray(frame, walk, settings, leaves);
      } else {
        const leaf = walk.advance();
        if (walk.top !== undefined) leaves.add(leaf);
      }
    }
  } catch (error) {
    walk.closeAll([error]);
  }
  return leaves.finish();
}

/**
 * Copies leaves from the array in `frame` until it ends or something in it has to be opened. Most
 * arrays hold only leaves, and so cannot be part of a cycle: those are copied without a frame.
 */
function copyFromArray(frame: Frame, walk: Walk, settings: Settings, leaves: Leaves): void {
  const array = frame.container as unknown[];
  const mayPeek = frame.level < settings.maxDepth - 1;
  for (let position = frame.position; position < array.length; position++) {
    const item = array[position];
    if (mayOpen(item)) {
      let copied = 0;
      if (mayPeek && walk.isPlainArray(item)) {
        copied = leaves.addLeading(item);
        if (copied === item.length) continue;
      }
      frame.position = position + 1;
      if (walk.enter(item, frame)) {
        (walk.top as Frame).position = copied;
        return;
      }
    }
    leaves.add(item);
  }
  walk.leave();
}

/** Just under 128 kB, past which V8 maps fresh pages for each array. */
const CHUNK = 16_000;

/** The buffer of the last call, emptied. A call that starts inside another finds none. */
let spare: unknown[] | undefined;

/**
 * An array under construction. Growing one by `push` allocates and copies it several times over,
 * which for a large one is most of the work; a buffer that is copied out when full does not.
 */
class Leaves {
  private readonly buffer = spare ?? [];
  private readonly chunks: unknown[][] = [];
  private used = 0;

  constructor() {
    spare = undefined;
  }

  add(leaf: unknown): void {
    this.buffer[this.used++] = leaf;
    if (this.used === CHUNK) this.flush();
  }

  /** Adds the items of `array` up to the first that may have to be opened, and says how many. */
  addLeading(array: readonly unknown[]): number {
    const { buffer, used } = this;
    const room = Math.min(array.length, CHUNK - used);
    let count = 0;
    for (; count < room; count++) {
      const item = array[count];
      if (mayOpen(item)) break;
      buffer[used + count] = item;
    }
    this.used += count;
    if (this.used === CHUNK) this.flush();
    return count;
  }

  finish(): unknown[] {
    const { buffer, chunks, used } = this;
    const rest = buffer.slice(0, used);
    const dirty = chunks.length === 0 ? used : CHUNK;
    for (let position = 0; position < dirty; position++) buffer[position] = 0;
    spare = buffer;
    return chunks.length === 0 ? rest : ([] as unknown[]).concat(...chunks, rest);
  }

  private flush(): void {
    this.chunks.push(this.buffer.slice());
    this.used = 0;
  }
}

import { mayOpen } from "./walk.js";

/** Just under 128 kB, past which V8 maps fresh pages for each array. */
const CHUNK = 16_000;

/** The buffer of the last call, emptied. A call that starts inside another finds none. */
let spare: unknown[] | undefined;

/**
 * An array under construction. Growing one by `push` allocates and copies it several times over,
 * which for a large one is most of the work; a buffer that is copied out when full does not.
 */
export class Leaves {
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

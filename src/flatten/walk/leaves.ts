import { mayOpen } from "./walk.js";

/** Just under 128 kB, past which V8 maps fresh pages for each array. */
const CHUNK = 16_000;

/** The buffer of the last call, emptied. A call that starts inside another finds none. */
let spare: unknown[] | undefined;

/**
 * Builds the array of leaves. `push` would copy a large array several times as it grows, which is most
 * of the work. So leaves go into a reused buffer, which is copied out whenever it is full.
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

import { END, isEnd, type Reader, stage } from "./reader.js";

/** Stores the items of a reader, and reads only as far as the positions that it is asked for. */
export class ItemCache<T> {
  private readonly items: T[] = [];

  /** `input` must keep giving `END` once it has. */
  constructor(readonly input: Reader<T>) {}

  /** Whether there is an item at `position`. */
  has(position: number): boolean {
    while (this.items.length <= position) {
      const item = this.input.read();
      if (isEnd(item)) return false;
      this.items.push(item);
    }
    return true;
  }

  /** The item at `position`, for which `has` has returned `true`. */
  get(position: number): T {
    return this.items[position] as T;
  }

  /** Reads to the end, and says how many items there are. */
  count(): number {
    this.has(Infinity);
    return this.items.length;
  }

  /** A reader of all the items, from the first. Closing it leaves the input open. */
  reader(): Reader<T> {
    let position = 0;
    return stage(undefined, () => (this.has(position) ? this.get(position++) : END));
  }
}

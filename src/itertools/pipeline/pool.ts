import { END, isEnd, type Reader, stage } from "./reader.js";

/** The items of a reader by position. It pulls only as far as it is asked about. */
export class Pool<T> {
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

  /** The item at a `position` that `has` has vouched for. */
  get(position: number): T {
    return this.items[position] as T;
  }

  /** Reads to the end, and says how many items there are. */
  count(): number {
    this.has(Infinity);
    return this.items.length;
  }

  /** Reads the items that are known, and then the rest. Closing it leaves the input open. */
  reader(): Reader<T> {
    let position = 0;
    return stage(undefined, () => (this.has(position) ? this.get(position++) : END));
  }
}

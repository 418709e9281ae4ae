/** The items of an iterator by position. It pulls only as far as it is asked about. */
export class Pool<T> {
  private readonly items: T[] = [];

  /** `source` must keep saying `done` once it has. */
  constructor(private readonly source: Iterator<T>) {}

  /** Whether there is an item at `position`. */
  has(position: number): boolean {
    while (this.items.length <= position) {
      const step = this.source.next();
      if (step.done) return false;
      this.items.push(step.value);
    }
    return true;
  }

  /** The item at a `position` that `has` has vouched for. */
  get(position: number): T {
    return this.items[position] as T;
  }

  /** All the items: those that are known, and then the rest. */
  *[Symbol.iterator](): Generator<T> {
    for (let position = 0; this.has(position); position++) yield this.get(position);
  }
}

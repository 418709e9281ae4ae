import { isIterable } from "../../protocols/iterable.js";
import { show } from "./show.js";

/** An iteration counts as endless once it has given this many items more than expected. */
const MAX_EXTRA_ITEMS = 100;

/** Stops an iteration that does not end. Its message shows the first items. */
export class EndlessIteration extends Error {}

/** Collects the items of one iteration, and throws `EndlessIteration` if there are far too many. */
export class BoundedList {
  readonly items: unknown[] = [];

  constructor(private readonly expectedCount: number) {}

  add(item: unknown): void {
    if (this.items.push(item) <= this.expectedCount + MAX_EXTRA_ITEMS) return;
    const start = show(this.items.slice(0, this.expectedCount + 3)).slice(0, -1);
    throw new EndlessIteration(`${start}, …] with no end after ${this.items.length} items`);
  }
}

/** `Array.from(values, map)`, for `values` that should give `expectedCount` items and may never end. */
export function readBounded(
  values: unknown,
  expectedCount: number,
  map = (item: unknown) => item,
): unknown[] {
  if (!isIterable(values)) throw new TypeError(`${show(values)} is not iterable`);
  const list = new BoundedList(expectedCount);
  for (const item of values) list.add(map(item));
  return list.items;
}

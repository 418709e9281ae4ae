import { isIterable } from "../../protocols/iterable.js";
import { show } from "./show.js";

/** How far past its due end a pass may go before it counts as endless. */
const GRACE = 100;

/** Stops a pass that shows no sign of ending. Its message is what the pass gave. */
export class Endless extends Error {}

/** Gathers what one pass gives, and throws `Endless` once that is far more than is `due`. */
export class Gathering {
  readonly items: unknown[] = [];

  constructor(private readonly due: number) {}

  add(item: unknown): void {
    if (this.items.push(item) <= this.due + GRACE) return;
    const start = show(this.items.slice(0, this.due + 3)).slice(0, -1);
    throw new Endless(`${start}, …] with no end after ${this.items.length} items`);
  }
}

/** `Array.from(values, map)`, for `values` that should give `due` items and may never end. */
export function readBounded(
  values: unknown,
  due: number,
  map = (item: unknown) => item,
): unknown[] {
  if (!isIterable(values)) throw new TypeError(`${show(values)} is not iterable`);
  const gathering = new Gathering(due);
  for (const item of values) gathering.add(map(item));
  return gathering.items;
}

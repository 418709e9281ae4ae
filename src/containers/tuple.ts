import { equalsByContent } from "../internal/keys/equality.js";
import { comparesByContent } from "../internal/keys/equals-methods.js";
import { scramble } from "../internal/keys/scramble.js";
import { equals } from "../operations/equals.js";
import { hash } from "../operations/hash.js";
import type { Hashable } from "../protocols/hashable.js";

/**
 * A frozen array of `Items` that is a key by value.
 *
 * @example
 * const cell: Tuple<[number, number]> = tuple(2, 3);
 * new OrderedSet([cell]).has(tuple(2, 3)); // => true
 */
export type Tuple<Items extends readonly unknown[] = readonly unknown[]> = Readonly<Items> &
  Hashable;

/** The class of all tuples. They are real arrays, so that they destructure with exact types. */
export const TupleArray: new (length: number) => unknown[] & Hashable =
  class Tuple extends Array<unknown> {
    /** `map`, `slice` and the like make ordinary arrays. */
    static override get [Symbol.species](): ArrayConstructor {
      return Array;
    }

    hashCode(): number {
      // Engines keep 31 bits unboxed.
      return hashItems(this) >> 1;
    }

    equals(other: unknown): boolean {
      if (!(other instanceof Tuple)) return equalsByContent(this, other);
      if (other.length !== this.length) return false;
      for (let position = 0; position < this.length; position++) {
        if (!equals(this[position], other[position])) return false;
      }
      return true;
    }
  };

comparesByContent(TupleArray.prototype);

/** Tuples inside tuples are followed with a list, not the stack. */
function hashItems(outermost: readonly unknown[]): number {
  let outer: [items: typeof outermost, next: number, code: number][] | undefined;
  let items = outermost;
  let position = 0;
  let code = items.length;
  for (;;) {
    if (position < items.length) {
      const item = items[position++];
      if (item instanceof TupleArray && item.hashCode === TupleArray.prototype.hashCode) {
        outer ??= [];
        outer.push([items, position, code]);
        [items, position, code] = [item, 0, item.length];
      } else {
        code = (scramble(code) + hash(item)) | 0;
      }
    } else {
      const finished = scramble(code);
      const resumed = outer?.pop();
      if (resumed === undefined) return finished;
      [items, position, code] = resumed;
      code = (scramble(code) + (finished >> 1)) | 0;
    }
  }
}

/**
 * A frozen array that is a key by value, in this library's sets and mappings and in those of
 * Immutable.js. To be a key, it must hold only what `hash` takes.
 *
 * @example
 * const board = new OrderedDict([[tuple(0, 1), "pawn"]]);
 * board.get(tuple(0, 1)); // => "pawn"
 * const [name, age] = tuple("Ada", 36);
 * name.repeat(age / 36); // => "Ada"
 *
 * @complexity O(n)
 */
export function tuple<Items extends unknown[]>(...items: Items): Tuple<Items> {
  return Object.freeze(Object.setPrototypeOf(items, TupleArray.prototype));
}

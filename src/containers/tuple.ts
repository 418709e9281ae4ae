import { comparesByContent, contentEquals } from "../internal/keys/equality.js";
import { scramble } from "../internal/keys/scramble.js";
import { equals } from "../operations/equals.js";
import { hash } from "../operations/hash.js";
import type { Hashable } from "../protocols/hashable.js";

/** A frozen array of `Items` that is a key by value. */
export type Tuple<Items extends readonly unknown[] = readonly unknown[]> = Readonly<Items> &
  Hashable;

/** The class of all tuples. They are real arrays, so that they destructure with exact types. */
export const TupleArray: new (length: number) => unknown[] & Hashable =
  class Tuple extends Array<unknown> {
    static {
      comparesByContent(Tuple.prototype);
    }

    /** `map`, `slice` and the like make ordinary arrays. */
    static override get [Symbol.species](): ArrayConstructor {
      return Array;
    }

    hashCode(): number {
      let code = this.length;
      for (let position = 0; position < this.length; position++) {
        code = (scramble(code) + hash(this[position])) | 0;
      }
      // Engines keep 31 bits unboxed.
      return scramble(code) >> 1;
    }

    equals(other: unknown): boolean {
      if (!(other instanceof Tuple)) return contentEquals(this, other);
      if (other.length !== this.length) return false;
      for (let position = 0; position < this.length; position++) {
        if (!equals(this[position], other[position])) return false;
      }
      return true;
    }
  };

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
  const made = new TupleArray(items.length);
  for (let position = 0; position < items.length; position++) made[position] = items[position];
  // It holds exactly `items`.
  return Object.freeze<unknown>(made) as Tuple<Items>;
}

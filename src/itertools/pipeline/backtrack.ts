import { END, type Inputs, type Reader, stage } from "./reader.js";

/** Describes the rows of `product`, `permutations` or `combinations`. Each slot holds a position. */
export interface Search<T> {
  /** How many slots a row has, or `undefined` if there is no row. */
  slots(): number | undefined;
  /**
   * The lowest position from `from` on that may fill the slot after those `chosen`, if there is one.
   * `from` is 0 on the first try for a slot, and afterwards one past the position tried last.
   */
  allow(chosen: readonly number[], from: number): number | undefined;
  itemAt(position: number, slot: number): T;
}

/**
 * Every row that `search` allows, in dictionary order of positions. It never asks how long an input
 * is, so it also works on endless `inputs`.
 */
export function backtrack<T>(inputs: Inputs, { slots, allow, itemAt }: Search<T>): Reader<T[]> {
  const chosen: number[] = [];
  let size: number | undefined;
  /** Where to look next, or `undefined` when the first slot has run out. */
  let from: number | undefined = 0;

  function backUp(): void {
    const last = chosen.pop();
    from = last === undefined ? undefined : last + 1;
  }

  return stage(inputs, () => {
    size ??= slots();
    while (size !== undefined && from !== undefined) {
      if (chosen.length === size) {
        const row = chosen.map(itemAt);
        backUp();
        return row;
      }
      const position = allow(chosen, from);
      if (position === undefined) backUp();
      else {
        chosen.push(position);
        from = 0;
      }
    }
    return END;
  });
}

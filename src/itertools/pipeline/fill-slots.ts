import { END, type Inputs, type Reader, stage } from "./reader.js";

/** A search for rows, each made by filling some slots with positions in the sources. */
export interface Search<T> {
  /** How many slots a row has, or `undefined` if there is no row. */
  slots(): number | undefined;
  /**
   * The lowest position, `from` or later, that may fill the slot after those `chosen`, if any. `from`
   * is 0 on coming to a slot, and otherwise one past the position that the slot has just given up.
   */
  allow(chosen: readonly number[], from: number): number | undefined;
  itemAt(position: number, slot: number): T;
}

/**
 * Every row that `search` allows, in dictionary order of positions. It needs no lengths, so it gets
 * as far as it can in endless `inputs`.
 */
export function fillSlots<T>(inputs: Inputs, { slots, allow, itemAt }: Search<T>): Reader<T[]> {
  const chosen: number[] = [];
  let size: number | undefined;
  /** Where to look next, or `undefined` when the first slot has run out. */
  let from: number | undefined = 0;

  function backUp(): void {
    const givenUp = chosen.pop();
    from = givenUp === undefined ? undefined : givenUp + 1;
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

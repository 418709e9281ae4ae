/**
 * The lowest position, `from` or later, that may fill the slot after those `chosen`, if any. `from`
 * is 0 on coming to a slot, and otherwise one past the position that the slot has just given up.
 */
export type Rule = (chosen: readonly number[], from: number) => number | undefined;

/**
 * Every way to fill `size` slots with positions that `rule` allows, in dictionary order, as the items
 * that `itemAt` finds there. It needs no lengths, so it gets as far as it can in an endless source.
 */
export function* fillSlots<T>(
  size: number,
  rule: Rule,
  itemAt: (position: number, slot: number) => T,
): Generator<T[]> {
  const chosen: number[] = [];
  let from = 0;
  for (;;) {
    const isFull = chosen.length === size;
    if (isFull) yield chosen.map(itemAt);
    const position = isFull ? undefined : rule(chosen, from);
    if (position === undefined) {
      const givenUp = chosen.pop();
      if (givenUp === undefined) return;
      from = givenUp + 1;
    } else {
      chosen.push(position);
      from = 0;
    }
  }
}

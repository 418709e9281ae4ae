import { type EngineIterator, iteratorFrom } from "../../internal/passes/engine-iterator.js";
import { NO_SLOT, type SlotOrder } from "./slot-order.js";
import type { Table } from "./table.js";

/**
 * One pass over a mapping's table that, like a `Map`'s, skips what is removed meanwhile and reaches
 * what is added ahead. The table knows nothing of its passes, so an abandoned one costs nothing.
 *
 * `currentTable` is asked at each step, since a mapping replaces its table to clear or pack it.
 */
export function tablePass<K, V, T>(
  currentTable: () => Table<K, V>,
  forward: boolean,
  read: (table: Table<K, V>, slot: number) => T,
): EngineIterator<T> {
  // The slot last given and its two neighbours, each with the rank that it had then.
  let slot = NO_SLOT;
  let rank = 0;
  let behind = NO_SLOT;
  let behindRank = 0;
  let ahead = NO_SLOT;
  let aheadRank = 0;
  let era = 0;
  let done = false;

  function following(order: SlotOrder): number {
    if (slot === NO_SLOT) return order.step(NO_SLOT, forward);
    if (order.era !== era) {
      throw new Error("OrderedDict: rearranged while it was iterated; iterate a copy: [...dict]");
    }
    if (order.rankOf(slot) === rank) return order.step(slot, forward);
    if (ahead !== NO_SLOT && order.rankOf(ahead) === aheadRank) return ahead;

    let next = order.rankOf(behind) === behindRank ? behind : NO_SLOT;
    do next = order.step(next, forward);
    while (next !== NO_SLOT && (forward ? order.rankOf(next) <= rank : order.rankOf(next) >= rank));
    return next;
  }

  return iteratorFrom(() => {
    const table = currentTable();
    const { order } = table;
    if (!done) slot = following(order);
    done = slot === NO_SLOT;
    era = order.era;
    rank = order.rankOf(slot);
    behind = order.step(slot, !forward);
    behindRank = order.rankOf(behind);
    ahead = order.step(slot, forward);
    aheadRank = order.rankOf(ahead);
    return { value: done ? undefined : read(table, slot), done };
  });
}

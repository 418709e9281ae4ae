import { EngineIterator } from "../../operations/engine-iterator.js";
import { END, type SlotOrder } from "./slot-order.js";
import type { Table } from "./table.js";

/**
 * One pass over a mapping's table that, like a `Map`'s, skips what is removed meanwhile and reaches
 * what is added ahead. The table knows nothing of its passes, so an abandoned one costs nothing.
 */
export class TablePass<K, V, T> extends EngineIterator<T> {
  // The slot last given and its two neighbours, each with the rank that it had then.
  private slot = END;
  private rank = 0;
  private behind = END;
  private behindRank = 0;
  private ahead = END;
  private aheadRank = 0;
  private era = 0;
  private done = false;

  constructor(
    /** Asked at each step, since a mapping replaces its table to clear or pack it. */
    private readonly currentTable: () => Table<K, V>,
    private readonly forward: boolean,
    private readonly read: (table: Table<K, V>, slot: number) => T,
  ) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    const table = this.currentTable();
    const { order } = table;
    const slot = this.done ? END : this.following(order);
    if (slot === END) {
      this.done = true;
      return { value: undefined, done: true };
    }
    this.era = order.era;
    this.slot = slot;
    this.rank = order.rankOf(slot);
    this.behind = order.step(slot, !this.forward);
    this.behindRank = order.rankOf(this.behind);
    this.ahead = order.step(slot, this.forward);
    this.aheadRank = order.rankOf(this.ahead);
    return { value: this.read(table, slot), done: false };
  }

  private following(order: SlotOrder): number {
    const { forward, rank } = this;
    if (this.slot === END) return order.step(END, forward);
    if (order.era !== this.era) {
      throw new Error("OrderedDict: rearranged while it was iterated; iterate a copy: [...dict]");
    }
    if (order.rankOf(this.slot) === rank) return order.step(this.slot, forward);
    if (this.ahead !== END && order.rankOf(this.ahead) === this.aheadRank) return this.ahead;

    let slot = order.rankOf(this.behind) === this.behindRank ? this.behind : END;
    do slot = order.step(slot, forward);
    while (slot !== END && (forward ? order.rankOf(slot) <= rank : order.rankOf(slot) >= rank));
    return slot;
  }
}

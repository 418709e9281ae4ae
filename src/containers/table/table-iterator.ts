import { repairIfCopied } from "../../internal/hosts/deep-copiers.js";
import { IteratorBase, type Part } from "../../internal/iteration/engine-iterator.js";
import { NO_SLOT, type SlotOrder } from "./slot-order.js";
import type { Table } from "./table.js";

/**
 * An iterator over a table. Like a `Map`'s, it skips what is removed meanwhile and reaches what is
 * added ahead. The table knows nothing of its iterators, so an abandoned one costs nothing.
 */
export class TableIterator<T> extends IteratorBase<T> {
  // The slot last given, an earlier one and the next one, each with the rank that it had then.
  private slot = NO_SLOT;
  private rank = 0;
  private behind = NO_SLOT;
  private behindRank = 0;
  private ahead = NO_SLOT;
  private aheadRank = 0;
  /** The order and its count of changes at the last step. While they last, `ahead` is next. */
  private order: SlotOrder | undefined;
  private changes = 0;
  private done = false;

  /** The caller states the type of `part` as `T`. */
  constructor(
    private readonly table: Table<unknown, unknown>,
    private readonly part: Part,
    private readonly forward = true,
  ) {
    super();
    repairIfCopied(table);
  }

  override next(): IteratorResult<T, undefined> {
    const { order, cells } = this.table;
    if (order !== this.order || order.changes !== this.changes) this.findPlace(order);
    const slot = this.ahead;
    let item: unknown;
    if (slot === NO_SLOT) this.done = true;
    else {
      this.behind = this.slot;
      this.behindRank = this.rank;
      this.slot = slot;
      this.rank = this.aheadRank;
      this.ahead = order.step(slot, this.forward);
      this.aheadRank = order.rankOf(this.ahead);
      if (this.part === "entry") item = [cells[2 * slot], cells[2 * slot + 1]];
      else item = cells[this.part === "key" ? 2 * slot : 2 * slot + 1];
    }
    return this.step(slot === NO_SLOT, item as T);
  }

  /** Makes `ahead` the next slot again, and `slot` the one before it, after the order has changed. */
  private findPlace(order: SlotOrder): void {
    const { rank, forward } = this;
    if (this.done) return;
    if (this.order && order.era !== this.order.era) {
      throw new Error("OrderedDict: rearranged while it was iterated; iterate a copy: [...dict]");
    }
    let next = NO_SLOT;
    if (order.rankOf(this.slot) === rank) next = order.step(this.slot, forward);
    else if (this.ahead !== NO_SLOT && order.rankOf(this.ahead) === this.aheadRank)
      next = this.ahead;
    else {
      if (order.rankOf(this.behind) === this.behindRank) next = this.behind;
      do next = order.step(next, forward);
      while (
        next !== NO_SLOT &&
        (forward ? order.rankOf(next) <= rank : order.rankOf(next) >= rank)
      );
    }
    this.ahead = next;
    this.aheadRank = order.rankOf(next);
    this.slot = order.step(next, !forward);
    this.rank = order.rankOf(this.slot);
    this.order = order;
    this.changes = order.changes;
  }
}

import { IteratorBase, type Part } from "../../internal/iteration/engine-iterator.js";
import { NO_SLOT, type SlotOrder } from "./slot-order.js";
import type { Table } from "./table.js";

/**
 * One pass over a table that, like a `Map`'s, skips what is removed meanwhile and reaches what is
 * added ahead. The table knows nothing of its passes, so an abandoned one costs nothing.
 */
export class TableIterator<T> extends IteratorBase<T> {
  // The slot last given and its two neighbours, each with the rank that it had then.
  private slot = NO_SLOT;
  private rank = 0;
  private behind = NO_SLOT;
  private behindRank = 0;
  private ahead = NO_SLOT;
  private aheadRank = 0;
  private era = 0;
  private done = false;

  /** `T` is the caller's word for the type of `part`. */
  constructor(
    private readonly table: Table<unknown, unknown>,
    private readonly part: Part,
    private readonly forward = true,
  ) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    const { table, part, forward } = this;
    const { order } = table;
    const slot = this.done ? NO_SLOT : this.following(order);
    this.done = slot === NO_SLOT;
    this.era = order.era;
    this.slot = slot;
    this.rank = order.rankOf(slot);
    this.behind = order.step(slot, !forward);
    this.behindRank = order.rankOf(this.behind);
    this.ahead = order.step(slot, forward);
    this.aheadRank = order.rankOf(this.ahead);

    let item: unknown;
    if (this.done) item = undefined;
    else if (part === "entry") item = table.entryAt(slot);
    else item = part === "key" ? table.keyAt(slot) : table.valueAt(slot);
    return this.step(this.done, item as T);
  }

  private following(order: SlotOrder): number {
    const { slot, rank, forward } = this;
    if (slot === NO_SLOT) return order.step(NO_SLOT, forward);
    if (order.era !== this.era) {
      throw new Error("OrderedDict: rearranged while it was iterated; iterate a copy: [...dict]");
    }
    return order.rankOf(slot) === rank ? order.step(slot, forward) : this.findPlace(order);
  }

  /** The slot to go on with, now that the one last given has moved or gone. */
  private findPlace(order: SlotOrder): number {
    const { rank, forward, ahead, behind } = this;
    if (ahead !== NO_SLOT && order.rankOf(ahead) === this.aheadRank) return ahead;
    let next = order.rankOf(behind) === this.behindRank ? behind : NO_SLOT;
    do next = order.step(next, forward);
    while (next !== NO_SLOT && (forward ? order.rankOf(next) <= rank : order.rankOf(next) >= rank));
    return next;
  }
}

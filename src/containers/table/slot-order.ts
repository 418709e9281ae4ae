/** The slot that holds no entry. It comes before the first and after the last. */
export const END = 0;

/**
 * The order of a table's slots: a circular, doubly linked list through `END`. Its links are numbers
 * in arrays, since a chain of objects would overflow the stack of whatever walks it recursively.
 */
export class SlotOrder {
  private next = [END];
  private previous = [END];
  /**
   * Ranks rise along the list and none is given twice, so a pass can find its place again whatever
   * has changed. A slot that is not in the list has rank 0.
   */
  private ranks = [0];

  constructor(
    /** How many ranks have been given. */
    private clock = 0,
    /** How many times the whole list has been rearranged, which no pass can follow. */
    readonly era = 0,
  ) {}

  /** The slot after `slot`, or the one before it. */
  step(slot: number, forward: boolean): number {
    // Only slots that have been linked are asked about.
    return (forward ? this.next : this.previous)[slot] as number;
  }

  /** The rank of any slot, even one that this order has never held. */
  rankOf(slot: number): number {
    return this.ranks[slot] ?? 0;
  }

  /** Puts `slot`, which is not in the list, at one end. */
  link(slot: number, last: boolean, rank = last ? ++this.clock : -++this.clock): void {
    const before = last ? this.step(END, false) : END;
    const after = last ? END : this.step(END, true);
    this.next[slot] = after;
    this.previous[slot] = before;
    this.ranks[slot] = rank;
    this.next[before] = slot;
    this.previous[after] = slot;
  }

  /** Takes `slot` out of the list. */
  unlink(slot: number): void {
    const before = this.step(slot, false);
    const after = this.step(slot, true);
    this.next[before] = after;
    this.previous[after] = before;
    this.ranks[slot] = 0;
  }

  /** Moves `slot` to one end. */
  move(slot: number, last: boolean): void {
    if (this.step(slot, last) === END) return;
    this.unlink(slot);
    this.link(slot, last);
  }

  /** All the slots, in order. */
  slots(): number[] {
    const slots: number[] = [];
    for (let slot = this.step(END, true); slot !== END; slot = this.step(slot, true)) {
      slots.push(slot);
    }
    return slots;
  }

  /** An empty order in which a pass over this one can go on. */
  successor(): SlotOrder {
    return new SlotOrder(this.clock, this.era);
  }

  /** An order with `leading` at its start, then the other slots as they are here. */
  rearranged(leading: readonly number[]): SlotOrder {
    const order = new SlotOrder(this.clock, this.era + 1);
    order.next = this.next.slice();
    order.previous = this.previous.slice();
    order.ranks = this.ranks.slice();
    for (const slot of [...leading].reverse()) order.move(slot, false);
    return order;
  }
}

/** The slot that holds no entry. It comes before the first and after the last. */
export const NO_SLOT = 0;

const NEXT = 0;
const PREVIOUS = 1;
const RANK = 2;

/**
 * The order of a table's slots: a circular, doubly linked list through `NO_SLOT`. Its links are numbers
 * in an array, since a chain of objects would overflow the stack of whatever walks it recursively.
 *
 * Ranks rise along the list and none is given twice, so an iterator can find its place again whatever has
 * changed. A slot that is not in the list has rank 0.
 */
export class SlotOrder {
  /** For each slot: the next, the previous and its rank. */
  private links = [NO_SLOT, NO_SLOT, 0];
  /** It differs after any change to the list. */
  changes = 0;

  constructor(
    /** How many ranks have been given. */
    private clock = 0,
    /** How many times the whole list has been rearranged, which no iterator can follow. */
    readonly era = 0,
  ) {}

  /** The slot after `slot`, or the one before it. */
  step(slot: number, forward: boolean): number {
    // Only slots that have been linked are asked about.
    return this.links[3 * slot + (forward ? NEXT : PREVIOUS)] as number;
  }

  /** The rank of any slot, even one that this order has never held. */
  rankOf(slot: number): number {
    return this.links[3 * slot + RANK] ?? 0;
  }

  /** Puts `slot`, which is not in the list, at one end. */
  link(slot: number, last: boolean, rank = last ? ++this.clock : -++this.clock): void {
    const before = last ? this.step(NO_SLOT, false) : NO_SLOT;
    const after = last ? NO_SLOT : this.step(NO_SLOT, true);
    this.links[3 * slot + NEXT] = after;
    this.links[3 * slot + PREVIOUS] = before;
    this.links[3 * slot + RANK] = rank;
    this.links[3 * before + NEXT] = slot;
    this.links[3 * after + PREVIOUS] = slot;
    this.changes++;
  }

  /** Takes `slot` out of the list. */
  unlink(slot: number): void {
    const before = this.step(slot, false);
    const after = this.step(slot, true);
    this.links[3 * before + NEXT] = after;
    this.links[3 * after + PREVIOUS] = before;
    this.links[3 * slot + RANK] = 0;
    this.changes++;
  }

  /** Moves `slot` to one end. */
  move(slot: number, last: boolean): void {
    if (this.step(slot, last) === NO_SLOT) return;
    this.unlink(slot);
    this.link(slot, last);
  }

  /** All the slots, in order. */
  slots(): number[] {
    const slots: number[] = [];
    for (let slot = this.step(NO_SLOT, true); slot !== NO_SLOT; slot = this.step(slot, true)) {
      slots.push(slot);
    }
    return slots;
  }

  /** An empty order in which an iterator over this one can go on. */
  successor(): SlotOrder {
    return new SlotOrder(this.clock, this.era);
  }

  /** An order with `leading` at its start, then the other slots as they are here. */
  rearranged(leading: readonly number[]): SlotOrder {
    const order = new SlotOrder(this.clock, this.era + 1);
    order.links = this.links.slice();
    for (const slot of [...leading].reverse()) order.move(slot, false);
    return order;
  }
}

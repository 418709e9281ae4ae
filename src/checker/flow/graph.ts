/** A stretch of code that runs from start to end with no branch. */
export class Block {
  readonly before: Block[] = [];
  readonly after: Block[] = [];

  /** Records that `next` may run straight after this block. */
  leadTo(next: Block): void {
    this.after.push(next);
    next.before.push(this);
  }
}

/** The paths through one function, laid down in the order in which its code runs. */
export class FlowGraph {
  readonly entry = new Block();
  /** The block that the next piece of code belongs to. */
  current = this.entry;
  /** Where an exception goes, inside a `try`. */
  handler: Block | undefined;

  /** Goes on in a new block, which each of `sources` leads to. With none, it is unreachable. */
  startAfter(...sources: Block[]): Block {
    this.current = new Block();
    for (const source of sources) source.leadTo(this.current);
    return this.current;
  }

  /** Goes on in `block`, which the current one leads to. */
  enter(block: Block): void {
    this.current.leadTo(block);
    this.current = block;
  }

  /** Ends the current path: at `target`, or else for good. */
  jump(target?: Block): void {
    if (target) this.current.leadTo(target);
    this.startAfter();
  }

  /** Gives the block for something that happens now, and that an exception may follow. */
  step(): Block {
    const block = this.current;
    if (this.handler) {
      block.leadTo(this.handler);
      this.startAfter(block);
    }
    return block;
  }

  /** Lays down code of which at most one arm runs. */
  oneOrNone(...arms: (() => void)[]): void {
    const start = this.current;
    const ends = arms.map((arm) => {
      this.startAfter(start);
      arm();
      return this.current;
    });
    this.startAfter(start, ...ends);
  }

  /** Lays down code that runs any number of times. */
  repeat(body: () => void): void {
    const head = this.startAfter(this.current);
    this.startAfter(head);
    body();
    this.current.leadTo(head);
    this.startAfter(head);
  }

  /** Lays down code that runs after all so far, but has no known order with what follows. */
  aside(body: () => void): void {
    const { current: start, handler } = this;
    this.handler = undefined;
    this.startAfter(start);
    body();
    this.handler = handler;
    this.startAfter(start);
  }
}

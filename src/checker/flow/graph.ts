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

/** The paths through one function, added in the order in which its code runs. */
export class FlowGraph {
  readonly entry = new Block();
  /** The block that the next piece of code belongs to. */
  current = this.entry;
  /** Where an exception goes, inside a `try`. */
  handler: Block | undefined;
  private reachable: Set<Block> | undefined;

  /** Whether any path leads to `block`. The graph must be complete. */
  reaches(block: Block): boolean {
    if (!this.reachable) {
      this.reachable = new Set([this.entry]);
      for (const { after } of this.reachable) for (const next of after) this.reachable.add(next);
    }
    return this.reachable.has(block);
  }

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

  /** Adds code of which at most one branch runs. */
  oneOrNone(...arms: (() => void)[]): void {
    const start = this.current;
    const ends = arms.map((arm) => {
      this.startAfter(start);
      arm();
      return this.current;
    });
    this.startAfter(start, ...ends);
  }

  /** Adds code that runs any number of times. */
  repeat(body: () => void): void {
    const head = this.startAfter(this.current);
    this.startAfter(head);
    body();
    this.current.leadTo(head);
    this.startAfter(head);
  }

  /** Adds code that runs after all so far, but has no known order with what follows. */
  aside(body: () => void): void {
    const { current: start, handler } = this;
    this.handler = undefined;
    this.startAfter(start);
    body();
    this.handler = handler;
    this.startAfter(start);
  }
}

import { append } from "../multimap.js";
import type { Block } from "./graph.js";

/**
 * Which blocks lie on every path to which. With it, a value is followed from one mention to the
 * next without visiting the code between, so that many values in a long function stay cheap.
 */
export class Dominators {
  private readonly parents: ReadonlyMap<Block, Block>;
  /** For each block, the joins at which paths through it first meet paths that avoid it. */
  private readonly frontiers = new Map<Block, Block[]>();
  private readonly tree: Numbering;

  constructor(private readonly entry: Block) {
    this.parents = immediateDominators(entry);
    const children = new Map<Block, Block[]>();
    for (const [block, parent] of this.parents) {
      append(children, parent, block);
      for (const source of block.before) this.addToFrontiers(block, source);
    }
    this.tree = depthFirst(entry, (block) => children.get(block) ?? []);
  }

  /** Whether any path leads to `block`. */
  reaches(block: Block): boolean {
    return this.tree.has(block);
  }

  /**
   * Shrinks the graph to the entry, the given reachable blocks and the joins that they affect.
   * The result gives, for one of those, the ones that can come straight before it.
   */
  shrinkTo(blocks: Iterable<Block>): (block: Block) => Block[] {
    const kept = new Set([this.entry, ...blocks]);
    for (const block of kept) {
      for (const join of this.frontiers.get(block) ?? []) kept.add(join);
    }

    // A kept block rules the stretch of the tree's numbering that lies under it, but for the
    // stretches of kept blocks further down. So only the points where the ruler changes are noted.
    const changes: { from: number; ruler: Block }[] = [];
    const open: Block[] = [];
    const ends: { from: number; block?: Block }[] = [...kept].flatMap((block) => {
      const { entered, left } = this.visitOf(block);
      return [{ from: entered, block }, { from: left }];
    });
    for (const { from, block } of ends.sort((a, b) => a.from - b.from)) {
      if (block) open.push(block);
      else open.pop();
      changes.push({ from, ruler: open.at(-1) ?? this.entry });
    }

    const rulerOf = (block: Block) => lastFrom(changes, this.visitOf(block).entered).ruler;
    return (block) => block.before.filter((source) => this.reaches(source)).map(rulerOf);
  }

  private addToFrontiers(join: Block, source: Block): void {
    const top = this.parents.get(join);
    let block: Block | undefined = source;
    while (block && block !== top && this.frontiers.get(block)?.at(-1) !== join) {
      append(this.frontiers, block, join);
      block = this.parents.get(block);
    }
  }

  private visitOf(block: Block): Visit {
    return this.tree.get(block) as Visit; // Only reachable blocks are asked about.
  }
}

/** When a depth-first walk entered a block and left it, on one clock. */
interface Visit {
  readonly entered: number;
  readonly left: number;
}

/** Visits in the order in which they ended. */
type Numbering = ReadonlyMap<Block, Visit>;

function depthFirst(start: Block, next: (block: Block) => readonly Block[]): Numbering {
  const visits = new Map<Block, Visit>();
  const seen = new Set<Block>();
  const stack: { block: Block; entered?: number }[] = [{ block: start }];
  let clock = 0;
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { block, entered } = top;
    if (entered !== undefined) {
      visits.set(block, { entered, left: clock++ });
    } else if (!seen.has(block)) {
      seen.add(block);
      stack.push({ block, entered: clock++ });
      for (const following of next(block)) stack.push({ block: following });
    }
  }
  return visits;
}

/** With no `goto`, a loop has one way in, so a single pass that ignores its way back is exact. */
function immediateDominators(entry: Block): Map<Block, Block> {
  const order = [...depthFirst(entry, (block) => block.after).keys()].reverse();
  const parents = new Map<Block, Block>();
  const depths = new Map([[entry, 0]]);
  const depthOf = (block: Block) => depths.get(block) ?? 0;

  const commonAncestor = (a: Block, b: Block) => {
    let [deep, shallow] = [a, b];
    while (deep !== shallow) {
      if (depthOf(deep) < depthOf(shallow)) [deep, shallow] = [shallow, deep];
      deep = parents.get(deep) ?? entry;
    }
    return deep;
  };

  for (const block of order.slice(1)) {
    // From the last source back, each step climbs only a little further than the one before.
    const parent = block.before.filter((source) => depths.has(source)).reduceRight(commonAncestor);
    parents.set(block, parent);
    depths.set(block, depthOf(parent) + 1);
  }
  return parents;
}

/** The last of the sorted `items` that starts at or before `position`. The first always does. */
function lastFrom<T extends { from: number }>(items: readonly T[], position: number): T {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((items[middle] as T).from <= position) low = middle;
    else high = middle - 1;
  }
  return items[low] as T;
}

import { IteratorBase, type Part } from "../../internal/iteration/engine-iterator.js";
import { lazyReiterable } from "../../internal/iteration/lazy-result.js";
import { withNewRows } from "../../internal/iteration/new-rows.js";
import type { Reiterable } from "../../protocols/reiterable.js";
import { givenKeys, type Leaf } from "./node.js";
import { AT_MATCH, BEFORE_TIES } from "./search.js";
import type { Tree } from "./tree.js";

/** The sort keys from `start` up to but not including `stop`. A bound that is absent leaves that end open. */
interface Bounds {
  readonly start?: unknown;
  readonly stop?: unknown;
}

/**
 * Iterates a range of a tree. After the tree changes, it goes on from the key that it gave last. In a
 * list it throws instead, because a key does not tell which of its ties have been given.
 */
export class TreeIterator<K, T> extends IteratorBase<T> {
  /** The tree's count of changes when the fields below were right. It is -1 before the first step. */
  private changes = -1;
  private position = 0;
  /** How many entries are still to come. */
  private left = 0;
  private leaf: Leaf<K, unknown> | undefined;
  private offset = 0;
  private lastSortKey: unknown;
  private done = false;
  private readonly stride: 1 | -1;

  /** The caller states `T`, the type of `part`. */
  constructor(
    private readonly tree: Tree<K, unknown>,
    private readonly part: Part,
    forward = true,
    private readonly bounds: Bounds = {},
  ) {
    super();
    this.stride = forward ? 1 : -1;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.changes !== this.tree.changes && !this.done) this.findPlace();
    let item: unknown;
    if (this.left > 0) item = this.take();
    else this.done = true;
    return this.step(this.done, item as T);
  }

  private take(): unknown {
    let { leaf, offset } = this;
    if (leaf === undefined || offset < 0 || offset >= leaf.size) {
      [leaf, offset] = this.tree.locate(this.position);
      this.leaf = leaf;
    }
    this.lastSortKey = leaf.keys[offset];
    this.offset = offset + this.stride;
    this.position += this.stride;
    this.left--;
    if (this.part === "value") return leaf.items[offset];
    const key = givenKeys(leaf)[offset];
    return this.part === "key" ? key : [key, leaf.items[offset]];
  }

  private findPlace(): void {
    const { tree, bounds } = this;
    const from = "start" in bounds ? tree.rank("range", bounds.start, BEFORE_TIES) : 0;
    const to = "stop" in bounds ? tree.rank("range", bounds.stop, BEFORE_TIES) : tree.size;
    const forward = this.stride > 0;
    // The boundary between what has been given and what has not.
    const edge = forward ? from : to;
    const boundary = this.changes < 0 ? edge : this.boundaryAfterChange();
    this.position = forward ? boundary : boundary - 1;
    this.left = forward ? to - boundary : boundary - from;
    this.leaf = undefined;
    this.changes = tree.changes;
  }

  private boundaryAfterChange(): number {
    const { tree, lastSortKey } = this;
    if (tree.kind === "list") {
      throw new Error("SortedList: changed while it was iterated; iterate a copy: [...list]");
    }
    const isBehind = this.stride > 0 && tree.hasSortKey(lastSortKey);
    return tree.rank("next", lastSortKey, AT_MATCH) + Number(isBehind);
  }
}

/** What `range` returns: `part` of each entry between two bounds. A list's bounds are sort keys. */
export function rangeOf<K, T>(
  tree: Tree<K, unknown>,
  part: Part,
  given: Bounds,
): Reiterable<T> & { reversed(): Reiterable<T> } {
  const bounds: Record<string, unknown> = {};
  for (const [name, bound] of Object.entries(given)) {
    if (bound === undefined) continue;
    bounds[name] = tree.kind === "list" ? bound : tree.sortKey(bound);
    // A bound that cannot be ordered fails here, and not in some later loop.
    tree.rank("range", bounds[name], BEFORE_TIES);
  }
  function oneWay(forward: boolean): Reiterable<T> {
    const result = lazyReiterable(
      "range",
      () => new TreeIterator<K, T>(tree, part, forward, bounds),
    );
    return part === "entry" ? withNewRows(result) : result;
  }
  return Object.assign(oneWay(true), { reversed: () => oneWay(false) });
}

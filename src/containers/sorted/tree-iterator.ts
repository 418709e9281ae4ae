import { IteratorBase, type Part } from "../../internal/iteration/engine-iterator.js";
import { lazyReiterable } from "../../internal/iteration/lazy-result.js";
import { withNewRows } from "../../internal/iteration/new-rows.js";
import type { Reiterable } from "../../protocols/reiterable.js";
import type { Leaf } from "./node.js";
import type { Tree } from "./tree.js";

/** The keys from `start` up to but not including `stop`; `undefined` leaves an end open. */
export interface Span<K> {
  readonly start?: K | undefined;
  readonly stop?: K | undefined;
}

/** One pass over a span of a tree. After a change it goes on from the key that it gave last. */
export class TreeIterator<K, T> extends IteratorBase<T> {
  /** The tree's count of changes when the fields below were right; none before the first step. */
  private changes = -1;
  private position = 0;
  /** How many entries are still to come. */
  private left = 0;
  private leaf: Leaf<K, unknown> | undefined;
  private offset = 0;
  private lastKey: K | undefined;
  private done = false;
  private readonly stride: 1 | -1;

  /** `T` is the caller's word for the type of `part`. */
  constructor(
    private readonly tree: Tree<K, unknown>,
    private readonly part: Part,
    forward = true,
    private readonly span: Span<K> = {},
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
    const key = leaf.keys[offset];
    this.lastKey = key;
    this.offset = offset + this.stride;
    this.position += this.stride;
    this.left--;
    if (this.part === "key") return key;
    return this.part === "value" ? leaf.items[offset] : [key, leaf.items[offset]];
  }

  private findPlace(): void {
    const { tree, span } = this;
    const from = span.start === undefined ? 0 : tree.rank("range", span.start, false);
    const to = span.stop === undefined ? tree.size : tree.rank("range", span.stop, false);
    const forward = this.stride > 0;
    // The boundary between what has been given and what has not.
    const edge = forward ? from : to;
    const boundary = this.changes < 0 ? edge : tree.rank("next", this.lastKey as K, forward);
    this.position = forward ? boundary : boundary - 1;
    this.left = forward ? to - boundary : boundary - from;
    this.leaf = undefined;
    this.changes = tree.changes;
  }
}

/** What `range` gives: `part` of each entry in `span` of `tree`, to be read either way, and again. */
export function spanOf<K, T>(
  tree: Tree<K, unknown>,
  part: Part,
  span: Span<K>,
): Reiterable<T> & { reversed(): Reiterable<T> } {
  // A bound that cannot be ordered fails here, and not at some later pass.
  for (const key of [span.start, span.stop]) if (key !== undefined) tree.rank("range", key, false);
  function passes(forward: boolean): Reiterable<T> {
    const result = lazyReiterable("range", () => new TreeIterator<K, T>(tree, part, forward, span));
    return part === "entry" ? withNewRows(result) : result;
  }
  return Object.assign(passes(true), { reversed: () => passes(false) });
}

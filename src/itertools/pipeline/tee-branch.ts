import { exhausted } from "../../internal/iteration/ownership.js";
import { DropReader } from "../drop.js";
import { Checkpoint } from "./checkpoint.js";
import { PipelineIterator } from "./pipeline-iterator.js";
import { END, type Inputs, isEnd, type Reader, stage } from "./reader.js";

/** What the branches of one `tee` share. */
interface Trunk<T> {
  readonly source: Reader<T>;
  openBranches: number;
  started?: true;
}

/** A cell of the buffer. It points only forwards, so a cell that all branches have left is freed. */
interface Cell<T> {
  trunk: Trunk<T>;
  filled: { readonly item: T; readonly next: Cell<T> } | undefined;
}

/** `count` readers that each give all the items of `source`. */
export function branchesOf<T>(source: Reader<T>, count: number): Reader<T>[] {
  const first: Cell<T> = { trunk: { source, openBranches: count }, filled: undefined };
  return Array.from({ length: count }, () => new Branch(first));
}

class Branch<T> implements Reader<T> {
  constructor(public cell: Cell<T>) {}

  read(): T | typeof END {
    const { cell } = this;
    if (cell.filled === undefined) {
      const item = cell.trunk.source.read();
      if (isEnd(item)) return END;
      const joined = cell.trunk.started ? undefined : joinParent(cell);
      cell.filled = { item, next: joined ?? { trunk: cell.trunk, filled: undefined } };
    }
    this.cell = cell.filled.next;
    return cell.filled.item;
  }

  close(): Inputs {
    const { trunk } = this.cell;
    // Staying on its cell would keep every item that the other branches read from now on.
    this.cell = { trunk, filled: undefined };
    return --trunk.openBranches === 0 ? trunk.source : undefined;
  }
}

/**
 * A loop of `[rest, ahead] = tee(rest)` would send each item through every `tee` so far. So from the
 * third `tee` on, the branches at `first` replace the branch that they read, and share its buffer.
 * It returns the cell at which they go on.
 */
function joinParent<T>(first: Cell<T>): Cell<T> | undefined {
  first.trunk.started = true;
  const parent = branchBehind(first.trunk.source);
  if (!parent || !branchBehind(parent.cell.trunk.source)) return undefined;
  const { cell } = parent;
  cell.trunk.openBranches += first.trunk.openBranches - 1;
  first.trunk = cell.trunk;
  const source = stage<T>(undefined, () => {
    throw exhausted("tee");
  });
  parent.cell = { trunk: { source, openBranches: 1 }, filled: undefined };
  return cell;
}

/** The branch whose items `reader` passes on unchanged, now that it has given its first. */
function branchBehind<T>(reader: Reader<T> | undefined): Branch<T> | undefined {
  let at = reader;
  while (at instanceof Checkpoint || at instanceof PipelineIterator || at instanceof DropReader) {
    at = at.input;
  }
  return at instanceof Branch ? at : undefined;
}
